package dev.extant.math.groebner.module;

import dev.extant.math.algebra.WordOrder;
import dev.extant.math.groebner.ring.Words;
import dev.extant.math.linear.rows.Row;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * An element v of the source of a map, with its image d(v). It is held as the way it arose, and each side is computed
 * only when it is asked for: most preimages never are. {@link Pairs} makes and evaluates them. Its children are its
 * multiples by single letters. Threads share the mutable fields through plain writes, since a lost one only costs time.
 */
abstract sealed class Pair extends Branch<Pair> {
    /** That of the signature. */
    final int generator;

    final int degree;

    @Nullable
    Row image;

    /** The image without the components below the floor of its {@link Pairs}. */
    @Nullable
    Row head;

    @Nullable
    Row preimage;

    Pair(int letter, int generator, int degree) {
        super(letter);
        this.generator = generator;
        this.degree = degree;
    }

    /** No monomial of v is larger. If this one is normal, it leads v. */
    abstract Monomial signature();

    /** By signature, within one degree. Mostly the generators decide, and no word is formed. */
    static Comparator<Pair> order(WordOrder words) {
        return (first, second) -> first.generator == second.generator
                ? Words.compare(words, first.signature().word, second.signature().word)
                : Integer.compare(first.generator, second.generator);
    }

    /** A generator of the source. */
    static final class Generator extends Pair {
        private final Monomial signature;

        Generator(int index, int degree, Row image) {
            super(0, index, degree);
            this.signature = new Monomial(new int[0], index);
            this.image = image;
        }

        @Override
        Monomial signature() {
            return signature;
        }
    }

    /** letter·factor. */
    static final class Multiple extends Pair {
        final Pair factor;
        private @Nullable Monomial signature;

        Multiple(int letter, Pair factor, int degree) {
            super(letter, factor.generator, degree);
            this.factor = factor;
        }

        @Override
        Monomial signature() {
            Monomial known = signature;
            if (known == null) {
                known = factor.signature().times(new int[] {letter});
                signature = known;
            }
            return known;
        }
    }

    /** dividend + Σ multiplier·divisor, for divisors of smaller signature. */
    static final class Remainder extends Pair {
        final Pair dividend;
        final Row multipliers;
        final Pair[] divisors;

        Remainder(Pair dividend, Row multipliers, Pair[] divisors) {
            super(0, dividend.generator, dividend.degree);
            this.dividend = dividend;
            this.multipliers = multipliers;
            this.divisors = divisors;
        }

        @Override
        Monomial signature() {
            return dividend.signature();
        }
    }
}
