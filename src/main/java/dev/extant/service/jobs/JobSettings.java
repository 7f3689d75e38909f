package dev.extant.service.jobs;

import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * How this process runs jobs.
 *
 * @param threads the threads that one job computes on; 0 for all cores
 * @param concurrentJobs the jobs that run at once, sharing the cores, so that a small one need not wait for a long one
 * @param memoryShare the share of the heap that running jobs and kept working state may fill
 * @param role whether it serves the API, takes jobs, or both
 * @param spread whether a large resolution that it starts is shared with the other workers
 * @param warmUp whether it compiles the tuned engine while it is idle after its start
 * @param heartbeat how often it shows that it is alive
 * @param maxCrashes how often a job's worker may die, with nothing stored in between, before the job fails
 * @param jobRetention how long the record of an ended job is kept
 */
@ConfigurationProperties("extant")
public record JobSettings(
        @DefaultValue("0") int threads,
        @DefaultValue("32") int concurrentJobs,
        @DefaultValue("0.8") double memoryShare,
        @DefaultValue("all") Role role,
        @DefaultValue("true") boolean spread,
        @DefaultValue("true") boolean warmUp,
        @DefaultValue("3s") Duration heartbeat,
        @DefaultValue("4") int maxCrashes,
        @DefaultValue("30d") Duration jobRetention) {
    public enum Role {
        ALL,
        API,
        WORKER
    }

    public static final int HEARTBEATS_BEFORE_DEAD = 5;
    /** What the service itself holds, and is left out of the share. */
    private static final long SERVICE_BYTES = 96 << 20;

    private static final long LARGEST_BACKLOG = 32 << 20;

    public JobSettings {
        if (threads < 0) {
            throw new IllegalArgumentException("extant.threads must be positive, or 0 for all cores");
        }
        if (concurrentJobs < 1) {
            throw new IllegalArgumentException("extant.concurrent-jobs must be positive");
        }
        if (!(memoryShare > 0 && memoryShare <= 1)) {
            throw new IllegalArgumentException("extant.memory-share must be above 0 and at most 1");
        }
        if (heartbeat.toMillis() < 1 || maxCrashes < 1 || jobRetention.toMillis() < 1) {
            throw new IllegalArgumentException(
                    "extant.heartbeat, extant.max-crashes and extant.job-retention must be positive");
        }
        if (threads == 0) {
            threads = Runtime.getRuntime().availableProcessors();
        }
    }

    /** The silence after which a worker is given up for dead. */
    public Duration patience() {
        return heartbeat.multipliedBy(HEARTBEATS_BEFORE_DEAD);
    }

    public long memoryBytes() {
        long heap = Runtime.getRuntime().maxMemory();
        return (long) (memoryShare * Math.max(heap - SERVICE_BYTES, heap / 4));
    }

    /** The unsaved generators at which an engine has to wait for the database. */
    public long backlogBytes() {
        return Math.min(LARGEST_BACKLOG, Runtime.getRuntime().maxMemory() / 64);
    }
}
