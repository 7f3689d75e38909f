package dev.extant.service.jobs;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonRawValue;
import dev.extant.service.store.Selection;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Schema(name = "Job", description = "A request, and what came of it.")
public record JobView(
        UUID id,
        @Schema(example = "resolution") String kind,
        JobStatus status,

        @Schema(description = "The engine that was chosen.", example = "steenrod")
        String engine,

        @Schema(description = "Null for the kinds that need no resolution.") @Nullable
        UUID resolutionId,

        @Schema(description = "The region asked for.") Selection region,
        Progress progress,

        @Schema(description = "The generators in the region that it found in the store.", example = "131")
        long generatorsReused,

        @Schema(description = "The generators in the region that it computed and stored.", example = "229")
        long generatorsComputed,

        @Schema(
                description = "The time from the start of work to the last commit, without time in the queue.",
                example = "412")
        long elapsedMillis,

        @Schema(description = "Why it failed; null otherwise.", ref = "Problem") @JsonRawValue @Nullable
        String error,

        Instant createdAt,
        @Nullable Instant startedAt,
        @Nullable Instant endedAt,
        Links links,

        @Schema(description = "Present with `include=result`, once the job has succeeded.", ref = "JobResult")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        Object result) {

    public static final String PATH = "/api/v1/jobs";

    @Schema(name = "JobProgress")
    record Progress(
            @Schema(description = "An estimate of the share of the work that is done.", minimum = "0", maximum = "1")
            double fraction) {}

    @Schema(name = "JobLinks")
    record Links(
            String self,
            String result,
            String events,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String resolution) {
        static Links of(UUID job, @Nullable UUID resolution) {
            String self = PATH + "/" + job;
            return new Links(
                    self,
                    self + "/result",
                    self + "/events",
                    resolution == null ? null : "/api/v1/resolutions/" + resolution);
        }
    }
}
