package dev.extant.service.plans;

import io.swagger.v3.oas.annotations.media.Schema;

@Schema(
        description =
                "`auto` takes a stored resolution that covers the region, or else the fastest engine that applies.")
public enum EngineChoice {
    AUTO,
    GROEBNER,
    STEENROD
}
