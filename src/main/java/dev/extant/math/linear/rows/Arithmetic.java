package dev.extant.math.linear.rows;

import dev.extant.math.linear.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The operations on rows over one field, for any number of threads. Scalars appear only as the terms of rows, so an
 * algorithm written with these operations serves every field and boxes nothing.
 */
public interface Arithmetic {
    /** The arithmetic of a field, for work whose memory is not counted. */
    static Arithmetic over(Field field) {
        return over(field, bytes -> {}, bytes -> {});
    }

    /**
     * The same, telling of the bytes that it is about to allocate.
     *
     * @param scratch hears of those that a thread keeps until it ends
     * @param kept hears of the others
     */
    static Arithmetic over(Field field, LongConsumer scratch, LongConsumer kept) {
        return field.isFinite() ? new ModularArithmetic(field, scratch, kept) : new RationalArithmetic(kept);
    }

    /** The rows that division may subtract. */
    interface Divisors {
        /** A row with this lead, if there is one. It may call {@link #combine}, but not {@link #divide}. */
        @Nullable
        Row leading(long column);
    }

    /** remainder = dividend + Σ multiplier·divisor. A multiplier stands in the column that its divisor leads. */
    record Division(Row remainder, Row multipliers) {}

    /** Compares and adds the columns of these rows. */
    Columns columns();

    Row zero();

    Row unit(long column);

    /** A row with these non-zero coefficients as its terms, for {@link #combine}. */
    Row scalars(BigFraction... coefficients);

    /** The row with these non-zero entries. */
    default Row row(Map<Integer, BigFraction> entries) {
        return combine(
                entries.values().stream().toList(),
                entries.keySet().stream().map(column -> unit(column)).toList());
    }

    /** Σ coefficient·row, for non-zero coefficients. */
    default Row combine(List<BigFraction> coefficients, List<Row> rows) {
        return combine(zero(), scalars(coefficients.toArray(BigFraction[]::new)), rows.toArray(Row[]::new), null);
    }

    /** base + Σ (term i of scalars)·(rows[i], moved up by shifts[i] columns). */
    Row combine(Row base, Row scalars, Row[] rows, long @Nullable [] shifts);

    /** The image of a row. */
    default Row apply(Blockwise map, Row row) {
        Columns numbering = columns();
        long[] columns = row.columns();
        Row[] images = new Row[columns.length];
        for (int i = 0; i < columns.length; ) {
            long start = map.moveTo(columns[i]);
            long shift = map.imageStart();
            for (; i < columns.length && numbering.compare(columns[i], start) >= 0; i++) {
                images[i] = map.image(numbering.minus(columns[i], start));
                columns[i] = shift;
            }
        }
        return combine(zero(), row, images, columns);
    }

    /** Cancels the leading term while it has a divisor; if {@code fully}, every term that has one. */
    Division divide(Row dividend, Divisors divisors, boolean fully);

    /** The multiple of a non-zero row whose leading coefficient is 1. */
    Row monic(Row row);

    default Row subtract(Row minuend, Row subtrahend) {
        return combine(minuend, scalars(BigFraction.of(-1)), new Row[] {subtrahend}, null);
    }

    /** The terms of a row from a column up. */
    default Row from(long first, Row row) {
        return select(row, column -> columns().compare(column, first) >= 0);
    }

    /** The terms of a row in some columns. */
    default Row select(Row row, LongPredicate kept) {
        long[] columns = row.columns();
        Row[] units = new Row[columns.length];
        Arrays.setAll(units, i -> kept.test(columns[i]) ? unit(columns[i]) : zero());
        return combine(zero(), row, units, null);
    }

    /** Moves each term to another column. */
    default Row relabel(Row row, LongUnaryOperator newColumn) {
        long[] columns = row.columns();
        Row[] units = new Row[columns.length];
        Arrays.fill(units, unit(0));
        for (int i = 0; i < columns.length; i++) {
            columns[i] = newColumn.applyAsLong(columns[i]);
        }
        return combine(zero(), row, units, columns);
    }
}
