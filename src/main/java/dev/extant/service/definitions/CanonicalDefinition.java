package dev.extant.service.definitions;

import dev.extant.math.linear.Field;
import dev.extant.math.resolution.Engine;
import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.service.platform.Names;
import dev.extant.service.platform.Problem;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import tools.jackson.databind.JsonNode;

/** A canonical pair with its engines, fastest first. Their input depends on the canonical pair alone. */
record CanonicalDefinition(
        BaseAlgebra base,
        JsonNode algebra,
        JsonNode module,
        String key,
        List<Choice> engines,
        Supplier<Calculator> calculators)
        implements Definition {
    record Choice(String name, Supplier<Engine> engine) {}

    CanonicalDefinition(BaseAlgebra base, JsonNode module, List<Choice> engines, Supplier<Calculator> calculators) {
        this(
                base,
                base.canonical(),
                module,
                CanonicalForm.key(base.canonical(), module),
                List.copyOf(engines),
                calculators);
    }

    @Override
    public Field field() {
        return base.field();
    }

    @Override
    public Optional<SteenrodAlgebra> steenrod() {
        return base instanceof SteenrodBase steenrod ? Optional.of(steenrod.algebra()) : Optional.empty();
    }

    @Override
    public Definition groundField() {
        return base.groundField();
    }

    @Override
    public Calculator calculator() {
        return calculators.get();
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
