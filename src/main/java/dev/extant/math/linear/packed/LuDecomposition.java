package dev.extant.math.linear.packed;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * An LU decomposition, one panel of columns at a time. A row is only ever changed by earlier rows, so the dependent
 * rows are those in the span of the rows before them, whatever the columns.
 */
public final class LuDecomposition {
    private static final long[] NO_ROW = {};

    private final PackedField field;
    private final int columns;
    private final int words;
    private final Panel[] panels;

    /** By pivot column: before its panel, the multipliers of the row taken there (L); after it, the pivot row (U). */
    private final long[][] factors;

    private final int[] origins;
    private final int[] dependentRows;

    /**
     * Decomposes the matrix in place.
     *
     * @param checkpoint runs between panels
     */
    public LuDecomposition(PackedField field, long[][] rows, int columns, Runnable checkpoint) {
        this.field = field;
        this.columns = columns;
        words = field.words(columns);
        panels = new Panel[words];
        factors = new long[words * field.entriesPerWord()][];
        Arrays.fill(factors, NO_ROW);
        origins = new int[factors.length];
        int[] active = IntStream.range(0, rows.length).toArray();
        int width = PackedField.padded(words);
        long[][] pivotRows = new long[words > 1 ? field.entriesPerWord() : 0][width];
        RowSums sums = new RowSums(field, width);
        for (int word = 0; word < words; word++) {
            checkpoint.run();
            active = choosePivots(word, rows, active);
            if (word + 1 < words && panels[word].pivots != 0) {
                eliminate(word, rows, active, pivotRows, sums);
            }
        }
        dependentRows = active;
    }

    /** Takes the first rows that are independent within a panel, and returns the others. */
    private int[] choosePivots(int word, long[][] rows, int[] active) {
        Panel panel = new Panel(field);
        panels[word] = panel;
        int base = word * field.entriesPerWord();
        int missing = Math.min(field.entriesPerWord(), columns - base);
        int count = 0;
        for (int row : active) {
            int place = missing == 0 ? -1 : panel.offer(rows[row][word]);
            if (place < 0) {
                active[count++] = row;
            } else {
                factors[base + place] = rows[row];
                origins[base + place] = row;
                missing--;
            }
        }
        return Arrays.copyOf(active, count);
    }

    /** Updates the later columns. Each row keeps its word of this panel, which now holds its multipliers. */
    private void eliminate(int word, long[][] rows, int[] active, long[][] pivotRows, RowSums sums) {
        Panel panel = panels[word];
        int base = word * field.entriesPerWord();
        int tile = (word + 1) & -Kernels.TILE;
        long[][] taken = Arrays.copyOfRange(factors, base, base + pivotRows.length);
        sums.prepare(taken, word + 1, 0);
        for (int place = 0; place < pivotRows.length; place++) {
            Arrays.fill(pivotRows[place], tile, pivotRows[place].length, 0);
            sums.addTo(pivotRows[place], panel.combination[place], 1);
            Arrays.fill(pivotRows[place], tile, word + 1, 0);
        }
        for (int place = 0; place < pivotRows.length; place++) {
            if (taken[place].length > 0) {
                System.arraycopy(pivotRows[place], word + 1, taken[place], word + 1, words - word - 1);
            }
        }
        sums.prepare(pivotRows, word + 1, active.length);
        for (int row : active) {
            long multipliers = rows[row][word] & panel.pivots;
            if (multipliers != 0) {
                sums.addTo(rows[row], multipliers, -1);
            }
        }
    }

    /** The rows that depend on earlier ones, rising. Callers must not change the array. */
    public int[] dependentRows() {
        return dependentRows;
    }

    /** The columns in which no vector of the row space starts. Their unit vectors span a complement to it. */
    public int[] freeColumns() {
        return IntStream.range(0, columns).filter(c -> factors[c].length == 0).toArray();
    }

    /** What a decomposition of this shape holds once its dependent rows are dropped. */
    public static long bytes(PackedField field, int rows, int columns) {
        return Math.min(rows, columns) * field.bytes(columns) + 28L * columns + 4L * rows + 2000;
    }

    /** Subtracts the combination of rows that leaves only free columns, and returns it in terms of the pivot rows. */
    public long[] reduce(long[] vector) {
        long[] multipliers = new long[vector.length];
        for (int word = 0; word < words; word++) {
            Panel panel = panels[word];
            multipliers[word] = vector[word] & panel.pivots;
            vector[word] = panel.plusMultiples(vector[word], vector[word], panel.reduced, -1);
            subtractFactors(vector, word, multipliers[word], word + 1, words);
        }
        return multipliers;
    }

    /**
     * Reduces the vector, and records what was added to it: afterwards it is its old value plus Σ record_(shift + i) ·
     * row i, and the dependent rows take no part.
     */
    public void reduce(long[] vector, long[] record, int shift) {
        long[] multipliers = reduce(vector);
        for (int word = words - 1; word >= 0; word--) {
            Panel panel = panels[word];
            long coefficients = panel.plusMultiples(0, multipliers[word], panel.combination, 1);
            subtractFactors(multipliers, word, coefficients, 0, word);
            for (long rest = coefficients; rest != 0; ) {
                int place = field.firstPlace(rest);
                int row = origins[word * field.entriesPerWord() + place];
                field.add(record, shift + row, field.negate(field.entry(rest, place)));
                rest &= ~field.mask(place);
            }
        }
    }

    private void subtractFactors(long[] vector, int word, long coefficients, int from, int to) {
        for (long rest = from < to ? coefficients : 0; rest != 0; ) {
            int place = field.firstPlace(rest);
            long[] factor = factors[word * field.entriesPerWord() + place];
            field.addWords(vector, from, factor, from, to - from, field.negate(field.entry(rest, place)));
            rest &= ~field.mask(place);
        }
    }
}
