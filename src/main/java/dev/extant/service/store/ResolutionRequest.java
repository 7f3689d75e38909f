package dev.extant.service.store;

import dev.extant.service.definitions.Definition;
import dev.extant.service.definitions.spec.ModuleSpec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The algebra, module and engine that a request names.
 *
 * @param engines the engines that it accepts, fastest first
 * @param name the expression that was typed for the module, if it was given by one
 */
public record ResolutionRequest(
        Definition definition,
        List<String> engines,
        @Nullable String name) {
    private static final int LONGEST_NAME = 200;

    public ResolutionRequest(Definition definition, List<String> engines) {
        this(definition, engines, null);
    }

    public ResolutionRequest writtenAs(@Nullable ModuleSpec module) {
        return module instanceof ModuleSpec.Expression typed && typed.text().length() <= LONGEST_NAME
                ? new ResolutionRequest(definition, engines, typed.text().strip())
                : this;
    }

    /** By whichever engine applies. */
    public ResolutionRequest(Definition definition) {
        this(definition, definition.engineNames());
    }

    /** Another module, by the engines that this request accepts. */
    public ResolutionRequest with(Definition other) {
        return new ResolutionRequest(other, engines);
    }

    /** A degree below which the module is zero. */
    public int bottomDegree() {
        return definition.engine(engines.get(0)).bottomDegree();
    }
}
