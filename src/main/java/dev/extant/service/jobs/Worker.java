package dev.extant.service.jobs;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.sql.DataSource;
import org.springframework.context.SmartLifecycle;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.stereotype.Component;

/** Takes tasks from the queue through db-scheduler, unless this process only serves the API. */
@Component
class Worker implements SmartLifecycle {
    private static final Duration POLL = Duration.ofMillis(100);
    private static final Duration RETRY = Duration.ofSeconds(2);
    private static final Duration SHUTDOWN = Duration.ofSeconds(4);

    private final Runs runs;
    private final JobLedger ledger;
    private final Housekeeping housekeeping;
    private final boolean takesJobs;
    private final Scheduler scheduler;
    private volatile boolean running;

    Worker(
            DataSource dataSource,
            JobRunner jobs,
            RangeRunner ranges,
            Runs runs,
            JobLedger ledger,
            Housekeeping housekeeping,
            JobSettings settings) {
        this.runs = runs;
        this.ledger = ledger;
        this.housekeeping = housekeeping;
        takesJobs = settings.role() != JobSettings.Role.API;
        List<Task<?>> tasks = List.of(
                task(TaskTable.JOB, id -> jobs.run(TaskTable.job(id))),
                task(TaskTable.RANGE, id -> ranges.run(TaskTable.job(id), TaskTable.firstFiltration(id))));
        scheduler = Scheduler.create(new TransactionAwareDataSourceProxy(dataSource), tasks)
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
                    // Counted first, so that a job at its limit is not started once more.
                    ledger.crashed(
                            TaskTable.job(dead.getExecution().taskInstance.getId()));
                    operations.reschedule(dead, Instant.now());
                })
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY))
                .execute((instance, context) -> completion(turn.apply(instance.getId())));
    }

    private static CompletionHandler<Void> completion(Optional<Duration> again) {
        return (complete, operations) -> again.ifPresentOrElse(
                delay -> operations.reschedule(complete, Instant.now().plus(delay)), operations::remove);
    }

    /** Looks for due tasks now, and not at the next poll. */
    void wake() {
        if (running) {
            scheduler.triggerCheckForDueExecutions();
        }
    }

    @Override
    public void start() {
        if (takesJobs) {
            housekeeping.start();
            scheduler.start();
            running = true;
        }
    }

    @Override
    public void stop() {
        running = false;
        scheduler.pause();
        runs.shutDown();
        scheduler.stop();
        housekeeping.stop();
    }

    @Override
    public boolean isRunning() {
        return running;
    }
}
