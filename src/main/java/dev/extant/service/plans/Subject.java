package dev.extant.service.plans;

import dev.extant.service.definitions.spec.AlgebraSpec;
import dev.extant.service.definitions.spec.ModuleSpec;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields of a request that name a resolution. */
public record Subject(
        AlgebraSpec algebra,

        @Schema(description = "Omitted: the ground field.") @Nullable
        ModuleSpec module,

        @Schema(description = ModuleSpec.NAMED) @Nullable Map<String, ModuleSpec> modules,

        @Schema(defaultValue = "auto") EngineChoice engine,
        @Schema(description = Subject.UNSTABLE) @Nullable Boolean unstable) {
    public static final String UNSTABLE =
            "Over `A` or `A_p`: resolve among unstable modules, which gives Ext_U^s(M, Σ^t K).";
}
