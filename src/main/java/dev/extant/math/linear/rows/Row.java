package dev.extant.math.linear.rows;

import dev.extant.math.linear.Field;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * An immutable vector. Its terms are its non-zero entries by falling column, and the first of them leads. All fields
 * that matter are final, so threads may share a row through a plain write. It is a class because the JVM tests for one faster than for an
 * interface.
 */
public abstract sealed class Row permits ResidueRow, RationalRow {
    /** The highest column with a non-zero entry, or −1. */
    public abstract long lead();

    /** The column of each term, in a new array. */
    public abstract long[] columns();

    /** The coefficient of each term, in a new array. */
    public abstract BigFraction[] coefficients();

    /** The non-zero entries of a row whose columns fit an int, in their canonical forms. */
    public final SortedMap<Integer, BigFraction> entries(Field field) {
        SortedMap<Integer, BigFraction> entries = new TreeMap<>();
        long[] columns = columns();
        BigFraction[] coefficients = coefficients();
        for (int i = 0; i < columns.length; i++) {
            entries.put(Math.toIntExact(columns[i]), field.reduce(coefficients[i]));
        }
        return entries;
    }

    /** An estimate of the memory held. */
    public abstract long bytes();

    public final boolean isZero() {
        return lead() < 0;
    }
}
