package dev.extant.service.jobs.worker;

import dev.extant.math.resolution.Frontier;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.Resolver;
import dev.extant.math.resolution.SpreadableEngine;
import dev.extant.service.http.LargeBodies;
import dev.extant.service.jobs.Attempt;
import dev.extant.service.jobs.Job;
import dev.extant.service.jobs.JobLedger;
import dev.extant.service.jobs.JobSettings;
import dev.extant.service.jobs.JobWatch;
import dev.extant.service.jobs.StoredRequests;
import dev.extant.service.plans.Kinds;
import dev.extant.service.plans.Plan;
import dev.extant.service.store.Resolution;
import dev.extant.service.store.ResolutionStore;
import dev.extant.service.store.Selection;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Takes a job through one turn on a worker thread. A job that has to wait gives the thread back. */
@Component
class JobRunner {

    private final JobLedger ledger;
    private final ResolutionStore store;
    private final Kinds kinds;
    private final JsonMapper json;
    private final StoredRequests bodies;
    private final LargeBodies large;
    private final Computations computations;
    private final Housekeeping housekeeping;
    private final JobWatch watch;
    private final JobSettings settings;

    JobRunner(
            JobLedger ledger,
            ResolutionStore store,
            Kinds kinds,
            JsonMapper json,
            StoredRequests bodies,
            LargeBodies large,
            Computations computations,
            Housekeeping housekeeping,
            JobWatch watch,
            JobSettings settings) {
        this.ledger = ledger;
        this.store = store;
        this.kinds = kinds;
        this.json = json;
        this.bodies = bodies;
        this.large = large;
        this.computations = computations;
        this.housekeeping = housekeeping;
        this.watch = watch;
        this.settings = settings;
    }

    /** Returns the time after which the job needs another turn; empty if it needs none. */
    Optional<Duration> run(UUID jobId) {
        Optional<Duration> again = Optional.empty();
        try (MemoryBudget.Share memory = computations.openMemory()) {
            JobLedger.Turn turn = ledger.begin(jobId, computations.mayStart(jobId, memory));
            if (turn instanceof JobLedger.Turn.Compute compute) {
                again = computations.attempt(compute.attempt(), memory, () -> compute(compute.attempt(), memory));
            } else if (turn instanceof JobLedger.Turn.Wait waiting) {
                again = Optional.of(waiting.pause());
            }
        }
        if (again.isEmpty()) {
            computations.forget(jobId);
            watch.look(jobId);
        }
        return again;
    }

    private void compute(Attempt attempt, MemoryBudget.Share memory) {
        if (!attempt.job().isResolution()) {
            analyse(attempt, memory);
            return;
        }
        Resolution resolution = store.get(attempt.job().resolutionId());
        int workers = settings.spread() ? housekeeping.workers() : 1;
        int width = workers > 1 && store.engine(resolution) instanceof SpreadableEngine engine
                ? engine.rangeWidth(attempt.job().region(), workers)
                : 0;
        if (width > 0) {
            ledger.spread(attempt, width);
        } else {
            extend(attempt, resolution, memory);
        }
    }

    private void extend(Attempt attempt, Resolution resolution, MemoryBudget.Share memory) {
        Region region = attempt.job().region();
        Resolver resolver = computations
                .resolvers()
                .take(resolution.id(), resolution.frontier())
                .orElseGet(() -> store.engine(resolution).resume(store.snapshot(resolution)));
        memory.adopt(resolver.retainedBytes());
        Backlog backlog =
                new Backlog(resolution.frontier(), store.groups(resolution, Selection.ALL), 0, settings.backlogBytes());
        CommittingRun run = computations.run(attempt, memory, backlog);
        computations.perform(attempt.jobId(), run, () -> resolver.extend(region, run));
        if (!backlog.frontier().covers(region)) {
            throw new IllegalStateException("the engine stopped short of " + region);
        }
        computations.resolvers().keep(resolution.id(), resolver);
        memory.close();
        ledger.finish(attempt);
    }

    private void analyse(Attempt attempt, MemoryBudget.Share memory) {
        Job job = attempt.job();
        CommittingRun run = computations.run(
                attempt, memory, new Backlog(Frontier.empty(0), List.of(), 0, settings.backlogBytes()));
        AtomicReference<String> result = new AtomicReference<>("");
        computations.perform(
                job.id(),
                run,
                () -> result.set(json.writeValueAsString(read(job)
                        .computation()
                        .answer(job.resolutionIds().stream().map(store::get).toList(), run))));
        ledger.finish(attempt, Objects.requireNonNull(result.get()));
    }

    private Plan<?> read(Job job) {
        try (LargeBodies.Turn turn = large.turn()) {
            turn.admit(bodies.length(job.id()));
            return kinds.plan(json.readTree(bodies.get(job.id()))).plan();
        }
    }
}
