package dev.extant.math.linear.rows;

/**
 * A running sum of {@link DenseRow}s, with an int for each column. The even and the odd columns lie apart, so that all
 * arrays share one index: that is what lets the JVM compile the loop to vector instructions of any width.
 */
final class DenseSum {
    /** Each row adds less than 2^17 to an entry. */
    private static final int MOST_ROWS = 1 << 13;

    private final int p;
    private final int[] even;
    private final int[] odd;
    /** No entry from this index on is in use. */
    private int length;

    private int rows;

    /** For a multiple of 64 columns. */
    DenseSum(int p, int width) {
        this.p = p;
        even = new int[width / 2];
        odd = new int[width / 2];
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
        add(even, odd, row.pairs, factor, Integer.divideUnsigned(factor << 16, p), p);
    }

    /** Shoup's product: with ratio = ⌊2^16·factor / p⌋ the quotient is short by at most 1, which leaves less than 2p. */
    private static void add(int[] even, int[] odd, int[] pairs, int factor, int ratio, int p) {
        for (int i = 0; i < pairs.length; i++) {
            int low = pairs[i] & 0xFFFF;
            even[i] += low * factor - ((low * ratio) >>> 16) * p;
        }
        for (int i = 0; i < pairs.length; i++) {
            int high = pairs[i] >>> 16;
            odd[i] += high * factor - ((high * ratio) >>> 16) * p;
        }
    }

    /** Clears an entry, and returns it unreduced. */
    int remove(int column) {
        int[] half = (column & 1) == 0 ? even : odd;
        int entry = half[column >> 1];
        half[column >> 1] = 0;
        return entry;
    }

    /** Adds all entries to those of an array, which leaves this zero. */
    void moveInto(long[] entries) {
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
