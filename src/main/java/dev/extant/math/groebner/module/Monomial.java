package dev.extant.math.groebner.module;

import dev.extant.math.groebner.ring.Words;

/** word·(a generator of a free module). The word need not be normal. */
public final class Monomial {
    public final int[] word;
    public final int generator;

    Monomial(int[] word, int generator) {
        this.word = word;
        this.generator = generator;
    }

    Monomial times(int[] left) {
        return new Monomial(Words.concat(left, word), generator);
    }
}
