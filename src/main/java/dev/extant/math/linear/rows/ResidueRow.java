package dev.extant.math.linear.rows;

import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;

/** A row over F_p. */
public abstract sealed class ResidueRow extends Row permits SparseRow, DenseRow, BitRow {
    /** 0 until the row first divides. Threads that race to set it write the same value. */
    int leadInverse;

    /** The same row as a list of terms. */
    abstract SparseRow sparse();

    /** The coefficient of the lead of a row that is not zero. */
    abstract int leadResidue();

    /** The coefficient of each term, from 1 to p − 1, in a new array. */
    public abstract int[] residues();

    @Override
    public final BigFraction[] coefficients() {
        return Arrays.stream(residues()).mapToObj(BigFraction::of).toArray(BigFraction[]::new);
    }
}
