package dev.extant.service.jobs.worker;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.Execution;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import dev.extant.service.database.ConnectionPools;
import dev.extant.service.jobs.JobLedger;
import dev.extant.service.jobs.JobSettings;
import dev.extant.service.jobs.Jobs;
import dev.extant.service.jobs.TaskTable;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import javax.sql.DataSource;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.context.event.EventListener;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/** Takes tasks from the queue through db-scheduler, unless this process only serves the API. */
@Component
class Worker implements SmartLifecycle {
    private static final Duration POLL = Duration.ofMillis(100);
    private static final Duration SWEEP = Duration.ofSeconds(1);
    private static final Duration RETRY = Duration.ofSeconds(2);
    private static final Duration SHUTDOWN = Duration.ofSeconds(4);

    private final Computations computations;
    private final JobLedger ledger;
    private final Housekeeping housekeeping;
    private final WaitingJobs waiting;
    private final ScheduledExecutorService sweeper =
            Executors.newSingleThreadScheduledExecutor(new CustomizableThreadFactory("extant-sweeper-"));
    private final AtomicBoolean sweepDue = new AtomicBoolean();
    private final boolean takesJobs;
    private final Scheduler scheduler;
    private volatile boolean running;

    Worker(
            DataSource dataSource,
            JobRunner jobs,
            RangeRunner ranges,
            Computations computations,
            JobLedger ledger,
            Housekeeping housekeeping,
            WaitingJobs waiting,
            JobSettings settings)
            throws SQLException {
        this.waiting = waiting;
        this.computations = computations;
        this.ledger = ledger;
        this.housekeeping = housekeeping;
        takesJobs = settings.role() != JobSettings.Role.API;
        List<Task<?>> tasks = List.of(
                task(TaskTable.JOB, id -> jobs.run(TaskTable.job(id))),
                task(TaskTable.RANGE, id -> ranges.run(TaskTable.job(id), TaskTable.firstFiltration(id))));
        scheduler = Scheduler.create(dataSource.unwrap(ConnectionPools.class).queue(), tasks)
                .threads(settings.concurrentJobs())
                // Take no more jobs than there are idle threads, and leave the rest to other processes.
                .pollUsingLockAndFetch(0.5, 1.0)
                .pollingInterval(POLL)
                .heartbeatInterval(settings.heartbeat())
                .missedHeartbeatsLimit(JobSettings.HEARTBEATS_BEFORE_DEAD)
                .shutdownMaxWait(SHUTDOWN)
                .build();
    }

    /** A turn gives the time after which its task needs another. */
    private Task<Void> task(String name, Function<String, Optional<Duration>> turn) {
        return Tasks.custom(name, Void.class)
                .onDeadExecution((dead, operations) -> {
                    Execution silent = dead.getExecution();
                    if (housekeeping.isSteady() && !isRunningHere(silent)) {
                        // Counted first, so that a job at its limit is not started once more.
                        ledger.crashed(TaskTable.job(silent.taskInstance.getId()), silent.lastHeartbeat);
                        operations.reschedule(dead, Instant.now());
                    }
                })
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY))
                .execute((instance, context) -> completion(turn.apply(instance.getId())));
    }

    private boolean isRunningHere(Execution task) {
        return scheduler.getCurrentlyExecuting().stream()
                .anyMatch(own -> own.getTaskInstance().equals(task.taskInstance));
    }

    private CompletionHandler<Void> completion(Optional<Duration> again) {
        return (complete, operations) -> again.ifPresentOrElse(
                delay -> operations.reschedule(complete, Instant.now().plus(delay)), () -> {
                    operations.remove();
                    jobEnded();
                });
    }

    @EventListener
    void cancelled(Jobs.Cancelled cancelled) {
        cancelled.jobs().forEach(computations::stop);
        jobEnded();
    }

    /** Has the jobs woken that were waiting for it. */
    private void jobEnded() {
        if (running && !sweepDue.getAndSet(true)) {
            sweeper.execute(this::sweep);
        }
    }

    private void sweep() {
        sweepDue.set(false);
        try {
            if (waiting.sweep()) {
                wake();
            }
        } catch (RuntimeException e) {
            LoggerFactory.getLogger(Worker.class).debug("Could not look for waiting jobs", e);
        }
    }

    /** Looks for due tasks now, and not at the next poll. */
    @EventListener(Jobs.Queued.class)
    void wake() {
        if (running) {
            scheduler.triggerCheckForDueExecutions();
        }
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // The sweep catches its own failures.
    public void start() {
        if (takesJobs) {
            housekeeping.start();
            scheduler.start();
            sweeper.scheduleWithFixedDelay(this::sweep, 0, SWEEP.toMillis(), TimeUnit.MILLISECONDS);
            running = true;
        }
    }

    @Override
    public void stop() {
        running = false;
        scheduler.pause();
        computations.shutDown();
        scheduler.stop();
        sweeper.shutdown();
        housekeeping.stop();
    }

    @Override
    public boolean isRunning() {
        return running;
    }
}
