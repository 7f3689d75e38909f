package dev.extant.math.groebner.module;

import dev.extant.math.linear.rows.Row;
import org.jspecify.annotations.Nullable;

/**
 * An element v of the source of a map, with its image d(v). It is held as the way it arose, and each side is computed
 * only when it is asked for: most preimages never are. {@link Pairs} makes and evaluates them. Threads share the mutable fields through plain writes, since a lost one only costs time.
 */
abstract sealed class Pair {
    /** No monomial of v is larger. If this one is normal, it leads v. */
    final Monomial signature;

    final int degree;

    @Nullable
    Row image;

    @Nullable
    Row preimage;
    /** The multiples by single letters that were asked for, as a linked list. */
    @Nullable
    Multiple firstMultiple;

    Pair(Monomial signature, int degree) {
        this.signature = signature;
        this.degree = degree;
    }

    /** A generator of the source. */
    static final class Generator extends Pair {
        Generator(int index, int degree, Row image) {
            super(new Monomial(new int[0], index), degree);
            this.image = image;
        }
    }

    /** letter·factor. */
    static final class Multiple extends Pair {
        final int letter;
        final Pair factor;
        final @Nullable Multiple next;

        Multiple(int letter, Pair factor, int degree) {
            super(factor.signature.times(new int[] {letter}), degree);
            this.letter = letter;
            this.factor = factor;
            this.next = factor.firstMultiple;
        }
    }

    /** dividend + Σ multiplier·divisor, for divisors of smaller signature. */
    static final class Remainder extends Pair {
        final Pair dividend;
        final Row multipliers;
        final Pair[] divisors;

        Remainder(Pair dividend, Row multipliers, Pair[] divisors, Row image) {
            super(dividend.signature, dividend.degree);
            this.dividend = dividend;
            this.multipliers = multipliers;
            this.divisors = divisors;
            this.image = image;
        }
    }
}
