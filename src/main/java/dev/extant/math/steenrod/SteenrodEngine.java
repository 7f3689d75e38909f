package dev.extant.math.steenrod;

import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.algebra.Polynomial;
import dev.extant.math.resolution.AlgebraMap;
import dev.extant.math.resolution.Engine;
import dev.extant.math.resolution.Lifter;
import dev.extant.math.resolution.StoredResolution;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** An engine over a Steenrod algebra. Each has letters of its own. */
public interface SteenrodEngine extends Engine {
    /** The same element as a sum of words in this engine's letters. Its operations must lie in the algebra. */
    ModuleElement inWords(SteenrodVector vector);

    /** Over the whole algebra at p = 2, for a lifter that this engine has opened on the stored resolution. */
    <E> MilnorCoordinates<E> coordinates(Lifter<E> lifter, StoredResolution stored, BinaryAlgebra algebra);

    /** The operation for which each letter stands. For one thread. */
    IntFunction<MilnorMonomial> operations();

    /** The letter that stands for an operation. Each generator of the algebra has one. */
    default int letter(MilnorMonomial operation) {
        IntFunction<MilnorMonomial> operations = operations();
        return IntStream.iterate(0, letter -> letter + 1)
                .filter(letter -> operations.apply(letter).equals(operation))
                .findFirst()
                .orElseThrow();
    }

    /** The inclusion of the algebra of another engine of this kind. */
    default AlgebraMap including(SteenrodEngine smaller) {
        IntFunction<MilnorMonomial> operations = smaller.operations();
        return new AlgebraMap(1, letter -> inWords(operations.apply(letter)));
    }

    /** At p = 2: the dual of squaring. It halves every Milnor exponent, and is zero if one is odd. */
    default AlgebraMap halving() {
        IntFunction<MilnorMonomial> operations = operations();
        return new AlgebraMap(2, letter -> {
            int[] exponents = operations.apply(letter).exponents();
            return IntStream.of(exponents).anyMatch(r -> r % 2 == 1)
                    ? new Polynomial(List.of())
                    : inWords(MilnorMonomial.of(
                            0, IntStream.of(exponents).map(r -> r / 2).toArray()));
        });
    }

    /** An operation that is a letter of some engine of this kind, in this one's letters. */
    default Polynomial inWords(MilnorMonomial letter) {
        return new Polynomial(
                inWords(new SteenrodVector(List.of(new SteenrodVector.Term(1, letter, 0)))).terms().stream()
                        .map(term -> new Polynomial.Term(term.coefficient(), term.word()))
                        .toList());
    }
}
