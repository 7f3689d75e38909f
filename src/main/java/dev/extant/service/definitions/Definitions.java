package dev.extant.service.definitions;

import dev.extant.service.platform.Problem;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** Reads an algebra and a module, checks them, and puts them in canonical form. */
@Component
public class Definitions {
    /**
     * Reads the fields {@code algebra} and {@code module} of a request.
     *
     * @param module absent or JSON null for the ground field
     * @throws Problem with a pointer into the request, if either cannot be used
     */
    public Definition read(JsonNode algebra, @Nullable JsonNode module) {
        throw Problem.invalid("/algebra", "Reading definitions is not built yet.");
    }

    /** Reads a canonical pair from the store. The limits on requests do not apply: what was stored always opens. */
    public Definition restore(JsonNode algebra, @Nullable JsonNode module) {
        return read(algebra, module);
    }
}
