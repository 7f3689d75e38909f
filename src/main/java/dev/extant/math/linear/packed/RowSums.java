package dev.extant.math.linear.packed;

import java.util.Arrays;

/**
 * Adds combinations of a panel's rows to many other rows. Over F_2 all sums within groups of rows are tabulated first
 * (the method of four Russians), so that one addition does the work of several.
 */
final class RowSums {
    private final PackedField field;
    private final int width;
    private final int[] picks = new int[Long.SIZE];
    private long[][] table = {};
    private long[][] rows = {};
    private int groupBits = 1;
    private int from;

    RowSums(PackedField field, int width) {
        this.field = field;
        this.width = width;
    }

    /**
     * Takes the rows, by place, for about this many uses.
     *
     * @param firstWord the rows count from the tile that holds this word
     */
    void prepare(long[][] byPlace, int firstWord, int uses) {
        rows = byPlace;
        from = firstWord & -Kernels.TILE;
        groupBits = field.p() != 2 || uses < 32 ? 1 : uses < 1200 ? 4 : 8;
        if (groupBits == 1) {
            return;
        }
        int entries = (Long.SIZE / groupBits) << groupBits;
        if (table.length < entries) {
            table = new long[entries][width];
        }
        for (int group = 0; group < Long.SIZE / groupBits; group++) {
            int base = group << groupBits;
            Arrays.fill(table[base], from, width, 0);
            for (int bits = 1; bits < 1 << groupBits; bits++) {
                long[] entry = table[base + bits];
                System.arraycopy(table[base + (bits & (bits - 1))], from, entry, from, width - from);
                long[] row = rows[group * groupBits + Integer.numberOfTrailingZeros(bits)];
                Kernels.CHOSEN.xor(entry, from, row, from, width - from);
            }
        }
    }

    /** Adds or subtracts the combination with these coefficients. */
    void addTo(long[] sum, long coefficients, int sign) {
        int count = 0;
        if (groupBits > 1) {
            int mask = (1 << groupBits) - 1;
            for (int shift = 0; shift < Long.SIZE; shift += groupBits, count++) {
                picks[count] = (count << groupBits) + ((int) (coefficients >>> shift) & mask);
            }
            Kernels.CHOSEN.xorRows(sum, table, picks, count, from, width);
            return;
        }
        for (long rest = coefficients; rest != 0; ) {
            int place = field.firstPlace(rest);
            int entry = field.entry(rest, place);
            rest &= ~field.mask(place);
            if (field.p() == 2) {
                picks[count++] = place;
            } else {
                field.addWords(sum, from, rows[place], from, width - from, sign > 0 ? entry : field.negate(entry));
            }
        }
        Kernels.CHOSEN.xorRows(sum, rows, picks, count, from, width);
    }
}
