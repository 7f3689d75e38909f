package dev.extant.service.plans;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The fields of a request that bound a job. */
public record RegionSpec(
        @Schema(description = "The result is exact for all internal degrees t ≤ this.") @Nullable
        Integer maxDegree,

        @Schema(description = "Only s ≤ this. Omitted: every s.") @Nullable
        Integer maxFiltration,

        @Schema(description = "Only t − s ≤ this.") @Nullable
        Integer maxStem) {
    public boolean isAbsent() {
        return maxDegree == null && maxFiltration == null && maxStem == null;
    }
}
