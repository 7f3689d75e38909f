package dev.extant.service.jobs.web;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import dev.extant.math.resolution.Frontier;
import dev.extant.service.database.ConnectionPools;
import dev.extant.service.database.DatabaseFaults;
import dev.extant.service.jobs.Job;
import dev.extant.service.jobs.JobRepository;
import dev.extant.service.jobs.JobView;
import dev.extant.service.problem.Problem;
import dev.extant.service.store.ExtTable;
import dev.extant.service.store.Resolution;
import dev.extant.service.store.ResolutionStore;
import dev.extant.service.store.Selection;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.dao.DataAccessException;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

/** Streams what happens to a job. It reads the store alone, so any process can do it for any job. */
@Component
class JobEvents {
    private static final int MOST_STREAMS = 200;
    private static final long POLL_MILLIS = 250;
    private static final int POLLS_PER_KEEP_ALIVE = 20;

    /** The groups that are new, and the frontier through which all have now been sent. */
    record Groups(List<ExtTable.Group> groups, Frontier frontier) {}

    /** A job as it was a moment ago, with what is stored of its region if it is a resolution. */
    private record Sighting(Job job, Optional<Frontier> frontier, Supplier<List<ExtTable.Group>> groups) {}

    /** All streams of one job share a poll. */
    private final LoadingCache<UUID, Optional<Sighting>> sightings = Caffeine.newBuilder()
            .expireAfterWrite(Duration.ofMillis(POLL_MILLIS))
            .build(this::sight);

    private final JobRepository jobs;
    private final ResolutionStore store;

    /** A thread for each, so that a slow reader holds up no other. */
    private final ThreadPoolExecutor streams = new ThreadPoolExecutor(
            0,
            MOST_STREAMS,
            10,
            TimeUnit.SECONDS,
            new SynchronousQueue<>(),
            new CustomizableThreadFactory("extant-events-"));

    JobEvents(JobRepository jobs, ResolutionStore store) {
        this.jobs = jobs;
        this.store = store;
    }

    SseEmitter open(UUID jobId) {
        SseEmitter emitter = new SseEmitter(0L);
        try {
            streams.execute(new Feed(jobId, emitter)::run);
        } catch (RejectedExecutionException e) {
            throw new Problem(
                    HttpStatus.TOO_MANY_REQUESTS,
                    "This process has reached its limit of " + MOST_STREAMS
                            + " event streams. Poll the job with 'Prefer: wait' instead.");
        }
        return emitter;
    }

    private Optional<Sighting> sight(UUID jobId) {
        return jobs.findById(jobId).map(job -> {
            if (!job.isResolution()) {
                return new Sighting(job, Optional.empty(), List::of);
            }
            Resolution resolution = store.get(job.resolutionId());
            return new Sighting(
                    job,
                    Optional.of(store.snapshot(resolution, job.region()).frontier()),
                    SingletonSupplier.of(() -> store.groups(resolution, Selection.of(job.region()))));
        });
    }

    @EventListener(ContextClosedEvent.class)
    void close() {
        streams.shutdown();
    }

    private final class Feed {
        private final UUID jobId;
        private final SseEmitter emitter;
        private @Nullable JobView lastView;
        private @Nullable Frontier lastFrontier;

        Feed(UUID jobId, SseEmitter emitter) {
            this.jobId = jobId;
            this.emitter = emitter;
        }

        void run() {
            ConnectionPools.Serving serving = ConnectionPools.serving();
            try (serving) {
                for (int polls = 1; !streams.isShutdown() && poll(); polls++) {
                    Thread.sleep(POLL_MILLIS);
                    if (polls % POLLS_PER_KEEP_ALIVE == 0) {
                        emitter.send(SseEmitter.event().comment("waiting"));
                    }
                }
            } catch (IOException | IllegalStateException e) {
                // The reader has left, and the container ends the request.
                return;
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            } catch (RuntimeException e) {
                LoggerFactory.getLogger(JobEvents.class).warn("The events of job {} were cut short", jobId, e);
            }
            emitter.complete();
        }

        /** Sends what has changed, and says whether more can. It outwaits a database that is away. */
        private boolean poll() throws IOException {
            try {
                Sighting seen = sightings.get(jobId).orElse(null);
                return seen != null && report(seen);
            } catch (DataAccessException | TransactionException e) {
                if (DatabaseFaults.isAway(e)) {
                    return true;
                }
                throw e;
            }
        }

        private boolean report(Sighting seen) throws IOException {
            Job job = seen.job();
            JobView view = job.view(null);
            if (!view.equals(lastView)) {
                send("progress", view);
                lastView = view;
            }
            if (seen.frontier().isPresent()) {
                reportGroups(seen.frontier().get(), seen.groups());
            }
            if (job.status().hasEnded()) {
                send("end", view);
            }
            return !job.status().hasEnded();
        }

        private void reportGroups(Frontier now, Supplier<List<ExtTable.Group>> groups) throws IOException {
            Frontier before = lastFrontier;

            if (!now.equals(before)) {
                send(
                        "groups",
                        new Groups(
                                groups.get().stream()
                                        .filter(group -> before == null || !before.covers(group.s(), group.t()))
                                        .toList(),
                                now));
                lastFrontier = now;
            }
        }

        private void send(String name, Object data) throws IOException {
            emitter.send(SseEmitter.event().name(name).data(data, MediaType.APPLICATION_JSON));
        }
    }
}
