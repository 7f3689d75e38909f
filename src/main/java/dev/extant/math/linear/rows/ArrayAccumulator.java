package dev.extant.math.linear.rows;

import java.util.function.LongConsumer;

/**
 * One long for each column, reduced modulo p only when it is read. Two levels of bits mark the entries in use, so the
 * cost follows the number of terms and not the width.
 */
final class ArrayAccumulator implements Accumulator {
    static final int MAX_WIDTH = 1 << 21;

    private final Modulus modulus;
    private final long wrap;
    private final SparseRow.Builder builder;
    private final LongConsumer scratch;
    private long[] entries = new long[0];
    private long[] used = new long[0];
    private long[] usedWords = new long[0];
    /** No column above this is in use. */
    private int top = -1;

    ArrayAccumulator(Modulus modulus, LongConsumer scratch) {
        this.modulus = modulus;
        // A multiple of p that brings a sum which has reached the sign bit back to a positive long.
        this.wrap = ((1L << 62) / modulus.p + 1) * modulus.p;
        this.builder = new SparseRow.Builder(modulus.bits);
        this.scratch = scratch;
    }

    /** Makes room while the sum is zero. */
    ArrayAccumulator widened(int width) {
        if (width > entries.length) {
            int capacity = Math.max(4096, Integer.highestOneBit(width - 1) << 1);
            scratch.accept(9L * (capacity - entries.length));
            entries = new long[capacity];
            used = new long[capacity >> 6];
            usedWords = new long[capacity >> 12];
        }
        return this;
    }

    @Override
    public void add(Row row, int factor, long shift) {
        SparseRow sparse = SparseRow.of(row);
        long[] terms = sparse.terms;
        if (terms.length == 0) {
            return;
        }
        long[] sums = entries;
        int bits = sparse.residueBits;
        long mask = (1L << bits) - 1;
        int offset = (int) shift;
        top = Math.max(top, (int) (terms[0] >>> bits) + offset);
        for (long term : terms) {
            int column = (int) (term >>> bits) + offset;
            long old = sums[column];
            if (old == 0) {
                used[column >> 6] |= 1L << column;
                usedWords[column >> 12] |= 1L << (column >> 6);
            }
            long sum = old + (term & mask) * factor;
            sums[column] = sum - ((sum >> 63) & wrap);
        }
    }

    @Override
    public long lead() {
        for (int group = top >> 12; group >= 0; group--) {
            while (usedWords[group] != 0) {
                int word = (group << 6) + 63 - Long.numberOfLeadingZeros(usedWords[group]);
                top = (word << 6) + 63 - Long.numberOfLeadingZeros(used[word]);
                entries[top] = modulus.reduce(entries[top]);
                if (entries[top] != 0) {
                    return top;
                }
                dropLead();
            }
        }
        top = -1;
        return -1;
    }

    @Override
    public int leadResidue() {
        return (int) entries[top];
    }

    @Override
    public void dropLead() {
        entries[top] = 0;
        used[top >> 6] &= ~(1L << top);
        if (used[top >> 6] == 0) {
            usedWords[top >> 12] &= ~(1L << (top >> 6));
        }
    }

    @Override
    public Row take() {
        appendSum(0);
        return builder.take();
    }

    /** Sets a multiple of a row aside as the next terms of what is taken. */
    void append(SparseRow row, int factor, long shift) {
        for (int i = 0; i < row.terms.length; i++) {
            builder.add((row.terms[i] >>> row.residueBits) + shift, modulus.reduce((long) factor * row.residue(i)));
        }
    }

    /** The same with the sum, which it leaves zero. */
    void appendSum(long shift) {
        for (int group = top >> 12; group >= 0; group--) {
            for (long words = usedWords[group]; words != 0; ) {
                int word = 63 - Long.numberOfLeadingZeros(words);
                words ^= 1L << word;
                takeWord((group << 6) + word, shift);
            }
            usedWords[group] = 0;
        }
        top = -1;
    }

    private void takeWord(int word, long shift) {
        for (long marks = used[word]; marks != 0; ) {
            int bit = 63 - Long.numberOfLeadingZeros(marks);
            marks ^= 1L << bit;
            int column = (word << 6) + bit;
            int residue = modulus.reduce(entries[column]);
            entries[column] = 0;
            if (residue != 0) {
                builder.add(column + shift, residue);
            }
        }
        used[word] = 0;
    }
}
