package dev.extant.service.jobs;

import dev.extant.math.resolution.Resolver;
import dev.extant.service.resolutions.Resolution;
import dev.extant.service.resolutions.ResolutionStore;
import dev.extant.service.resolutions.Selection;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Takes a job through one turn on a worker thread. A job that has to wait gives the thread back. */
@Component
class JobRunner {
    private static final Logger LOG = LoggerFactory.getLogger(JobRunner.class);
    private static final Duration SHORTEST_WAIT = Duration.ofMillis(50);
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(5);

    private final JobLedger ledger;
    private final ResolutionStore store;
    private final JobWatch watch;
    private final JobSettings settings;
    private final ResolverCache resolvers;
    private final MemoryBudget budget;
    private final Map<JobRun, UUID> running = new ConcurrentHashMap<>();

    /** Jobs that ran out of the memory that others left them, and go on when they can have it all. */
    private final Set<UUID> crowdedOut = ConcurrentHashMap.newKeySet();

    private volatile boolean shuttingDown;

    JobRunner(JobLedger ledger, ResolutionStore store, JobWatch watch, JobSettings settings) {
        this.ledger = ledger;
        this.store = store;
        this.watch = watch;
        this.settings = settings;
        resolvers = new ResolverCache();
        budget = new MemoryBudget(settings.memoryBytes(), resolvers::trimTo);
    }

    /** Returns the time after which the job needs another turn; empty if it needs none. */
    Optional<Duration> run(UUID jobId) {
        Optional<Duration> again = Optional.empty();
        try (MemoryBudget.Share memory = budget.open()) {
            boolean mayStart = !shuttingDown && (!crowdedOut.contains(jobId) || memory.tryClaimAll());
            JobLedger.Turn turn = ledger.begin(jobId, mayStart);
            if (turn instanceof JobLedger.Turn.Compute compute) {
                again = attempt(compute.attempt(), memory);
            } else if (turn instanceof JobLedger.Turn.Wait waiting) {
                again = Optional.of(backoff(Duration.between(waiting.submitted(), Instant.now())));
            }
        }
        if (again.isEmpty()) {
            crowdedOut.remove(jobId);
            watch.ended(jobId);
        }
        return again;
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
        running.keySet().forEach(JobRun::stop);
    }

    /** A tenth of the time waited so far: a short wait ends promptly, and a long one costs the database little. */
    private static Duration backoff(Duration waited) {
        return Duration.ofMillis(
                Math.max(SHORTEST_WAIT.toMillis(), Math.min(LONGEST_WAIT.toMillis(), waited.toMillis() / 10)));
    }

    private Optional<Duration> attempt(Attempt attempt, MemoryBudget.Share memory) {
        try {
            extend(attempt, memory);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError | AssertionError | LinkageError e) {
            return interrupted(attempt, memory, new Interruption(e));
        }
        ledger.succeed(attempt);
        return Optional.empty();
    }

    private void extend(Attempt attempt, MemoryBudget.Share memory) {
        Resolution resolution = attempt.resolution();
        Resolver resolver = resolvers
                .take(resolution.id(), resolution.frontier())
                .orElseGet(() -> store.engine(resolution).resume(store.snapshot(resolution)));
        memory.adopt(resolver.retainedBytes());
        Backlog backlog =
                new Backlog(resolution.frontier(), store.groups(resolution, Selection.ALL), settings.backlogBytes());
        JobRun run = new JobRun(
                settings.threads(), memory, backlog, (step, fraction) -> ledger.commit(attempt, step, fraction));
        running.put(run, attempt.jobId());
        try {
            if (shuttingDown) {
                run.stop();
            }
            run.perform(() -> resolver.extend(attempt.region(), run));
        } finally {
            running.remove(run);
        }
        if (!backlog.frontier().covers(attempt.region())) {
            throw new IllegalStateException("the engine stopped short of " + attempt.region());
        }
        resolvers.keep(resolution.id(), resolver);
        memory.close();
    }

    private Optional<Duration> interrupted(Attempt attempt, MemoryBudget.Share memory, Interruption cause) {
        if (cause.isDatabaseAway()) {
            // The queue tries again later, and the job stays the writer of its resolution until then.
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
        if (!cause.isMemory()) {
            LOG.error("Job {} failed", attempt.jobId(), cause.thrown());
        }
        ledger.fail(attempt, store.get(attempt.resolution().id()).describeIn(cause.problem()));
        return Optional.empty();
    }
}
