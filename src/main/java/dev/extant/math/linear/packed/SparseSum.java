package dev.extant.math.linear.packed;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * As many sums as a word has entries, each in its <em>lane</em>, with few terms in a large space. They cost only as much
 * to read and to clear as they have terms, and a term that several share costs once.
 */
public final class SparseSum {
    private final PackedField field;
    private final long[] values;

    /** The indices that have become non-zero, some of them more than once. */
    private int[] touched = new int[64];

    private int count;

    public SparseSum(PackedField field, int dimension) {
        this.field = field;
        values = new long[dimension];
    }

    /** Adds a basis element to one lane. */
    public void add(int lane, int index) {
        reserve(1);
        touched[count] = index;
        count += values[index] == 0 ? 1 : 0;
        values[index] = field.plus(values[index], field.single(lane, 1), 1);
    }

    private void reserve(int more) {
        if (count + more >= touched.length) {
            touched = Arrays.copyOf(touched, 2 * (count + more));
        }
    }

    /** Adds a non-zero multiple of the image of other sums, which were made by {@link #add} alone. */
    public void addImage(SparseMap map, SparseSum other, int scalar) {
        for (int i = 0; i < other.count; i++) {
            addImage(map, other.touched[i], field.plus(0, other.values[other.touched[i]], scalar));
        }
    }

    /** Adds the image of any other sums, and leaves those zero. */
    public void takeImage(SparseMap map, SparseSum other) {
        for (int i = 0; i < other.count; i++) {
            long word = other.take(i);
            if (word != 0) {
                addImage(map, other.touched[i], word);
            }
        }
        other.count = 0;
    }

    private void addImage(SparseMap map, int source, long word) {
        for (int k = 0; k < map.pages.length; k++) {
            SparsePage page = map.pages[k];
            int start = page.starts[source];
            int end = page.starts[source + 1];
            reserve(end - start);
            int size = count;
            for (int term = start; term < end; term++) {
                int index = (k << SparseMap.PAGE_BITS) + page.targets[term];
                long before = values[index];
                touched[size] = index;
                size += (int) (((before - 1) & ~before) >>> 63);
                values[index] = page.coefficients.length == 0
                        ? before ^ word
                        : field.plus(before, word, page.coefficients[term]);
            }
            count = size;
        }
    }

    private long take(int i) {
        long word = values[touched[i]];
        values[touched[i]] = 0;
        return word;
    }

    public void clear() {
        while (count > 0) {
            values[touched[--count]] = 0;
        }
    }

    /**
     * Makes the first lanes the next images of a map, and leaves zero.
     *
     * @param after hears of each lane once its image is ended
     */
    public void drain(SparseMap.Builder map, int lanes, IntConsumer after) {
        long[] words = new long[count];
        int[] ends = new int[lanes + 1];
        for (int i = 0; i < count; i++) {
            words[i] = take(i);
            for (long rest = words[i]; rest != 0; rest &= ~field.mask(field.firstPlace(rest))) {
                ends[field.firstPlace(rest) + 1]++;
            }
        }
        for (int lane = 0; lane < lanes; lane++) {
            ends[lane + 1] += ends[lane];
        }
        int[] byLane = new int[ends[lanes]];
        for (int i = 0; i < count; i++) {
            for (long rest = words[i]; rest != 0; rest &= ~field.mask(field.firstPlace(rest))) {
                byLane[ends[field.firstPlace(rest)]++] = i;
            }
        }
        for (int lane = 0, next = 0; lane < lanes; lane++) {
            for (; next < ends[lane]; next++) {
                map.add(touched[byLane[next]], field.entry(words[byLane[next]], lane));
            }
            map.endImage();
            after.accept(lane);
        }
        count = 0;
    }
}
