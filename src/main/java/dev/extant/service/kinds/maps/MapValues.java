package dev.extant.service.kinds.maps;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.extant.math.ext.maps.InducedMap;
import dev.extant.math.linear.Field;
import dev.extant.math.resolution.Bidegree;
import dev.extant.math.resolution.Region;
import dev.extant.service.kinds.classes.Opened;
import dev.extant.service.store.Selection;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Schema(description = "A map between Ext groups.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record MapValues(
        @Schema(description = "The resolution in whose generators the values are written.")
        UUID resolutionId,

        @Schema(description = "The resolution whose generators have the values.")
        UUID argumentResolutionId,

        @Schema(description = "Where the values lie.") Selection region,

        @Schema(description = "The bidegree of an induced map.") @Nullable
        Bidegree shift,

        @Schema(description = "Those that are not zero.") List<Value> values,

        @Schema(description = "Those that are not zero, by the bidegree of the argument.")
        List<Rank> ranks,

        @Schema(description = "What was chosen, or could not be checked.") @Nullable
        String note) {
    @Schema(name = "MapValue")
    public record Value(String of, String value) {}

    @Schema(name = "MapRank")
    public record Rank(int s, int t, int rank) {}

    public static MapValues of(
            InducedMap map,
            Opened values,
            Opened arguments,
            Region region,
            @Nullable Bidegree shift,
            @Nullable String note) {
        Field field = values.definition().field();
        return new MapValues(
                values.id(),
                arguments.id(),
                Selection.of(region),
                shift,
                map.values().entrySet().stream()
                        .map(entry -> new Value(
                                entry.getKey().text(field), entry.getValue().text(field)))
                        .toList(),
                map.ranks().entrySet().stream()
                        .map(entry ->
                                new Rank(entry.getKey().s(), entry.getKey().t(), entry.getValue()))
                        .toList(),
                note);
    }
}
