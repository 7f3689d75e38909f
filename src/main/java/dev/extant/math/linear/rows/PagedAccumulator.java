package dev.extant.math.linear.rows;

import java.util.Arrays;
import java.util.function.LongConsumer;

/**
 * For wide, sparse rows: entries as in {@link ArrayAccumulator}, but only in the pages of 64 columns that are in use.
 * Each of those borrows a slot, and the slot freed last is lent first, so the entries stay in cache.
 */
final class PagedAccumulator implements Accumulator {
    static final int MAX_WIDTH = 1 << 28;

    private final Modulus modulus;
    private final LongConsumer scratch;
    /** By page. Slot 0 stands for none. */
    private int[] slots = new int[0];

    private Marks pages = new Marks(0);
    private long[] entries = new long[64];
    /** By slot, a bit for each entry in use. */
    private long[] used = new long[1];

    private int[] free = new int[0];
    private int freeCount;
    private int lead;

    PagedAccumulator(Modulus modulus, LongConsumer scratch) {
        this.modulus = modulus;
        this.scratch = scratch;
    }

    /** Makes room while the sum is zero. */
    PagedAccumulator widened(int width) {
        if (width > 64 * slots.length) {
            int capacity = Math.max(4096, Integer.highestOneBit(width - 1) >> 5);
            scratch.accept(5L * (capacity - slots.length));
            slots = new int[capacity];
            pages = new Marks(capacity);
        }
        return this;
    }

    @Override
    public void add(Row row, int factor, long shift) {
        int bits = modulus.bits;
        long mask = (1L << bits) - 1;
        for (long term : SparseRow.of(row).terms) {
            addProduct((int) ((term >>> bits) + shift), (term & mask) * factor);
        }
    }

    @Override
    public void add(long column, int residue) {
        addProduct((int) column, residue);
    }

    private void addProduct(int column, long product) {
        int slot = slots[column >> 6];
        if (slot == 0) {
            if (freeCount == 0) {
                doubleSlots();
            }
            slot = free[--freeCount];
            slots[column >> 6] = slot;
            pages.add(column >> 6);
        }
        used[slot] |= 1L << column;
        int place = (slot << 6) | (column & 63);
        entries[place] = modulus.plus(entries[place], product);
    }

    private void doubleSlots() {
        int count = used.length;
        scratch.accept(524L * count);
        entries = Arrays.copyOf(entries, 128 * count);
        used = Arrays.copyOf(used, 2 * count);
        free = new int[2 * count];
        for (int slot = 2 * count - 1; slot >= count; slot--) {
            free[freeCount++] = slot;
        }
    }

    @Override
    public long lead() {
        for (int page = pages.highest(); page >= 0; page = pages.highest()) {
            int slot = slots[page];
            while (used[slot] != 0) {
                lead = (slot << 6) | Marks.highestBit(used[slot]);
                entries[lead] = modulus.reduce(entries[lead]);
                if (entries[lead] != 0) {
                    return 64L * page + (lead & 63);
                }
                dropLead();
            }
            release(page);
        }
        return -1;
    }

    @Override
    public int leadResidue() {
        return (int) entries[lead];
    }

    @Override
    public void dropLead() {
        entries[lead] = 0;
        used[lead >> 6] &= ~(1L << lead);
    }

    @Override
    public void moveInto(SparseRow.Builder terms, long shift) {
        for (int page = pages.highest(); page >= 0; page = pages.highest()) {
            int slot = slots[page];
            terms.addWord(entries, slot << 6, used[slot], 64L * page + shift);
            used[slot] = 0;
            release(page);
        }
    }

    private void release(int page) {
        free[freeCount++] = slots[page];
        slots[page] = 0;
        pages.remove(page);
    }
}
