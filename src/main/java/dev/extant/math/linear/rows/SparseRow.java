package dev.extant.math.linear.rows;

import java.util.Arrays;

/** A row over F_p as a list of terms. Each is one long: the residue in the low bits and the column above it. */
final class SparseRow implements ResidueRow {
    final long[] terms;
    final int residueBits;
    /** 0 until the row first divides. Threads that race to set it write the same value. */
    int leadInverse;

    SparseRow(long[] terms, int residueBits) {
        this.terms = terms;
        this.residueBits = residueBits;
    }

    static SparseRow of(Row row) {
        return row instanceof BitRow bits ? bits.sparse() : (SparseRow) row;
    }

    int residue(int term) {
        return (int) (terms[term] & ((1L << residueBits) - 1));
    }

    @Override
    public long lead() {
        return terms.length == 0 ? -1 : terms[0] >>> residueBits;
    }

    @Override
    public long[] columns() {
        long[] columns = new long[terms.length];
        for (int i = 0; i < columns.length; i++) {
            columns[i] = terms[i] >>> residueBits;
        }
        return columns;
    }

    @Override
    public int[] residues() {
        int[] residues = new int[terms.length];
        for (int i = 0; i < residues.length; i++) {
            residues[i] = residue(i);
        }
        return residues;
    }

    @Override
    public long bytes() {
        return 40 + 8L * terms.length;
    }

    /** Collects terms by falling column, for one row after another. */
    static final class Builder {
        private final int residueBits;
        private long[] terms = new long[64];
        private int size;

        Builder(int residueBits) {
            this.residueBits = residueBits;
        }

        void add(long column, int residue) {
            if (size == terms.length) {
                terms = Arrays.copyOf(terms, 2 * size);
            }
            terms[size++] = (column << residueBits) | residue;
        }

        SparseRow take() {
            SparseRow row = new SparseRow(Arrays.copyOf(terms, size), residueBits);
            size = 0;
            return row;
        }
    }
}
