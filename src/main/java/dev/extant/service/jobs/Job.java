package dev.extant.service.jobs;

import dev.extant.math.resolution.Region;
import dev.extant.service.analyses.Analysis;
import dev.extant.service.platform.Hashes;
import dev.extant.service.resolutions.Resolution;
import dev.extant.service.resolutions.ResolutionRequest;
import dev.extant.service.resolutions.Selection;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A request, and what came of it. Once it has ended it never changes. */
@Entity
@Table(name = "jobs")
class Job {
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
    private @Nullable UUID fieldResolutionId;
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
    private Job(String kind, String engine, Selection bounds) {
        this.kind = kind;
        this.engine = engine;
        status = JobStatus.QUEUED;
        maxDegree = bounds.maxDegree();
        maxFiltration = bounds.maxFiltration();
        maxStem = bounds.maxStem();
        createdAt = now();
    }

    /** A job that extends a resolution, for a client or for another job. */
    static Job resolving(Resolution resolution, Region region, @Nullable UUID parentId) {
        Job job = new Job(ResolutionRequest.KIND, resolution.engine(), Selection.of(region));
        job.resolutionId = resolution.id();
        job.parentId = parentId;
        return job;
    }

    /** A job of any other kind. Its worker reads the request again. */
    static Job analysing(Analysis analysis, List<Resolution> resolutions) {
        Job job = new Job(
                analysis.kind(),
                resolutions.isEmpty()
                        ? Analysis.GENERAL_ENGINE
                        : resolutions.get(0).engine(),
                analysis.bounds());

        job.resolutionId = resolutions.isEmpty() ? null : resolutions.get(0).id();
        job.fieldResolutionId =
                resolutions.size() < 2 ? null : resolutions.get(1).id();
        job.resultKey = Hashes.sha256(String.join(
                "\n",
                analysis.kind(),
                String.valueOf(job.resolutionId),
                analysis.bounds().describe(),
                analysis.question()));
        return job;
    }

    /** Takes note of the generators that the store holds in the region. Those it did not compute, it reuses. */
    void found(long generators) {
        requireOpen();
        generatorsReused = generators - generatorsComputed;
        if (startedAt == null) {
            startedAt = now();
        }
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
        if (startedAt == null) {
            startedAt = now();
        }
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

    JobView view(@Nullable Object result) {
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

    UUID id() {
        return id;
    }

    long ordinal() {
        return ordinal;
    }

    JobStatus status() {
        return status;
    }

    String kind() {
        return kind;
    }

    boolean isResolution() {
        return kind.equals(ResolutionRequest.KIND);
    }

    /** The resolutions that it uses: none, the module's, or that and the ground field's. */
    List<UUID> resolutionIds() {
        return Stream.concat(Stream.ofNullable(resolutionId), Stream.ofNullable(fieldResolutionId))
                .toList();
    }

    UUID resolutionId() {
        return Objects.requireNonNull(resolutionId);
    }

    Optional<UUID> parentId() {
        return Optional.ofNullable(parentId);
    }

    String resultKey() {
        return Objects.requireNonNull(resultKey);
    }

    Optional<String> error() {
        return Optional.ofNullable(error);
    }

    int rangeWidth() {
        return rangeWidth;
    }

    long elapsedMillis() {
        return elapsedMillis;
    }

    Region region() {
        return new Region(maxDegree, maxFiltration, maxStem);
    }

    Instant createdAt() {
        return createdAt;
    }
}
