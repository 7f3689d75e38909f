package dev.extant.service.definitions;

import dev.extant.math.linear.Field;
import dev.extant.math.resolution.Engine;
import dev.extant.math.steenrod.SteenrodAlgebra;
import java.util.List;
import java.util.Optional;
import tools.jackson.databind.JsonNode;

/**
 * An algebra and a module over it, checked and in canonical form. The order of keys in the canonical JSON is the order
 * of the generators, so it must be stored as text: {@code jsonb} would sort it.
 */
public interface Definition {
    /** The canonical algebra, which a job accepts as it is. */
    JsonNode algebra();

    /** The canonical module, which a job accepts as it is; JSON null for the ground field. */
    JsonNode module();

    /** A hash of the canonical pair, in hexadecimal. It is part of the stored format. */
    String key();

    /** The names of the engines that apply, fastest first. */
    List<String> engineNames();

    Field field();

    /** The algebra, if it is a Steenrod algebra given by name or profile. */
    Optional<SteenrodAlgebra> steenrod();

    /** The ground field over the same algebra. */
    Definition groundField();

    default boolean isGroundField() {
        return module().isNull();
    }

    /** For one thread. */
    Calculator calculator();

    /** One of the engines that apply. */
    Engine engine(String name);
}
