package dev.extant.service.definitions;

import dev.extant.math.syntax.ExpansionBudget;
import dev.extant.service.definitions.spec.AlgebraSpec;
import dev.extant.service.definitions.spec.ModuleSpec;
import dev.extant.service.json.RecordBinder;
import dev.extant.service.problem.Limits;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** Reads an algebra and a module, checks them, and puts them in canonical form. */
@Component
public class Definitions {
    public static final String ALGEBRA = "/algebra";

    private final Limits limits;
    private final List<AlgebraFamily<?>> families;

    public Definitions(Limits limits, List<AlgebraFamily<?>> families) {
        this.limits = limits;
        this.families = families;
    }

    /** The algebra of a request, which goes on to read its modules within the limits. */
    public Algebra algebra(AlgebraSpec spec) {
        return algebra(spec, Reading.within(limits));
    }

    /**
     * Reads the fields {@code algebra} and {@code module} of a file or of a body that the service has put together.
     *
     * @param module absent or JSON null for the ground field
     */
    public Definition read(JsonNode algebra, @Nullable JsonNode module) {
        return read(algebra, module, Reading.within(limits));
    }

    /** Reads a canonical pair from the store. The limits on requests do not apply: what was stored always opens. */
    public Definition restore(JsonNode algebra, @Nullable JsonNode module) {
        return read(algebra, module, Reading.unlimited());
    }

    public int mostCells() {
        return limits.generators();
    }

    /** What the expressions of one request may cost. */
    public ExpansionBudget budget() {
        return Reading.within(limits).budget();
    }

    private Definition read(JsonNode algebra, @Nullable JsonNode module, Reading reading) {
        return algebra(RecordBinder.bind(algebra, ALGEBRA, AlgebraSpec.class), reading)
                .module(
                        module == null || module.isNull() || module.isMissingNode()
                                ? null
                                : RecordBinder.bind(module, "/module", ModuleSpec.class));
    }

    private Algebra algebra(AlgebraSpec spec, Reading reading) {
        return ask(
                families.stream()
                        .filter(family -> family.specType().isInstance(spec))
                        .findFirst()
                        .orElseThrow(),
                spec,
                reading);
    }

    private static <S extends AlgebraSpec> Algebra ask(AlgebraFamily<S> family, AlgebraSpec spec, Reading reading) {
        return family.read(family.specType().cast(spec), reading);
    }
}
