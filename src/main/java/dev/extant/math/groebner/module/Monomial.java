package dev.extant.math.groebner.module;

import dev.extant.math.algebra.WordOrder;
import dev.extant.math.groebner.ring.Words;
import java.util.Comparator;

/** word·(a generator of a free module). The word need not be normal. */
final class Monomial {
    final int[] word;
    final int generator;

    Monomial(int[] word, int generator) {
        this.word = word;
        this.generator = generator;
    }

    /** Within one degree the later generator is larger, and then the larger word. */
    static Comparator<Monomial> order(WordOrder words) {
        return (first, second) -> first.generator == second.generator
                ? Words.compare(words, first.word, second.word)
                : Integer.compare(first.generator, second.generator);
    }

    Monomial times(int[] left) {
        return new Monomial(Words.concat(left, word), generator);
    }
}
