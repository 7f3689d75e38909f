package dev.extant.service.jobs;

import dev.extant.math.groebner.GroebnerEngine;
import dev.extant.math.resolution.Region;
import dev.extant.service.definitions.Hashes;
import dev.extant.service.plans.Plan;
import dev.extant.service.store.Resolution;
import dev.extant.service.store.Selection;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A request, and what came of it. Once it has ended it never changes. */
@Entity
@Table(name = "jobs")
public class Job {
    @Id
    @GeneratedValue(strategy = GenerationType.UUID)
    private UUID id;

    @Column(insertable = false, updatable = false)
    private long ordinal;

    private String kind;

    @Enumerated(EnumType.STRING)
    private JobStatus status;

    private @Nullable UUID parentId;
    private @Nullable UUID resolutionId;
    private UUID[] resolutionIds;
    private String engine;
    private @Nullable Integer maxDegree;
    private @Nullable Integer maxFiltration;
    private @Nullable Integer maxStem;

    private @Nullable String resultKey;
    private int attempt;
    private int crashes;
    private @Nullable Instant crashedAt;
    private int rangeWidth;

    private double progress;
    private long generatorsReused;
    private long generatorsComputed;
    private long elapsedMillis;
    private @Nullable String error;
    private Instant createdAt;
    private @Nullable Instant startedAt;
    private @Nullable Instant endedAt;

    @SuppressWarnings("NullAway.Init") // JPA fills the fields.
    protected Job() {}

    @SuppressWarnings("NullAway.Init") // JPA gives the id.
    private Job(String kind, List<Resolution> resolutions, Selection bounds) {
        this.kind = kind;
        engine =
                resolutions.isEmpty() ? GroebnerEngine.NAME : resolutions.get(0).engine();
        resolutionId = resolutions.isEmpty() ? null : resolutions.get(0).id();
        resolutionIds = resolutions.stream().map(Resolution::id).toArray(UUID[]::new);
        status = JobStatus.QUEUED;
        maxDegree = bounds.maxDegree();
        maxFiltration = bounds.maxFiltration();
        maxStem = bounds.maxStem();
        createdAt = now();
    }

    /** A job that extends a resolution, for a client or for another job. */
    static Job resolving(Resolution resolution, Region region, @Nullable UUID parentId) {
        Job job = new Job(Plan.RESOLUTION, List.of(resolution), Selection.of(region));
        job.parentId = parentId;
        return job;
    }

    /** A job of any other kind. Its worker reads the request again. */
    static Job analysing(String kind, Plan<?> plan, List<Resolution> resolutions) {
        Job job = new Job(kind, resolutions, plan.bounds());
        job.resultKey = Hashes.sha256(String.join(
                "\n", kind, String.valueOf(job.resolutionId), plan.bounds().describe(), plan.question()));
        return job;
    }

    /** Takes note of the generators that the store holds in the region. Those it did not compute, it reuses. */
    void found(long generators) {
        requireOpen();
        generatorsReused = generators - generatorsComputed;
        startedAt = Objects.requireNonNullElseGet(startedAt, Job::now);
    }

    /** A job that is running already is taken from its earlier worker. */
    Attempt start(long startNanos) {
        markRunning();
        attempt++;
        return new Attempt(this, attempt, progress, elapsedMillis, startNanos);
    }

    private void markRunning() {
        requireOpen();
        status = JobStatus.RUNNING;
        startedAt = Objects.requireNonNullElseGet(startedAt, Job::now);
    }

    /** From now on the ranges of its filtrations are tasks of their own. */
    void spread(int width) {
        requireOpen();
        rangeWidth = width;
    }

    /** The ranges of a spread job run side by side, under one attempt and one clock. */
    Attempt startRange() {
        return new Attempt(
                this,
                attempt,
                0,
                Duration.between(Objects.requireNonNull(startedAt), now()).toMillis(),
                System.nanoTime());
    }

    /** Takes on the state of the jobs that compute its resolutions, which count as half of its work. */
    void follow(List<Job> children) {
        markRunning();
        children.stream()
                .filter(child -> Objects.equals(child.resolutionId, resolutionId))
                .findFirst()
                .ifPresent(child -> {
                    generatorsReused = child.generatorsReused;
                    generatorsComputed = child.generatorsComputed;
                });
        double done =
                children.stream().mapToDouble(child -> child.progress).average().orElse(0);
        record(
                0,
                done / 2,
                children.stream().mapToLong(child -> child.elapsedMillis).max().orElse(0));
    }

    /**
     * Counts a death of its worker, and returns how many there have been since it last stored anything. Tasks that had all
     * fallen silent by the last death went with it.
     */
    int crashed(Instant lastHeartbeat) {
        if (crashedAt == null || lastHeartbeat.isAfter(crashedAt)) {
            crashes++;
            crashedAt = now();
        }
        return crashes;
    }

    void advanced() {
        crashes = 0;
    }

    boolean isRunBy(Attempt candidate) {
        return status == JobStatus.RUNNING && attempt == candidate.number();
    }

    void record(long computed, double fraction, long elapsed) {
        requireOpen();
        generatorsComputed += computed;
        progress = Math.max(progress, fraction);
        elapsedMillis = Math.max(elapsedMillis, elapsed);
    }

    void requeue() {
        requireOpen();
        status = rangeWidth > 0 ? status : JobStatus.QUEUED;
    }

    void succeed() {
        end(JobStatus.SUCCEEDED);
        progress = 1;
    }

    void fail(String problemJson) {
        end(JobStatus.FAILED);
        error = problemJson;
    }

    void cancel() {
        end(JobStatus.CANCELLED);
    }

    private void end(JobStatus outcome) {
        requireOpen();
        status = outcome;
        endedAt = now();
    }

    private void requireOpen() {
        if (status.hasEnded()) {
            throw new IllegalStateException("job " + id + " has ended");
        }
    }

    /** In the precision that the database keeps, so that a time reads the same in every answer. */
    private static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MILLIS);
    }

    public JobView view(@Nullable Object result) {
        return new JobView(
                id,
                kind,
                status,
                engine,
                resolutionId,
                new Selection(null, null, maxDegree, maxFiltration, maxStem),
                new JobView.Progress(progress),
                generatorsReused,
                generatorsComputed,
                elapsedMillis,
                error,
                createdAt,
                startedAt,
                endedAt,
                JobView.Links.of(id, resolutionId),
                result);
    }

    public UUID id() {
        return id;
    }

    public long ordinal() {
        return ordinal;
    }

    public JobStatus status() {
        return status;
    }

    public String kind() {
        return kind;
    }

    public boolean isResolution() {
        return kind.equals(Plan.RESOLUTION);
    }

    /** The resolutions that it uses, one for each need of its plan. */
    public List<UUID> resolutionIds() {
        return List.of(resolutionIds);
    }

    public UUID resolutionId() {
        return Objects.requireNonNull(resolutionId);
    }

    public Optional<UUID> parentId() {
        return Optional.ofNullable(parentId);
    }

    public String resultKey() {
        return Objects.requireNonNull(resultKey);
    }

    Optional<String> error() {
        return Optional.ofNullable(error);
    }

    public int rangeWidth() {
        return rangeWidth;
    }

    long elapsedMillis() {
        return elapsedMillis;
    }

    public Region region() {
        return new Region(maxDegree, maxFiltration, maxStem);
    }

    Instant createdAt() {
        return createdAt;
    }
}
