package dev.extant.service.jobs.worker;

import dev.extant.math.resolution.Frontier;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.SpreadableEngine;
import dev.extant.service.jobs.Attempt;
import dev.extant.service.jobs.JobLedger;
import dev.extant.service.jobs.JobSettings;
import dev.extant.service.jobs.JobWatch;
import dev.extant.service.jobs.TaskTable;
import dev.extant.service.store.Resolution;
import dev.extant.service.store.ResolutionStore;
import dev.extant.service.store.Selection;
import java.lang.ref.SoftReference;
import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Computes a range of a spread job's filtrations, which trails the range below through the store. Each range queues the
 * next as it starts, so they are taken in order.
 */
@Component
class RangeRunner {
    private static final Duration LEAVE_TO_OTHERS = Duration.ofMillis(30);

    /** Short, because the next range waits for each commit. */
    private static final Duration BATCH_INTERVAL = Duration.ofMillis(150);

    private record Range(UUID job, int first) {}

    /** The tables that the last range left behind. */
    private record Kept(UUID resolution, SoftReference<SpreadableEngine.RangeResolver> resolver) {}

    private final JobLedger ledger;
    private final ResolutionStore store;
    private final TaskTable tasks;
    private final Computations computations;
    private final JobWatch watch;
    private final JobSettings settings;
    private final Set<Range> running = new HashSet<>();
    private final AtomicReference<@Nullable Kept> kept = new AtomicReference<>();

    RangeRunner(
            JobLedger ledger,
            ResolutionStore store,
            TaskTable tasks,
            Computations computations,
            JobWatch watch,
            JobSettings settings) {
        this.ledger = ledger;
        this.store = store;
        this.tasks = tasks;
        this.computations = computations;
        this.watch = watch;
        this.settings = settings;
    }

    /** Returns the time after which the range needs another turn; empty if it needs none. */
    Optional<Duration> run(UUID jobId, int first) {
        Range range = new Range(jobId, first);
        if (!claim(range)) {
            return Optional.of(LEAVE_TO_OTHERS);
        }
        try (MemoryBudget.Share memory = computations.openMemory()) {
            Attempt attempt = ledger.beginRange(jobId).orElse(null);
            if (attempt == null) {
                computations.forget(jobId);
                return Optional.empty();
            }
            return computations.mayStart(jobId, memory)
                    ? computations.attempt(attempt, memory, () -> extend(attempt, first, memory))
                    : Optional.of(settings.heartbeat());
        } finally {
            release(range);
            watch.look(jobId);
        }
    }

    /** A process works on one range of a job, but also takes a lower one whose worker has died: its own waits for that. */
    private synchronized boolean claim(Range range) {
        return running.stream().noneMatch(other -> other.job().equals(range.job()) && other.first() <= range.first())
                && running.add(range);
    }

    private synchronized void release(Range range) {
        running.remove(range);
    }

    private void extend(Attempt attempt, int first, MemoryBudget.Share memory) {
        Region region = attempt.job().region();
        Resolution resolution = store.get(attempt.job().resolutionId());
        UUID id = resolution.id();
        SpreadableEngine engine = (SpreadableEngine) store.engine(resolution);
        int last = engine.lastOfRange(region, attempt.job().rangeWidth(), first);
        if (last < region.lastFiltration(engine.bottomDegree())) {
            tasks.addRange(attempt.jobId(), last + 1);
        }
        SpreadableEngine.RangeResolver resolver = Optional.ofNullable(kept.getAndSet(null))
                .filter(it -> it.resolution().equals(id))
                .map(it -> it.resolver().get())
                .orElseGet(engine::ranges);
        memory.adopt(resolver.retainedBytes());
        double total = engine.work(Frontier.empty(engine.bottomDegree()), region);
        Backlog backlog = new Backlog(
                resolution.frontier(), store.groups(resolution, Selection.ALL), first, settings.backlogBytes());
        CommittingRun run = new CommittingRun(
                settings.threads(),
                BATCH_INTERVAL,
                memory,
                backlog,
                (step, ignored) -> ledger.commit(
                        attempt, step, 1 - engine.work(store.latest(resolution).frontier(), region) / total));
        computations.perform(
                attempt.jobId(),
                run,
                () -> resolver.extend(
                        region, first, last, store.snapshot(resolution), () -> store.latest(resolution), run));

        kept.set(new Kept(id, new SoftReference<>(resolver)));
        ledger.finish(attempt);
    }
}
