package dev.extant.math.resolution;

import dev.extant.math.algebra.Polynomial;
import dev.extant.math.algebra.Word;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A map of algebras V that divides degrees, along which a chain map may be linear: f(a·m) = V(a)·f(m).
 *
 * @param letters the image of each letter of the source's engine, in the letters of the target's
 */
public record AlgebraMap(int divisor, IntFunction<Polynomial> letters) {
    public static final AlgebraMap IDENTITY =
            new AlgebraMap(1, letter -> new Polynomial(List.of(new Polynomial.Term(BigFraction.ONE, Word.of(letter)))));
}
