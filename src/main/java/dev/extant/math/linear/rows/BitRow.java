package dev.extant.math.linear.rows;

import java.util.Arrays;

/** A row over F_2 with one bit for each column up to its lead. It is not zero. */
final class BitRow extends ResidueRow {
    final long[] words;
    private final int size;

    BitRow(long[] words, int size) {
        this.words = words;
        this.size = size;
    }

    @Override
    int leadResidue() {
        return 1;
    }

    @Override
    SparseRow sparse() {
        long[] terms = columns();
        for (int i = 0; i < terms.length; i++) {
            terms[i] = 2 * terms[i] + 1;
        }
        return new SparseRow(terms, 1);
    }

    @Override
    public long lead() {
        return 64L * words.length - 1 - Long.numberOfLeadingZeros(words[words.length - 1]);
    }

    @Override
    public long[] columns() {
        long[] columns = new long[size];
        int next = size;
        for (int i = 0; i < words.length; i++) {
            for (long word = words[i]; word != 0; word &= word - 1) {
                columns[--next] = 64L * i + Long.numberOfTrailingZeros(word);
            }
        }
        return columns;
    }

    @Override
    public int[] residues() {
        int[] ones = new int[size];
        Arrays.fill(ones, 1);
        return ones;
    }

    @Override
    public long bytes() {
        return 40 + 8L * words.length;
    }
}
