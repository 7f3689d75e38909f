package dev.extant.service.kinds.classes;

import dev.extant.math.ext.Classes;
import dev.extant.math.ext.Cocycle;
import dev.extant.math.ext.names.ClassExpression;
import dev.extant.math.ext.names.StemClasses;
import dev.extant.math.ext.names.UsualNames;
import dev.extant.math.resolution.Region;
import dev.extant.service.definitions.Algebra;
import dev.extant.service.json.Origin;
import dev.extant.service.json.Texts;
import dev.extant.service.plans.Plan;
import dev.extant.service.store.ResolutionRequest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The classes that an array of a request names. Their syntax is checked; their values need a resolution. */
public record WrittenClasses(Origin origin, List<ClassExpression> expressions) {
    private static final int MOST = 10_000;

    public static WrittenClasses read(Texts texts, Algebra algebra) {
        if (texts.items().size() > MOST) {
            throw texts.origin().refusal("There are too many classes; the limit is " + MOST + ".");
        }
        UsualNames usual = algebra.usualNames();
        return new WrittenClasses(
                texts.origin(),
                texts.read(text -> new ClassExpression(
                        text, usual, algebra.field(), algebra.reading().budget())));
    }

    /**
     * Their values.
     *
     * @param of for each place in the array, whose class stands there: the module's or the field's
     */
    public List<Cocycle> evaluate(Multiplication work, IntFunction<Classes> of) {
        return IntStream.range(0, expressions.size())
                .mapToObj(i -> origin.element(i).read(() -> work.evaluate(expressions.get(i), of.apply(i))))
                .toList();
    }

    /** What their names need beyond a job's region, if those at some places in the array are classes of the module. */
    public List<Plan.Need> needs(ResolutionRequest module, IntPredicate ofModule, Region within) {
        ResolutionRequest field = module.with(module.definition().groundField());
        int charted = module.definition().over().chartedDegree();
        Map<ResolutionRequest, Region> regions = new LinkedHashMap<>();
        for (int i = 0; i < expressions.size(); i++) {
            for (boolean last : new boolean[] {false, true}) {
                ResolutionRequest of = last && ofModule.test(i) ? module : field;
                // A name past the region is refused later, and must not start a large job first.
                int top = within.topDegree(module.bottomDegree()) - (of.equals(module) ? 0 : module.bottomDegree());
                expressions
                        .get(i)
                        .margins(last)
                        .filter(place -> place.t() <= top)
                        .forEach(place -> regions.merge(
                                of,
                                StemClasses.margin(place.s(), place.t(), charted),
                                (one, other) -> one.hull(other, of.bottomDegree())));
            }
        }
        return regions.entrySet().stream()
                .flatMap(need -> ChainMapPlans.toMultiply(need.getKey(), need.getValue(), 1).stream())
                .toList();
    }
}
