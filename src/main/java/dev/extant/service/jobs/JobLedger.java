package dev.extant.service.jobs;

import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.service.platform.Problem;
import dev.extant.service.resolutions.Advance;
import dev.extant.service.resolutions.ExtTable;
import dev.extant.service.resolutions.Resolution;
import dev.extant.service.resolutions.ResolutionStore;
import dev.extant.service.resolutions.Selection;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.json.JsonMapper;

/**
 * Every change that a worker makes, one transaction each. Each locks the job and then its resolution, and does nothing
 * unless the attempt is the job's latest: a cancelled job, or a worker that was given up for dead, cannot write.
 */
@Component
@Transactional
class JobLedger {
    /** What a worker is to do with a job that it was handed. */
    sealed interface Turn {
        record Compute(Attempt attempt) implements Turn {}

        record Wait(Instant submitted) implements Turn {}

        record Ended() implements Turn {}
    }

    private final JobRepository jobs;
    private final ResolutionStore store;
    private final JsonMapper json;

    JobLedger(JobRepository jobs, ResolutionStore store, JsonMapper json) {
        this.jobs = jobs;
        this.store = store;
        this.json = json;
    }

    /** Ends the job if the store has come to cover it, and else starts it if its resolution has no other writer. */
    Turn begin(UUID id, boolean mayStart) {
        long startNanos = System.nanoTime();
        Job job = jobs.findLockedById(id).orElse(null);
        if (job == null || job.status().hasEnded()) {
            return new Turn.Ended();
        }
        Resolution resolution = store.lock(job.resolutionId());
        if (succeedIfStored(job, resolution)) {
            return new Turn.Ended();
        }
        if (!mayStart || jobs.existsByResolutionIdAndWritingTrueAndIdNot(resolution.id(), id)) {
            return new Turn.Wait(job.createdAt());
        }
        job.found(storedGenerators(job, resolution));
        job.start();
        return new Turn.Compute(job.attempt(resolution, startNanos));
    }

    boolean succeedIfStored(Job job, Resolution resolution) {
        if (!resolution.frontier().covers(job.region())) {
            return false;
        }
        job.found(storedGenerators(job, resolution));
        job.succeed();
        return true;
    }

    /** Stores a step with the job's progress, and says whether the attempt may go on. */
    boolean commit(Attempt attempt, Advance step, double fraction) {
        long computed = step.blocks().stream()
                .filter(block -> attempt.region().contains(block.s(), block.t()))
                .mapToLong(GeneratorBlock::count)
                .sum();
        Optional<Job> held = held(attempt);
        held.ifPresent(job -> {
            if (!step.isEmpty()) {
                store.append(attempt.resolution().id(), step);
            }
            job.record(computed, attempt.progress(fraction), attempt.elapsedMillis());
        });
        return held.isPresent();
    }

    void succeed(Attempt attempt) {
        finish(attempt, Job::succeed);
    }

    void fail(Attempt attempt, Problem problem) {
        finish(attempt, job -> job.fail(json.writeValueAsString(problem.body())));
    }

    void requeue(Attempt attempt) {
        finish(attempt, Job::requeue);
    }

    private void finish(Attempt attempt, Consumer<Job> change) {
        long elapsed = attempt.elapsedMillis();
        held(attempt).ifPresent(job -> {
            job.record(0, 0, elapsed);
            change.accept(job);
        });
    }

    private Optional<Job> held(Attempt attempt) {
        return jobs.findLockedById(attempt.jobId()).filter(job -> job.isRunBy(attempt));
    }

    private long storedGenerators(Job job, Resolution resolution) {
        return store.groups(resolution, Selection.of(job.region())).stream()
                .mapToLong(ExtTable.Group::dimension)
                .sum();
    }
}
