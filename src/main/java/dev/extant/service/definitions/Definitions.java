package dev.extant.service.definitions;

import dev.extant.math.steenrod.CellModule;
import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.math.steenrod.module.TableModule;
import dev.extant.math.syntax.ExpansionBudget;
import dev.extant.service.platform.Fields;
import dev.extant.service.platform.Limits;
import dev.extant.service.platform.Problem;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** Reads an algebra and a module, checks them, and puts them in canonical form. */
@Component
public class Definitions {
    static final String ALGEBRA = "/algebra";
    static final String MODULE = "/module";

    private final Limits limits;

    public Definitions(Limits limits) {
        this.limits = limits;
    }

    /**
     * Reads the fields {@code algebra} and {@code module} of a request.
     *
     * @param module absent or JSON null for the ground field
     * @throws Problem with a pointer into the request, if either cannot be used
     */
    public Definition read(JsonNode algebra, @Nullable JsonNode module) {
        return read(algebra, module, MODULE);
    }

    /** The same for a module that stands elsewhere in the request. */
    public Definition read(JsonNode algebra, @Nullable JsonNode module, String pointer) {
        return module(algebra(algebra, Reading.within(limits)), module, pointer);
    }

    /** A finite module over a Steenrod algebra, as a module over a subalgebra. */
    public Definition restrict(Definition finite, SteenrodAlgebra subalgebra) {
        CellModule cells = finite.calculator().cells().orElseThrow();
        return new SteenrodBase(subalgebra, Reading.within(limits)).define(TableModule.of(subalgebra, cells));
    }

    public int mostCells() {
        return limits.generators();
    }

    /** What the expressions of one request may cost. */
    public ExpansionBudget budget() {
        return Reading.within(limits).budget();
    }

    /** Reads a canonical pair from the store. The limits on requests do not apply: what was stored always opens. */
    public Definition restore(JsonNode algebra, @Nullable JsonNode module) {
        return module(algebra(algebra, Reading.unlimited()), module, MODULE);
    }

    private static BaseAlgebra algebra(JsonNode algebra, Reading reading) {
        if (algebra.isString()) {
            return new SteenrodBase(SteenrodNames.named(algebra.stringValue()), reading);
        }
        if (!algebra.isObject()) {
            throw Fields.mismatch(algebra, ALGEBRA, "a name such as 'A', a presentation or a profile");
        }
        Fields fields = Fields.open(algebra, ALGEBRA);
        boolean steenrod = (fields.has("p") || fields.has("profile")) && !fields.has("generators");
        return steenrod ? new SteenrodBase(SteenrodNames.read(fields), reading) : PresentedBase.read(fields, reading);
    }

    private static Definition module(BaseAlgebra algebra, @Nullable JsonNode module, String pointer) {
        if (module == null || module.isNull() || module.isMissingNode()) {
            return algebra.groundField();
        }
        if (module.isString()) {
            return Catalogue.evaluate(module.stringValue(), pointer, algebra);
        }
        if (!module.isObject()) {
            throw Fields.mismatch(module, pointer, "a name such as 'C2', a presentation or a table");
        }
        Fields fields = Fields.of(module, pointer, "generators", "relations", "basis", "actions");
        boolean table = fields.has("basis") || fields.has("actions");
        boolean presentation = fields.has("generators") || fields.has("relations");
        if (table == presentation) {
            throw Problem.invalid(
                    pointer,
                    "A module has either 'generators' and 'relations' (a presentation), or 'basis' and 'actions' (a"
                            + " finite table). Leave it out for the ground field.");
        }
        return table ? algebra.table(fields) : algebra.presentation(fields);
    }

    /** Reads each string of an array within the limits. A refusal points at the string. */
    public <T> List<T> expressions(Fields fields, String name, BiFunction<String, ExpansionBudget, T> read) {
        Reading reading = Reading.within(limits);
        return reading.expressions(fields, name, text -> read.apply(text, reading.budget()));
    }
}
