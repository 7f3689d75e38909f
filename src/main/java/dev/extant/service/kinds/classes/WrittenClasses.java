package dev.extant.service.kinds.classes;

import dev.extant.math.ext.Classes;
import dev.extant.math.ext.Cocycle;
import dev.extant.math.ext.names.ClassExpression;
import dev.extant.math.ext.names.UsualNames;
import dev.extant.math.ext.products.ExtAlgebra;
import dev.extant.service.definitions.Algebra;
import dev.extant.service.json.Origin;
import dev.extant.service.json.Texts;
import java.util.List;
import java.util.function.IntFunction;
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
    public List<Cocycle> evaluate(ExtAlgebra<?> ext, IntFunction<Classes> of) {
        return IntStream.range(0, expressions.size())
                .mapToObj(i -> origin.element(i).read(() -> expressions.get(i).evaluate(ext, of.apply(i))))
                .toList();
    }
}
