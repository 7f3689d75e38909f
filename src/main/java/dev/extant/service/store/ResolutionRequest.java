package dev.extant.service.store;

import dev.extant.service.definitions.Definition;
import java.util.List;

/**
 * The algebra, module and engine that a request names.
 *
 * @param engines the engines that it accepts, fastest first
 */
public record ResolutionRequest(Definition definition, List<String> engines) {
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
