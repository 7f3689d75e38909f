package dev.extant.service.jobs;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * How this process runs jobs.
 *
 * @param threads the threads that one job computes on; 0 for all cores
 * @param concurrentJobs the jobs that run at once, sharing the cores, so that a small one need not wait for a long one
 * @param memoryShare the share of the heap that running jobs and kept working state may fill
 */
@ConfigurationProperties("extant")
record JobSettings(
        @DefaultValue("0") int threads,
        @DefaultValue("32") int concurrentJobs,
        @DefaultValue("0.8") double memoryShare) {
    /** What the service itself holds, and is left out of the share. */
    private static final long SERVICE_BYTES = 96 << 20;

    private static final long LARGEST_BACKLOG = 32 << 20;

    JobSettings {
        if (threads < 0) {
            throw new IllegalArgumentException("extant.threads must be positive, or 0 for all cores");
        }
        if (concurrentJobs < 1) {
            throw new IllegalArgumentException("extant.concurrent-jobs must be positive");
        }
        if (!(memoryShare > 0 && memoryShare <= 1)) {
            throw new IllegalArgumentException("extant.memory-share must be above 0 and at most 1");
        }
        if (threads == 0) {
            threads = Runtime.getRuntime().availableProcessors();
        }
    }

    long memoryBytes() {
        long heap = Runtime.getRuntime().maxMemory();
        return (long) (memoryShare * Math.max(heap - SERVICE_BYTES, heap / 4));
    }

    /** The unsaved generators at which an engine has to wait for the database. */
    long backlogBytes() {
        return Math.min(LARGEST_BACKLOG, Runtime.getRuntime().maxMemory() / 64);
    }
}
