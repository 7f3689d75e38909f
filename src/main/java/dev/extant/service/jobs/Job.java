package dev.extant.service.jobs;

import dev.extant.math.resolution.Region;
import dev.extant.service.resolutions.ExtTable;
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
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A request for a region of a resolution, and what came of it. Once it has ended it never changes. */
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

    private UUID resolutionId;
    private String engine;
    private @Nullable Integer maxDegree;
    private @Nullable Integer maxFiltration;
    private @Nullable Integer maxStem;
    private int attempt;

    @SuppressWarnings("UnusedVariable") // Queries and an index read it.
    private boolean writing;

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
    Job(Resolution resolution, Region region) {
        kind = ResolutionRequest.KIND;
        status = JobStatus.QUEUED;
        resolutionId = resolution.id();
        engine = resolution.engine();
        maxDegree = region.maxDegree();
        maxFiltration = region.maxFiltration();
        maxStem = region.maxStem();
        createdAt = now();
    }

    /** Takes note of the generators that the store holds in the region. Those it did not compute, it reuses. */
    void found(long generators) {
        requireOpen();
        generatorsReused = generators - generatorsComputed;
        if (startedAt == null) {
            startedAt = now();
        }
    }

    /** Becomes the writer of its resolution. A job that is running already is taken from its earlier worker. */
    void start() {
        requireOpen();
        status = JobStatus.RUNNING;
        writing = true;
        attempt++;
    }

    boolean isRunBy(Attempt candidate) {
        return status == JobStatus.RUNNING && attempt == candidate.number();
    }

    void record(long computed, double fraction, long elapsed) {
        requireOpen();
        generatorsComputed += computed;
        progress = Math.max(progress, fraction);
        elapsedMillis = elapsed;
    }

    void requeue() {
        requireOpen();
        status = JobStatus.QUEUED;
        writing = false;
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
        writing = false;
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

    Attempt attempt(Resolution resolution, long startNanos) {
        return new Attempt(id, attempt, resolution, region(), progress, elapsedMillis, startNanos);
    }

    JobView view(@Nullable ExtTable result) {
        return new JobView(
                id,
                kind,
                status,
                engine,
                resolutionId,
                Selection.of(region()),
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

    UUID resolutionId() {
        return resolutionId;
    }

    Region region() {
        return new Region(maxDegree, maxFiltration, maxStem);
    }

    Instant createdAt() {
        return createdAt;
    }
}
