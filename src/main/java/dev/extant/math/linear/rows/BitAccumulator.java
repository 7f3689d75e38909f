package dev.extant.math.linear.rows;

import java.util.Arrays;

/** One bit for each column, over F_2. */
final class BitAccumulator implements Accumulator {
    static final int MAX_WIDTH = 1 << 16;

    private final long[] words = new long[MAX_WIDTH / 64 + 1];
    /** No word above this is non-zero. */
    private int top = -1;

    @Override
    public void add(Row row, int factor, long shift) {
        int offset = (int) shift;
        if (row instanceof BitRow bits) {
            addBits(bits.words, offset >> 6, offset & 63);
            return;
        }
        for (long term : ((SparseRow) row).terms) {
            add((term >>> 1) + offset, 1);
        }
    }

    @Override
    public void add(long column, int residue) {
        int word = (int) column >> 6;
        words[word] ^= 1L << column;
        top = Math.max(top, word);
    }

    private void addBits(long[] source, int first, int bit) {
        long[] sum = words;
        top = Math.max(top, first + source.length);
        if (first == 0 && bit == 0) {
            // With equal indices on both sides the compiler vectorises this loop.
            for (int i = 0; i < source.length; i++) {
                sum[i] ^= source[i];
            }
            return;
        }
        long carry = 0;
        for (int i = 0; i < source.length; i++) {
            sum[first + i] ^= (source[i] << bit) | carry;
            carry = (source[i] >>> 1) >>> (63 - bit);
        }
        sum[first + source.length] ^= carry;
    }

    @Override
    public long lead() {
        while (top >= 0 && words[top] == 0) {
            top--;
        }
        return top < 0 ? -1 : 64L * top + 63 - Long.numberOfLeadingZeros(words[top]);
    }

    @Override
    public int leadResidue() {
        return 1;
    }

    @Override
    public void dropLead() {
        words[top] ^= Long.highestOneBit(words[top]);
    }

    @Override
    public Row take(SparseRow.Builder terms) {
        terms.moveInto(this, 0, 0);
        if (lead() < 0) {
            return new SparseRow(new long[0], 1);
        }
        int size = 0;
        for (int i = 0; i <= top; i++) {
            size += Long.bitCount(words[i]);
        }
        BitRow row = new BitRow(Arrays.copyOf(words, top + 1), size);
        Arrays.fill(words, 0, top + 1, 0);
        top = -1;
        return size > row.words.length ? row : row.sparse();
    }
}
