package dev.extant.math.linear.rows;

import java.util.function.LongConsumer;

/**
 * One long for each column, reduced modulo p only when it is read. The entries in use are marked, so the cost follows
 * the number of terms and not the width. Dense rows have a sum of their own, which joins the entries when they are read.
 */
final class ArrayAccumulator implements Accumulator {
    static final int MAX_WIDTH = 1 << 17;

    private final Modulus modulus;
    private final LongConsumer scratch;
    private long[] entries = new long[0];
    private Marks used = new Marks(0);
    private DenseSum dense;
    /** All columns in the words of marks below this are marked. */
    private int fullWords;

    private int lead;

    ArrayAccumulator(Modulus modulus, LongConsumer scratch) {
        this.modulus = modulus;
        this.scratch = scratch;
        this.dense = new DenseSum(modulus.p, 0);
    }

    /** Makes room while the sum is zero. */
    ArrayAccumulator widened(int width) {
        if (width > entries.length) {
            int capacity = Math.max(4096, Integer.highestOneBit(width - 1) << 1);
            scratch.accept(13L * (capacity - entries.length));
            entries = new long[capacity];
            used = new Marks(capacity);
            dense = new DenseSum(modulus.p, capacity);
        }
        return this;
    }

    @Override
    public void add(Row row, int factor, long shift) {
        if (shift == 0 && row instanceof DenseRow packed) {
            int top = (int) packed.lead();
            for (; fullWords < top >> 6; fullWords++) {
                used.addWord(fullWords, -1);
            }
            used.addWord(top >> 6, -1L >>> (63 - (top & 63)));
            dense.add(packed, factor);
            return;
        }
        long[] terms = SparseRow.of(row).terms;
        int bits = modulus.bits;
        long[] sums = entries;
        long mask = (1L << bits) - 1;
        int offset = (int) shift;
        for (long term : terms) {
            int column = (int) (term >>> bits) + offset;
            long old = sums[column];
            if (old == 0) {
                used.add(column);
            }
            sums[column] = modulus.plus(old, (term & mask) * factor);
        }
    }

    @Override
    public void add(long column, int residue) {
        used.add((int) column);
        entries[(int) column] = modulus.plus(entries[(int) column], residue);
    }

    @Override
    public long lead() {
        for (lead = used.highest(); lead >= 0; lead = used.highest()) {
            fullWords = Math.min(fullWords, lead >> 6);
            entries[lead] = modulus.reduce(entries[lead] + dense.remove(lead));
            if (entries[lead] != 0) {
                break;
            }
            used.remove(lead);
        }
        return lead;
    }

    @Override
    public int leadResidue() {
        return (int) entries[lead];
    }

    @Override
    public void dropLead() {
        entries[lead] = 0;
        used.remove(lead);
    }

    @Override
    public void moveInto(SparseRow.Builder terms, long shift) {
        dense.moveInto(entries);
        fullWords = 0;
        for (int word = used.highestWord(); word >= 0; word = used.highestWord()) {
            long marks = used.removeWord(word);
            terms.addWord(entries, word << 6, marks == -1 ? nonZero(word << 6) : marks, 64L * word + shift);
        }
    }

    /** A bit for each of 64 entries that is not 0. */
    private long nonZero(int from) {
        long bits = 0;
        for (int i = 0; i < 64; i++) {
            bits |= (-entries[from + i] >>> 63) << i;
        }
        return bits;
    }
}
