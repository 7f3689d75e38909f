package dev.extant.math.linear.rows;

/** A running sum of rows over F_p, for one thread. */
interface Accumulator {
    /** Adds factor·row, moved up by {@code shift} columns. The factor is from 1 to p − 1. */
    void add(Row row, int factor, long shift);

    /** Adds a residue to one entry. */
    void add(long column, int residue);

    /** The highest column with a non-zero entry, or −1. */
    long lead();

    /** The entry in the column that {@link #lead} has just returned. */
    int leadResidue();

    /** Clears that entry. */
    void dropLead();

    /** Appends the sum's terms, moved up by {@code shift} columns, which leaves this zero. */
    default void moveInto(SparseRow.Builder terms, long shift) {
        for (long column = lead(); column >= 0; column = lead()) {
            terms.add(column + shift, leadResidue());
            dropLead();
        }
    }

    /** The row that has these terms and then the sum's, which leaves both zero. */
    default Row take(SparseRow.Builder terms) {
        moveInto(terms, 0);
        return terms.take();
    }
}
