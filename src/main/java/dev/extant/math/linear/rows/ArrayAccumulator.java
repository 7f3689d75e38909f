package dev.extant.math.linear.rows;

import java.util.function.LongConsumer;

/**
 * One long for each column, reduced modulo p only when it is read. The entries in use are marked, so the cost follows
 * the number of terms and not the width.
 */
final class ArrayAccumulator implements Accumulator {
    static final int MAX_WIDTH = 1 << 17;

    /** A row of so many terms, with one in every {@link #DENSE_GAP} columns, marks all the columns that it spans. */
    private static final int DENSE_TERMS = 32;

    private static final int DENSE_GAP = 6;

    private final Modulus modulus;
    private final LongConsumer scratch;
    private long[] entries = new long[0];
    private Marks used = new Marks(0);
    private int lead;

    ArrayAccumulator(Modulus modulus, LongConsumer scratch) {
        this.modulus = modulus;
        this.scratch = scratch;
    }

    /** Makes room while the sum is zero. */
    ArrayAccumulator widened(int width) {
        if (width > entries.length) {
            int capacity = Math.max(4096, Integer.highestOneBit(width - 1) << 1);
            scratch.accept(9L * (capacity - entries.length));
            entries = new long[capacity];
            used = new Marks(capacity);
        }
        return this;
    }

    @Override
    public void add(Row row, int factor, long shift) {
        long[] terms = SparseRow.of(row).terms;
        int bits = modulus.bits;
        if (terms.length >= DENSE_TERMS && bits <= 16 && shift == 0) {
            int high = (int) (terms[0] >>> bits);
            int low = (int) (terms[terms.length - 1] >>> bits);
            if (high - low < DENSE_GAP * terms.length) {
                for (int word = low >> 6; word <= high >> 6; word++) {
                    used.addWord(word, -1);
                }
                addUnmarked(entries, terms, bits, factor);
                return;
            }
        }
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

    /** Products below 2^32 cannot overflow: no sum has 2^31 rows. */
    private static void addUnmarked(long[] sums, long[] terms, int bits, long factor) {
        long mask = (1L << bits) - 1;
        for (long term : terms) {
            sums[(int) (term >>> bits)] += (term & mask) * factor;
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
            entries[lead] = modulus.reduce(entries[lead]);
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
        for (int word = used.highestWord(); word >= 0; word = used.highestWord()) {
            terms.addWord(entries, word << 6, used.removeWord(word), (word << 6) + shift);
        }
    }
}
