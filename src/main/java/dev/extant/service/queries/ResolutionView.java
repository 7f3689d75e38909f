package dev.extant.service.queries;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonRawValue;
import dev.extant.service.store.DefinitionRows;
import dev.extant.service.store.Resolution;
import dev.extant.service.store.Selection;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Schema(name = "Resolution", description = "What is stored of one engine's minimal resolution of one module.")
record ResolutionView(
        UUID id,

        @Schema(
                description = "The algebra in canonical form, which a job accepts as it is.",
                implementation = Object.class)
        @JsonRawValue
        String algebra,

        @Schema(description = "The module in canonical form; null for the ground field.", implementation = Object.class)
        @JsonRawValue
        String module,

        @Schema(description = "The first expression that was typed for the module, if any. It is a user's text.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        String name,

        @Schema(example = "steenrod") String engine,

        @Schema(description = "The largest region that is stored in full.")
        Selection region,

        @Schema(description = "Further regions that are stored in full. Present only if there are any.")
        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        List<Selection> otherRegions,

        @Schema(description = "The generators stored, in all filtrations.")
        long generatorCount,

        @Schema(description = "The size of their stored differentials.")
        long storedBytes,

        Instant createdAt,
        @Schema(description = "When it was last extended.") Instant updatedAt,
        Links links) {

    @Schema(name = "ResolutionLinks")
    record Links(String self, String ext, String generators) {}

    static ResolutionView of(Resolution resolution, DefinitionRows.Row definition) {
        List<Selection> regions = resolution.regions();
        return new ResolutionView(
                resolution.id(),
                definition.algebra(),
                definition.module(),
                resolution.name(),
                resolution.engine(),
                regions.get(0),
                regions.subList(1, regions.size()),
                resolution.generatorCount(),
                resolution.storedBytes(),
                resolution.createdAt(),
                resolution.updatedAt(),
                links(resolution));
    }

    static Links links(Resolution resolution) {
        String self = ResolutionController.PATH + "/" + resolution.id();
        return new Links(self, self + "/ext", self + "/generators");
    }
}
