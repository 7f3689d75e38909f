package dev.extant.math.linear.rows;

import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;

/** A row over F_p. */
public sealed interface ResidueRow extends Row permits SparseRow, BitRow {
    /** The coefficient of each term, from 1 to p − 1, in a new array. */
    int[] residues();

    @Override
    default BigFraction[] coefficients() {
        return Arrays.stream(residues()).mapToObj(BigFraction::of).toArray(BigFraction[]::new);
    }
}
