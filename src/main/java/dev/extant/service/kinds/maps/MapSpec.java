package dev.extant.service.kinds.maps;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.extant.service.definitions.spec.ModuleSpec;
import dev.extant.service.json.Origin;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "ModuleMap",
        description = "An element of Ext^{s,t}(M, N), given by `images` or by `class`. It lowers degree by t.")
public record MapSpec(
        Origin origin,

        @Schema(description = "M. Omitted: the ground field.") @Nullable
        ModuleSpec source,

        @Schema(description = "N. Omitted: the ground field.") @Nullable
        ModuleSpec target,

        @Schema(
                description =
                        "Elements of N: the images of M's cells or generators, or of the generators `g{s}_{i}` of its resolution.",
                example = "{\"x0\": \"1\"}")
        @Nullable
        Map<String, String> images,

        @JsonProperty("class")
        @Schema(description = "A class of Ext(M, K), which the map gives on N's one bottom cell.", example = "h1")
        @Nullable
        String extClass) {}
