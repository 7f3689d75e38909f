package dev.extant.service.store;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.extant.math.resolution.Bidegree;
import dev.extant.math.resolution.Region;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Schema(description = "The non-zero groups Ext^{s,t}(M, K), by s and then t.")
public record ExtTable(
        UUID resolutionId,

        @Schema(description = "Where the table is complete: a group in it that is not listed is zero.")
        Selection region,

        @Schema(
                description =
                        "Further regions where it is complete. Present only if the query left a direction open, and what is stored is not one region.")
        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        List<Selection> otherRegions,

        List<Group> groups)
        implements Tabular {
    /** A stored table is read back without the list that it left out. */
    public ExtTable {
        otherRegions = Objects.requireNonNullElse(otherRegions, List.of());
    }

    @Schema(name = "ExtGroup")
    public record Group(
            @Schema(description = "The filtration.", example = "1")
            int s,

            @Schema(description = "The internal degree.", example = "4")
            int t,

            @Schema(example = "1") int dimension,

            @Schema(
                    description =
                            "Over a quiver: how often the projective of each vertex occurs in P_s, where it does.")
            @JsonInclude(JsonInclude.Include.NON_NULL)
            @Nullable
            Map<String, Integer> vertices) {
        public Group(int s, int t, int dimension) {
            this(s, t, dimension, null);
        }
    }

    @Override
    public ExtTable table() {
        return this;
    }

    /** A table that is no resolution's own, from its non-zero dimensions in order. */
    public static ExtTable of(UUID resolutionId, Region region, Map<Bidegree, Integer> dimensions) {
        return new ExtTable(
                resolutionId,
                Selection.of(region),
                List.of(),
                dimensions.entrySet().stream()
                        .map(group ->
                                new Group(group.getKey().s(), group.getKey().t(), group.getValue()))
                        .toList());
    }
}
