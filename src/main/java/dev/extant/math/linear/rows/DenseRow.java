package dev.extant.math.linear.rows;

/** A row over F_p, for 2 < p < 2^16, with 16 bits for each column up to its lead. It is not zero. */
final class DenseRow extends ResidueRow {
    /** A row of so many terms, with one in every {@link #MOST_GAP} columns, is added faster in this form. */
    private static final int FEWEST_TERMS = 24;

    private static final int MOST_GAP = 6;

    /** Entry i holds column 2i in its low half, and column 2i + 1 in its high half. */
    final int[] pairs;

    private final int size;
    private final int residueBits;

    /** From the first terms of a {@link SparseRow}. */
    DenseRow(long[] terms, int size, int residueBits) {
        int[] packed = new int[(int) (terms[0] >>> residueBits) / 2 + 1];
        for (int i = 0; i < size; i++) {
            int column = (int) (terms[i] >>> residueBits);
            packed[column >> 1] |= ((int) terms[i] & ((1 << residueBits) - 1)) << (16 * (column & 1));
        }
        this.pairs = packed;
        this.size = size;
        this.residueBits = residueBits;
    }

    static boolean pays(Modulus modulus, int size, long lead) {
        return size >= FEWEST_TERMS
                && lead < Math.min((long) MOST_GAP * size, ArrayAccumulator.MAX_WIDTH)
                && modulus.p > 2
                && modulus.bits <= 16;
    }

    static int entry(int[] pairs, int column) {
        return (pairs[column >> 1] >>> (16 * (column & 1))) & 0xFFFF;
    }

    @Override
    SparseRow sparse() {
        long[] terms = new long[size];
        for (int column = (int) lead(), i = 0; i < size; column--) {
            int residue = entry(pairs, column);
            terms[i] = ((long) column << residueBits) | residue;
            i += -residue >>> 31;
        }
        return new SparseRow(terms, residueBits);
    }

    @Override
    int leadResidue() {
        return entry(pairs, (int) lead());
    }

    @Override
    public long lead() {
        return 2L * pairs.length - (pairs[pairs.length - 1] >>> 16 == 0 ? 2 : 1);
    }

    @Override
    public long[] columns() {
        return sparse().columns();
    }

    @Override
    public int[] residues() {
        return sparse().residues();
    }

    @Override
    public long bytes() {
        return 48 + 4L * pairs.length;
    }
}
