package dev.extant.service.jobs.web;

import dev.extant.service.store.Selection;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Describes a refusal for the API reference. */
@Schema(name = "Problem", description = "An RFC 9457 problem. Members after `detail` are present where they apply.")
public record ProblemSchema(
        @Schema(example = "Unprocessable Content") String title,
        @Schema(example = "422") int status,

        @Schema(
                description = "The cause, in words.",
                example = "Unknown field 'maxFiltraton'. Did you mean 'maxFiltration'?")
        String detail,

        @Schema(description = "The JSON pointer of the value at fault.", example = "/maxFiltraton") @Nullable
        String pointer,

        @Schema(description = "The place of the fault within an expression, counted from 0.") @Nullable
        Integer position,

        @Schema(description = "The query parameter at fault.") @Nullable
        String parameter,

        @Schema(description = "The setting that raises the limit that was passed.") @Nullable
        String limit,

        @Schema(description = "The largest region that is stored.") @Nullable
        Selection region,

        @Schema(description = "A job that would compute what was asked for.") @Nullable
        JsonNode job) {}
