package dev.extant.service.definitions;

import dev.extant.math.resolution.Engine;
import dev.extant.service.platform.Names;
import dev.extant.service.platform.Problem;
import java.util.List;
import java.util.function.Supplier;
import tools.jackson.databind.JsonNode;

/** A canonical pair with its engines, fastest first. Their input depends on the canonical pair alone. */
record CanonicalDefinition(JsonNode algebra, JsonNode module, String key, List<Choice> engines) implements Definition {
    record Choice(String name, Supplier<Engine> engine) {}

    CanonicalDefinition(JsonNode algebra, JsonNode module, List<Choice> engines) {
        this(algebra, module, CanonicalForm.key(algebra, module), List.copyOf(engines));
    }

    @Override
    public List<String> engineNames() {
        return engines.stream().map(Choice::name).toList();
    }

    @Override
    public Engine engine(String name) {
        for (Choice choice : engines) {
            if (choice.name().equals(name)) {
                return choice.engine().get();
            }
        }
        throw Problem.invalid(
                "/engine",
                "The engine " + Names.quote(name) + " does not apply to this algebra. Those that do: "
                        + String.join(", ", engineNames()) + ".");
    }
}
