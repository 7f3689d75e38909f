package dev.extant.service.jobs;

import dev.extant.math.resolution.Engine;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.service.problem.Problem;
import dev.extant.service.store.Advance;
import dev.extant.service.store.ExtTable;
import dev.extant.service.store.Resolution;
import dev.extant.service.store.ResolutionStore;
import dev.extant.service.store.Selection;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.json.JsonMapper;

/**
 * Every change to a job that is under way, one transaction each. Each locks the job and then its resolution, and does
 * nothing unless the attempt is the job's latest: a cancelled job, or a worker that was given up for dead, cannot write.
 */
@Component
@Transactional
public class JobLedger {
    /** What a worker is to do with a job that it was handed. */
    public sealed interface Turn {
        record Compute(Attempt attempt) implements Turn {}

        record Wait(Duration pause) implements Turn {}

        /** The job has ended, or its ranges carry it on. */
        record Ended() implements Turn {}
    }

    /** After this long, a job that is so many times smaller than those ahead of it runs beside them. */
    static final Duration SHORT_WAIT = Duration.ofSeconds(1);

    private static final double SMALLER = 10;

    private final JobRepository jobs;
    private final ResolutionStore store;
    private final Results results;
    private final TaskTable tasks;
    private final JobMetrics metrics;
    private final JobSettings settings;
    private final JsonMapper json;

    JobLedger(
            JobRepository jobs,
            ResolutionStore store,
            Results results,
            TaskTable tasks,
            JobMetrics metrics,
            JobSettings settings,
            JsonMapper json) {
        this.jobs = jobs;
        this.store = store;
        this.results = results;
        this.tasks = tasks;
        this.metrics = metrics;
        this.settings = settings;
        this.json = json;
    }

    /** Ends the job if the store has come to hold its answer, and else starts it unless it has to wait for others. */
    public Turn begin(UUID id, boolean mayStart) {
        long startNanos = System.nanoTime();
        Job job = open(id).orElse(null);
        if (job == null || job.rangeWidth() > 0) {
            return new Turn.Ended();
        }
        boolean ready = job.isResolution() ? mayExtend(job) : mayAnalyse(job);
        if (job.status().hasEnded()) {
            return new Turn.Ended();
        }
        return ready && mayStart
                ? new Turn.Compute(job.start(startNanos))
                : new Turn.Wait(Pauses.pause(
                        Duration.between(job.createdAt(), Instant.now()), jobs.countByParentIdNullAndEndedAtNull()));
    }

    private boolean mayExtend(Job job) {
        Resolution resolution = store.lock(job.resolutionId());
        if (succeedIfStored(job, resolution)) {
            return false;
        }
        boolean ready =
                job.status() == JobStatus.RUNNING || mayRunBeside(job, jobs.findExtending(resolution.id()), resolution);
        if (ready) {
            job.found(storedGenerators(job, resolution));
        }
        return ready;
    }

    private boolean mayRunBeside(Job job, List<Job> others, Resolution resolution) {
        if (others.isEmpty() || job.createdAt().plus(SHORT_WAIT).isAfter(Instant.now())) {
            return others.isEmpty();
        }
        Engine engine = store.engine(resolution);
        double work = engine.work(resolution.frontier(), job.region());
        return others.stream().allMatch(other -> SMALLER * work < engine.work(resolution.frontier(), other.region()));
    }

    /** It waits for its resolutions, shares their fate, and lets an identical job that is running go first. */
    private boolean mayAnalyse(Job job) {
        List<Job> children = jobs.findByParentIdOrderByOrdinal(job.id());
        job.follow(children);
        for (Job child : children) {
            if (child.status().hasEnded() && child.status() != JobStatus.SUCCEEDED) {
                end(job, it -> child.error().ifPresentOrElse(it::fail, it::cancel));
                return false;
            }
        }
        if (!children.stream().allMatch(child -> child.status().hasEnded())) {
            return false;
        }
        if (results.has(job.resultKey())) {
            end(job, Job::succeed);
        }
        return !jobs.existsByResultKeyAndEndedAtNullAndOrdinalLessThan(job.resultKey(), job.ordinal());
    }

    /** For a new job whose result is stored. */
    void succeedFromResult(Job job) {
        job.found(job.resolutionIds().isEmpty() ? 0 : storedGenerators(job, store.get(job.resolutionId())));
        end(job, Job::succeed);
    }

    boolean succeedIfStored(Job job, Resolution resolution) {
        if (!resolution.frontier().covers(job.region())) {
            return false;
        }
        job.found(storedGenerators(job, resolution));
        end(job, Job::succeed);
        return true;
    }

    /** Stores a step with the job's progress, and says whether the attempt may go on. */
    public boolean commit(Attempt attempt, Advance step, double fraction) {
        Optional<Job> held = held(attempt);
        held.ifPresent(job -> {
            List<GeneratorBlock> fresh = step.isEmpty() ? List.of() : store.append(job.resolutionId(), step);
            long computed = fresh.stream()
                    .filter(block -> job.region().contains(block.s(), block.t()))
                    .mapToLong(GeneratorBlock::count)
                    .sum();
            job.record(computed, attempt.progress(fraction), attempt.elapsedMillis());
            if (!step.isEmpty()) {
                job.advanced();
            }
        });
        return held.isPresent();
    }

    /** Hands a job over to the ranges of its filtrations. */
    public void spread(Attempt attempt, int width) {
        held(attempt).ifPresent(job -> {
            job.spread(width);
            tasks.addRange(job.id(), 0);
        });
    }

    /** Empty if the job has ended. */
    public Optional<Attempt> beginRange(UUID id) {
        return open(id).map(Job::startRange);
    }

    /** Ends a job whose attempt has stored its part, unless other ranges have yet to store theirs. */
    public void finish(Attempt attempt) {
        change(attempt, job -> succeedIfStored(job, store.lock(job.resolutionId())));
    }

    public void finish(Attempt attempt, String result) {
        change(attempt, job -> {
            results.put(
                    job.resultKey(), job.resolutionIds().stream().findFirst().orElse(null), result);
            end(job, Job::succeed);
        });
    }

    public void fail(Attempt attempt, Problem problem) {
        change(attempt, job -> fail(job, problem));
    }

    public void requeue(Attempt attempt) {
        change(attempt, Job::requeue);
    }

    /** Ends a job unless it has ended, and returns the ids of those that it thereby stops. */
    List<UUID> cancel(UUID id) {
        return open(id).map(job -> end(job, Job::cancel)).orElse(List.of());
    }

    /** Takes note that a job's worker has died. */
    public void crashed(UUID id, Instant lastHeartbeat) {
        open(id).filter(job -> job.crashed(lastHeartbeat) >= settings.maxCrashes())
                .ifPresent(job -> fail(
                        job,
                        new Problem(
                                        HttpStatus.INTERNAL_SERVER_ERROR,
                                        "The process that ran this job died " + settings.maxCrashes()
                                                + " times without storing anything, which is the limit (extant.max-crashes). If the system killed it for want of memory, lower -Xmx. What was stored is kept.")
                                .with("limit", "extant.max-crashes")));
    }

    private void fail(Job job, Problem problem) {
        Problem described = job.isResolution() ? store.get(job.resolutionId()).describeIn(problem) : problem;
        end(job, it -> it.fail(json.writeValueAsString(described.body())));
    }

    private List<UUID> end(Job job, Consumer<Job> outcome) {
        outcome.accept(job);
        if (job.parentId().isEmpty()) {
            metrics.ended(job);
        }
        List<UUID> ended = new ArrayList<>(List.of(job.id()));
        if (!job.isResolution()) {
            jobs.findOpenChildren(job.id()).forEach(child -> ended.addAll(cancel(child)));
        }
        return ended;
    }

    private void change(Attempt attempt, Consumer<Job> change) {
        long elapsed = attempt.elapsedMillis();
        held(attempt).ifPresent(job -> {
            job.record(0, 0, elapsed);
            change.accept(job);
        });
    }

    private Optional<Job> open(UUID id) {
        return jobs.findLockedById(id).filter(job -> !job.status().hasEnded());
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
