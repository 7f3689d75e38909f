package dev.extant.math.linear.rows;

/**
 * A running sum of {@link DenseRow}s, with an int for each column. The even and the odd columns lie apart, so that all
 * arrays share one index: that is what lets the JVM compile the loops to vector instructions of any width.
 *
 * <p>Rows wait until they make a block, which is added in one pass with one reduction. Elimination goes on meanwhile, as
 * it reads only the highest column.
 */
final class DenseSum {
    private static final int BLOCK = 4;

    /** Below this prime, the products of a block fit 32 bits. */
    private static final int SMALL = 1 << 15;

    /** Each row adds less than 2^18 to an entry. */
    private static final int MOST_ROWS = 1 << 12;

    private final int p;
    private final int[] even;
    private final int[] odd;

    /** ⌊2^(16 + shift) / p⌋, which is below 2^16. */
    private final int reciprocal;

    private final int shift;

    // The rows that wait, their factors, and how many of their columns are still to be added.
    private final int[][] block = new int[BLOCK][];
    private final int[] factors = new int[BLOCK];
    private final int[] widths = new int[BLOCK];
    private int waiting;

    /** No entry from this index on is in use. */
    private int length;

    private int rows;

    /** For a multiple of 64 columns. */
    DenseSum(int p, int width) {
        this.p = p;
        even = new int[width / 2];
        odd = new int[width / 2];
        shift = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(p);
        reciprocal = (int) ((1L << (16 + shift)) / p);
    }

    void add(DenseRow row, int factor) {
        if (++rows == MOST_ROWS) {
            for (int i = 0; i < length; i++) {
                even[i] %= p;
                odd[i] %= p;
            }
            rows = 1;
        }
        length = Math.max(length, row.pairs.length);
        block[waiting] = row.pairs;
        factors[waiting] = factor;
        widths[waiting] = 2 * row.pairs.length;
        if (++waiting == BLOCK || p >= SMALL) {
            flush();
        }
    }

    private void flush() {
        int shared = 0;
        if (waiting == BLOCK) {
            shared = Math.min(Math.min(widths[0], widths[1]), Math.min(widths[2], widths[3])) / 2;
            addBlock(even, 0, shared);
            addBlock(odd, 16, shared);
        }
        for (int k = 0; k < waiting; k++) {
            int ratio = Integer.divideUnsigned(factors[k] << 16, p);
            addRow(even, 0, block[k], shared, (widths[k] + 1) / 2, factors[k], ratio);
            addRow(odd, 16, block[k], shared, widths[k] / 2, factors[k], ratio);
        }
        waiting = 0;
    }

    /** Barrett's reduction from the high halves, which leaves less than 2^18. */
    private void addBlock(int[] sum, int half, int end) {
        int[] a = block[0];
        int[] b = block[1];
        int[] c = block[2];
        int[] d = block[3];
        int timesA = factors[0];
        int timesB = factors[1];
        int timesC = factors[2];
        int timesD = factors[3];
        for (int i = 0; i < end; i++) {
            int total = ((a[i] >>> half) & 0xFFFF) * timesA
                    + ((b[i] >>> half) & 0xFFFF) * timesB
                    + ((c[i] >>> half) & 0xFFFF) * timesC
                    + ((d[i] >>> half) & 0xFFFF) * timesD;
            sum[i] += total - (((total >>> 16) * reciprocal) >>> shift) * p;
        }
    }

    /** Shoup's product: with ratio = ⌊2^16·factor / p⌋ the quotient is short by at most 1, which leaves less than 2p. */
    private void addRow(int[] sum, int half, int[] pairs, int from, int end, int factor, int ratio) {
        for (int i = from; i < end; i++) {
            int entry = (pairs[i] >>> half) & 0xFFFF;
            sum[i] += entry * factor - ((entry * ratio) >>> 16) * p;
        }
    }

    /** Clears the highest entry that may not be zero, and returns it unreduced. */
    long remove(int column) {
        int[] half = (column & 1) == 0 ? even : odd;
        long entry = half[column >> 1];
        half[column >> 1] = 0;
        for (int k = 0; k < waiting; k++) {
            if (column < widths[k]) {
                entry += (long) DenseRow.entry(block[k], column) * factors[k];
                widths[k] = column;
            }
        }
        return entry;
    }

    /** Adds all entries to those of an array, which leaves this zero. */
    void moveInto(long[] entries) {
        flush();
        for (int i = 0; i < length; i++) {
            entries[2 * i] += even[i];
            entries[2 * i + 1] += odd[i];
            even[i] = 0;
            odd[i] = 0;
        }
        length = 0;
        rows = 0;
    }
}
