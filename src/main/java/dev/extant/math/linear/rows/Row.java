package dev.extant.math.linear.rows;

import org.apache.commons.numbers.fraction.BigFraction;

/**
 * An immutable vector. Its terms are its non-zero entries by falling column, and the first of them leads. All fields
 * that matter are final, so threads may share a row through a plain write.
 */
public sealed interface Row permits ResidueRow, RationalRow {
    /** The highest column with a non-zero entry, or −1. */
    long lead();

    /** The column of each term, in a new array. */
    long[] columns();

    /** The coefficient of each term, in a new array. */
    BigFraction[] coefficients();

    /** An estimate of the memory held. */
    long bytes();

    default boolean isZero() {
        return lead() < 0;
    }
}
