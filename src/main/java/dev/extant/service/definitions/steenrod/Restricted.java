package dev.extant.service.definitions.steenrod;

import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.ext.maps.ModuleMap;
import dev.extant.math.ext.maps.Target;
import dev.extant.math.resolution.AlgebraMap;
import dev.extant.math.resolution.Run;
import dev.extant.math.steenrod.PresentedModule;
import dev.extant.math.steenrod.SteenrodEngine;
import dev.extant.math.steenrod.SteenrodModule;
import dev.extant.math.steenrod.module.TableModule;
import dev.extant.service.definitions.CanonicalForm;
import dev.extant.service.definitions.Definition;
import dev.extant.service.definitions.catalogue.ModuleExpression;
import dev.extant.service.definitions.spec.AlgebraSpec;
import dev.extant.service.definitions.spec.ModuleSpec;
import dev.extant.service.json.Origin;
import java.util.Map;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A module over a Steenrod algebra A, as a module over a subalgebra B. */
public final class Restricted {
    private final Definition whole;
    private final Definition small;

    /** Where the definition over A is a cyclic quotient and that over B has the catalogue's cells: those, over A. */
    private final @Nullable Definition cyclic;

    /**
     * Refuses a subalgebra that is none.
     *
     * @param written how the module was given. It means over B what it would mean there in any other job.
     */
    public Restricted(Definition whole, @Nullable ModuleSpec written, AlgebraSpec subalgebra, Origin origin) {
        this.whole = whole;
        SteenrodSubalgebra large = SteenrodSubalgebra.require(whole.over(), "A restriction needs a Steenrod algebra.");
        SteenrodSubalgebra sub = large.related(subalgebra, origin);
        sub.requireWithin(large, origin);
        SteenrodExpressions overA = new SteenrodExpressions(large, origin);
        SteenrodExpressions overB = new SteenrodExpressions(sub, origin);
        boolean same = sub.canonical().equals(large.canonical());
        ModuleExpression expression = written instanceof ModuleSpec.Expression text
                ? overA.parse(text.text())
                : new ModuleExpression.Own("M1", whole);
        cyclic = same || overA.cyclic(expression).isEmpty()
                ? null
                : large.define(CanonicalForm.JSON.stringNode(expression.text()), overA.cells(expression));
        SteenrodModule module = SteenrodSubalgebra.moduleOf(whole);
        if (same) {
            small = whole;
        } else if (whole.isGroundField()) {
            small = sub.groundField();
        } else if (module instanceof TableModule table) {
            small = sub.define(TableModule.of(sub.algebra(), table));
        } else {
            small = origin.read(() -> overB.evaluate(
                    module instanceof PresentedModule && cyclic == null
                            ? new ModuleExpression.Own("M1", whole)
                            : expression));
        }
    }

    /** Over B. */
    public Definition definition() {
        return small;
    }

    public AlgebraMap inclusion(String engine) {
        return ((SteenrodEngine) whole.engine(engine)).including((SteenrodEngine) small.engine(engine));
    }

    /** Each cell or generator over B, through a degree, as an element of the module over A. */
    public IntFunction<ModuleElement> elements(String engine, Target<?> target, int maxDegree, Run run) {
        if (cyclic != null) {
            ModuleElement bottom = ModuleElement.of(BigFraction.ONE, 0);
            ModuleMap map =
                    new ModuleMap(cyclic.calculator().view(engine), target, 0, Map.of(0, bottom), maxDegree, run);
            return cell -> map.on(ModuleElement.of(BigFraction.ONE, cell));
        }
        return small.key().equals(whole.key())
                ? generator -> ModuleElement.of(BigFraction.ONE, generator)
                : target.module().skeleton(maxDegree, run).element();
    }
}
