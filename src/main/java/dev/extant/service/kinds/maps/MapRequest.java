package dev.extant.service.kinds.maps;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.extant.service.definitions.spec.AlgebraSpec;
import dev.extant.service.definitions.spec.ModuleSpec;
import dev.extant.service.plans.EngineChoice;
import dev.extant.service.plans.RegionSpec;
import dev.extant.service.plans.Subject;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields of a job about one map. */
public record MapRequest(
        AlgebraSpec algebra,
        @Schema(description = ModuleSpec.NAMED) @Nullable Map<String, ModuleSpec> modules,
        MapSpec map,
        @Schema(defaultValue = "auto") EngineChoice engine,
        @Schema(description = Subject.UNSTABLE) @Nullable Boolean unstable,
        @JsonUnwrapped RegionSpec region) {}
