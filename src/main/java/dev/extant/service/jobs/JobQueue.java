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
import java.util.UUID;
import javax.sql.DataSource;
import org.springframework.context.SmartLifecycle;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.stereotype.Component;

/** Hands jobs to workers through db-scheduler. Every process on the database takes from the same queue. */
@Component
class JobQueue implements SmartLifecycle {
    private static final String TASK = "job";
    private static final Duration POLL = Duration.ofMillis(250);
    private static final Duration HEARTBEAT = Duration.ofSeconds(3);
    private static final int HEARTBEATS_BEFORE_DEAD = 5;
    private static final Duration RETRY = Duration.ofSeconds(5);
    private static final Duration SHUTDOWN = Duration.ofSeconds(10);

    private final JobRunner runner;
    private final Task<Void> task;
    private final Scheduler scheduler;
    private volatile boolean running;

    JobQueue(DataSource dataSource, JobRunner runner, JobSettings settings) {
        this.runner = runner;
        task = Tasks.custom(TASK, Void.class)
                .onDeadExecutionRevive()
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY))
                .execute((instance, context) -> completion(runner.run(UUID.fromString(instance.getId()))));
        scheduler = Scheduler.create(new TransactionAwareDataSourceProxy(dataSource), List.of(task))
                .threads(settings.concurrentJobs())
                // Take no more jobs than there are idle threads, and leave the rest to other processes.
                .pollUsingLockAndFetch(0.5, 1.0)
                .pollingInterval(POLL)
                .heartbeatInterval(HEARTBEAT)
                .missedHeartbeatsLimit(HEARTBEATS_BEFORE_DEAD)
                .shutdownMaxWait(SHUTDOWN)
                .build();
    }

    private static CompletionHandler<Void> completion(Optional<Duration> again) {
        return (complete, operations) -> again.ifPresentOrElse(
                delay -> operations.reschedule(complete, Instant.now().plus(delay)), operations::remove);
    }

    /** Queues a job within the caller's transaction. */
    void add(UUID jobId) {
        scheduler.scheduleIfNotExists(task.instance(jobId.toString()), Instant.now());
    }

    /** Looks for due jobs now, and not at the next poll. */
    void wake() {
        scheduler.triggerCheckForDueExecutions();
    }

    @Override
    public void start() {
        scheduler.start();
        running = true;
    }

    @Override
    public void stop() {
        running = false;
        scheduler.pause();
        runner.shutDown();
        scheduler.stop();
    }

    @Override
    public boolean isRunning() {
        return running;
    }
}
