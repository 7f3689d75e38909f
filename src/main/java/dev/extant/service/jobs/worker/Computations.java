package dev.extant.service.jobs.worker;

import dev.extant.service.jobs.Attempt;
import dev.extant.service.jobs.JobLedger;
import dev.extant.service.jobs.JobSettings;
import dev.extant.service.problem.Problem;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatusCode;
import org.springframework.stereotype.Component;

/** The computations under way in this process: their memory, how they are stopped, and what follows if one is cut short. */
@Component
class Computations {
    private static final Logger LOG = LoggerFactory.getLogger(Computations.class);

    private final JobLedger ledger;
    private final JobSettings settings;
    private final ResolverCache resolvers = new ResolverCache();
    private final MemoryBudget budget;
    private final Map<CommittingRun, UUID> running = new ConcurrentHashMap<>();

    /** Jobs that ran out of the memory that others left them, and go on when they can have it all. */
    private final Set<UUID> crowdedOut = ConcurrentHashMap.newKeySet();

    private volatile boolean shuttingDown;

    Computations(JobLedger ledger, JobSettings settings) {
        this.ledger = ledger;
        this.settings = settings;
        budget = new MemoryBudget(settings.memoryBytes(), resolvers::trimTo);
    }

    ResolverCache resolvers() {
        return resolvers;
    }

    MemoryBudget.Share openMemory() {
        return budget.open();
    }

    boolean mayStart(UUID jobId, MemoryBudget.Share memory) {
        return !shuttingDown && (!crowdedOut.contains(jobId) || memory.tryClaimAll());
    }

    boolean waitsForMemory(UUID jobId) {
        return crowdedOut.contains(jobId);
    }

    boolean isIdle() {
        return running.isEmpty();
    }

    void forget(UUID jobId) {
        crowdedOut.remove(jobId);
    }

    /** Computations a computation where a cancel or a shutdown can reach it. */
    void perform(UUID jobId, CommittingRun run, Runnable computation) {
        running.put(run, jobId);
        try {
            if (shuttingDown) {
                run.stop();
            }
            run.perform(computation);
        } finally {
            running.remove(run);
        }
    }

    /** A run whose reports and progress are committed for this attempt. */
    CommittingRun run(Attempt attempt, MemoryBudget.Share memory, Backlog backlog) {
        return new CommittingRun(
                settings.threads(),
                Duration.ofMillis(250),
                memory,
                backlog,
                (step, fraction) -> ledger.commit(attempt, step, fraction));
    }

    /** Does an attempt's work, and returns the time after which its task needs another turn. */
    Optional<Duration> attempt(Attempt attempt, MemoryBudget.Share memory, Runnable work) {
        try {
            work.run();
            return Optional.empty();
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError | AssertionError | LinkageError e) {
            return interrupted(attempt, memory, new Interruption(e));
        }
    }

    private Optional<Duration> interrupted(Attempt attempt, MemoryBudget.Share memory, Interruption cause) {
        if (cause.isDatabaseAway()) {
            // The queue tries again later, and the job counts as running until then.
            throw new IllegalStateException("job " + attempt.jobId() + " lost the database", cause.thrown());
        }
        boolean crowded = cause.isMemory() && memory.wasCrowded();
        if (crowded) {
            crowdedOut.add(attempt.jobId());
        }
        if (crowded || cause.isStop()) {
            ledger.requeue(attempt);
            return Optional.of(Duration.ZERO);
        }
        Problem problem = cause.problem();
        if (HttpStatusCode.valueOf(problem.body().getStatus()).is5xxServerError()) {
            LOG.error("Job {} failed", attempt.jobId(), cause.thrown());
        }
        ledger.fail(attempt, problem);
        return Optional.empty();
    }

    /** Asks a job to stop, if this process is computing it. */
    void stop(UUID jobId) {
        running.forEach((run, id) -> {
            if (id.equals(jobId)) {
                run.stop();
            }
        });
    }

    /** Sends every running job back to the queue with what it has computed. */
    void shutDown() {
        shuttingDown = true;
        running.keySet().forEach(CommittingRun::stop);
    }
}
