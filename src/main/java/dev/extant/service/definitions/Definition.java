package dev.extant.service.definitions;

import dev.extant.math.linear.Field;
import dev.extant.math.resolution.Engine;
import dev.extant.service.problem.Names;
import dev.extant.service.problem.Problem;
import java.util.List;
import java.util.function.Supplier;
import tools.jackson.databind.JsonNode;

/**
 * An algebra and a module over it, checked and in canonical form. The order of keys in the canonical JSON is the order
 * of the generators, so it must be stored as text: {@code jsonb} would sort it.
 *
 * @param module as a job accepts it; JSON null for the ground field
 * @param key a hash of the canonical pair, in hexadecimal. It is part of the stored format.
 * @param engines those that apply, fastest first. Their input depends on the canonical pair alone.
 */
public record Definition(
        Algebra over, JsonNode module, String key, List<Choice> engines, Supplier<Calculator> calculators) {
    public record Choice(String name, Supplier<Engine> engine) {}

    public Definition(Algebra over, JsonNode module, List<Choice> engines, Supplier<Calculator> calculators) {
        this(over, module, CanonicalForm.key(over.canonical(), module), List.copyOf(engines), calculators);
    }

    /** The canonical algebra. */
    public JsonNode algebra() {
        return over.canonical();
    }

    public Field field() {
        return over.field();
    }

    public Definition groundField() {
        return over.groundField();
    }

    public boolean isGroundField() {
        return module.isNull();
    }

    /** For one thread. */
    public Calculator calculator() {
        return calculators.get();
    }

    public List<String> engineNames() {
        return engines.stream().map(Choice::name).toList();
    }

    public Engine engine(String name) {
        return engines.stream()
                .filter(choice -> choice.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Problem.invalid(
                        "/engine",
                        "The engine " + Names.quote(name) + " does not apply to this algebra and module. Use 'auto' or "
                                + Names.quote(engines.get(0).name()) + "."))
                .engine()
                .get();
    }
}
