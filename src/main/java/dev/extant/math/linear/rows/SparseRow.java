package dev.extant.math.linear.rows;

import java.util.Arrays;

/** A row over F_p as a list of terms. Each is one long: the residue in the low bits and the column above it. */
final class SparseRow extends ResidueRow {
    final long[] terms;
    final int residueBits;

    SparseRow(long[] terms, int residueBits) {
        this.terms = terms;
        this.residueBits = residueBits;
    }

    static SparseRow of(Row row) {
        return row instanceof SparseRow sparse ? sparse : ((ResidueRow) row).sparse();
    }

    @Override
    SparseRow sparse() {
        return this;
    }

    @Override
    int leadResidue() {
        return residue(0);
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
        private final Modulus modulus;
        private final int residueBits;
        private long[] terms = new long[64];
        private int size;

        Builder(Modulus modulus) {
            this.modulus = modulus;
            this.residueBits = modulus.bits;
        }

        int size() {
            return size;
        }

        void add(long column, int residue) {
            if (size == terms.length) {
                terms = Arrays.copyOf(terms, 2 * size);
            }
            terms[size++] = (column << residueBits) | residue;
        }

        /** For each bit i, moves the unreduced entry {@code from + i} into column {@code first + i}. */
        void addWord(long[] entries, int from, long bits, long first) {
            if (size + 64 > terms.length) {
                terms = Arrays.copyOf(terms, 2 * size + 64);
            }
            int end = size;
            for (long rest = bits; rest != 0; ) {
                int bit = Marks.highestBit(rest);
                rest ^= 1L << bit;
                int residue = modulus.reduce(entries[from + bit]);
                entries[from + bit] = 0;
                terms[end] = ((first + bit) << residueBits) | residue;
                // Whether an entry has cancelled is hard to predict, so there is no branch.
                end += -residue >>> 31;
            }
            size = end;
        }

        /** Appends a multiple of a row, moved up by {@code shift} columns, unless it reaches up to the terms so far. */
        boolean append(SparseRow row, int factor, long shift) {
            long[] more = row.terms;
            if (more.length > 0 && size > 0 && (more[0] >>> residueBits) + shift >= terms[size - 1] >>> residueBits) {
                return false;
            }
            for (int i = 0; i < more.length; i++) {
                add((more[i] >>> residueBits) + shift, modulus.times(factor, row.residue(i)));
            }
            return true;
        }

        /** Adds all but the first {@code kept} terms to a sum, moved down by {@code shift} columns, and drops them. */
        void moveInto(Accumulator sum, int kept, long shift) {
            for (int i = kept; i < size; i++) {
                sum.add((terms[i] >>> residueBits) - shift, (int) (terms[i] & ((1L << residueBits) - 1)));
            }
            size = kept;
        }

        /** The row of the terms so far, in the form that suits it. */
        Row take() {
            Row row = DenseRow.pays(modulus, size, terms[0] >>> residueBits)
                    ? new DenseRow(terms, size, residueBits)
                    : new SparseRow(Arrays.copyOf(terms, size), residueBits);
            size = 0;
            return row;
        }
    }
}
