package dev.extant.math.tuned.basis;

import dev.extant.math.algebra.Word;
import dev.extant.math.steenrod.MilnorMonomial;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The basis words of the algebra. A word is its degree and its index in the free module on one generator. */
public final class BasisWords {
    private final Letters letters;
    private final FreeBasis regular;

    BasisWords(Letters letters) {
        this.letters = letters;
        regular = FreeBasis.on(letters, 0, 0);
    }

    Letters letters() {
        return letters;
    }

    FreeBasis regular() {
        return regular;
    }

    public int count(int n) {
        return regular.size(n, 0);
    }

    /** The index of a word without its first letter. */
    int rest(int n, int index, int firstLetter) {
        return index - regular.size(n, firstLetter + 1);
    }

    /** How often each letter occurs. */
    public int[] exponents(int degree, int index) {
        int[] exponents = new int[letters.through(degree)];
        int rest = index;
        for (int n = degree, letter = 0; n > 0; ) {
            int later = regular.size(n, letter + 1);
            if (rest < later) {
                letter++;
            } else {
                exponents[letter]++;
                rest -= later;
                n -= letters.degree(letter);
            }
        }
        return exponents;
    }

    /** The index of the word of this degree in which each letter occurs so often. */
    public int index(int degree, IntUnaryOperator exponents) {
        int index = 0;
        for (int n = degree, letter = 0; n > 0; letter++) {
            for (int e = exponents.applyAsInt(letter); e > 0; e--) {
                index += regular.size(n, letter + 1);
                n -= letters.degree(letter);
            }
        }
        return index;
    }

    /** The word as a list of its letters. */
    public Word word(int degree, int index) {
        int[] exponents = exponents(degree, index);
        return Word.of(IntStream.range(0, exponents.length)
                .flatMap(letter -> IntStream.generate(() -> letter).limit(exponents[letter]))
                .toArray());
    }

    /** The Milnor element with the word's letters as its digits. */
    public MilnorMonomial monomial(int n, int index) {
        return letters.monomial(exponents(n, index));
    }

    public int index(int n, MilnorMonomial monomial) {
        return index(n, letter -> letters.exponent(monomial, letter));
    }
}
