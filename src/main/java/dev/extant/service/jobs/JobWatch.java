package dev.extant.service.jobs;

import dev.extant.service.database.ConnectionPools;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/** Lets requests wait for a job without holding a thread. It hears of jobs that end here, and polls for the others. */
@Component
@SuppressWarnings("CollectionUndefinedEquality") // A future is its identity.
public class JobWatch implements DisposableBean {
    private static final Logger LOG = LoggerFactory.getLogger(JobWatch.class);
    private static final long POLL_MILLIS = 250;
    private static final int THREADS = 4;

    private final JobRepository jobs;
    private final Map<CompletableFuture<Boolean>, UUID> waiting = new ConcurrentHashMap<>();
    private final ScheduledExecutorService executor;
    private final ScheduledFuture<?> polling;
    private volatile boolean closing;

    JobWatch(JobRepository jobs) {
        this.jobs = jobs;
        executor = Executors.newScheduledThreadPool(THREADS, new CustomizableThreadFactory("extant-watch-"));
        polling = executor.scheduleWithFixedDelay(this::poll, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** Computes an answer when the job has ended or the time is up. */
    public <T> CompletableFuture<T> await(UUID jobId, Duration longest, Supplier<T> answer) {
        CompletableFuture<Boolean> end =
                new CompletableFuture<Boolean>().completeOnTimeout(false, longest.toMillis(), TimeUnit.MILLISECONDS);
        waiting.put(end, jobId);
        CompletableFuture<T> answered = end.thenApplyAsync(
                ended -> {
                    waiting.remove(end);
                    ConnectionPools.Serving serving = ConnectionPools.serving();
                    try (serving) {
                        return answer.get();
                    }
                },
                executor);
        // The job may have ended before it was watched.
        if (closing || jobs.findOpenAmong(List.of(jobId)).isEmpty()) {
            end.complete(!closing);
        }
        return answered;
    }

    /** Says that a job may have ended. */
    public void look(UUID jobId) {
        if (waiting.containsValue(jobId)) {
            poll();
        }
    }

    private void poll() {
        Set<UUID> watched = Set.copyOf(waiting.values());
        if (watched.isEmpty()) {
            return;
        }
        try {
            Set<UUID> open = jobs.findOpenAmong(watched);
            release(id -> watched.contains(id) && !open.contains(id));
        } catch (RuntimeException e) {
            LOG.debug("Could not look for ended jobs", e);
        }
    }

    private void release(Predicate<UUID> over) {
        waiting.forEach((end, id) -> {
            if (over.test(id)) {
                end.complete(true);
            }
        });
    }

    /** Answers everyone now, as the server would otherwise wait for them before it stops. */
    @EventListener(ContextClosedEvent.class)
    void releaseAll() {
        closing = true;
        waiting.keySet().forEach(end -> end.complete(false));
    }

    @Override
    public void destroy() {
        polling.cancel(false);
        executor.shutdown();
    }
}
