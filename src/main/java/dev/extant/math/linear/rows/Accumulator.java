package dev.extant.math.linear.rows;

/** A running sum of rows over F_p, for one thread. */
interface Accumulator {
    /** Adds factor·row, moved up by {@code shift} columns. The factor is from 1 to p − 1. */
    void add(Row row, int factor, long shift);

    /** The highest column with a non-zero entry, or −1. */
    long lead();

    /** The entry in the column that {@link #lead} has just returned. */
    int leadResidue();

    /** Clears that entry. */
    void dropLead();

    /** The sum, which leaves this zero. */
    Row take();
}
