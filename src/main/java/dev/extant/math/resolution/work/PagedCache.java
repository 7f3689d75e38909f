package dev.extant.math.resolution.work;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Remembered values by index, taking memory only near the indices in use. It has no locks: a write that races with
 * another may be lost, so values must be ones that can be found again, and safe to publish through a plain write.
 */
public final class PagedCache<T> {
    private static final int PAGE = 64;
    private static final int MAX_PAGES = 1 << 14;

    /** Null where nothing is put, as are the entries of a page. */
    private final Object[][] pages;

    private final Map<Long, T> beyondPages = new ConcurrentHashMap<>();
    private final LongConsumer allocating;

    /**
     * @param size a guess at the number of indices
     * @param allocating told of the bytes that the table itself is about to take
     */
    public PagedCache(long size, LongConsumer allocating) {
        // Of very many indices, those in use are too far apart to share pages.
        int count = size > PAGE * PAGE * MAX_PAGES ? 0 : (int) Math.min(size / PAGE + 1, MAX_PAGES);
        allocating.accept(120 + 4L * count);
        this.pages = new Object[count][];
        this.allocating = allocating;
    }

    @SuppressWarnings("unchecked") // Only put writes to the pages.
    public @Nullable T get(long index) {
        long number = index >>> 6;
        if (number >= pages.length) {
            return beyondPages.get(index);
        }
        Object[] page = pages[(int) number];
        return page == null ? null : (T) page[(int) index & (PAGE - 1)];
    }

    public void put(long index, T value) {
        long number = index >>> 6;
        if (number >= pages.length) {
            allocating.accept(72);
            beyondPages.put(index, value);
            return;
        }
        Object[] page = pages[(int) number];
        if (page == null) {
            allocating.accept(16 + 4 * PAGE);
            page = new Object[PAGE];
            pages[(int) number] = page;
        }
        page[(int) index & (PAGE - 1)] = value;
    }
}
