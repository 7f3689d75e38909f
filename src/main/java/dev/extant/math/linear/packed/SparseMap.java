package dev.extant.math.linear.packed;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * A linear map with few terms in the image of each basis element. A target takes sixteen bits, so the terms are filed
 * in <em>pages</em> of 2^16 targets.
 */
public final class SparseMap {
    /** Takes a basis element with its non-zero coefficient. */
    public interface Terms {
        void accept(int index, int coefficient);
    }

    static final int PAGE_BITS = Character.SIZE;

    final SparsePage[] pages;
    private final int sources;

    private SparseMap(SparsePage[] pages, int sources) {
        this.pages = pages;
        this.sources = sources;
    }

    public int sources() {
        return sources;
    }

    /** Reports the image of one source. */
    public void forEach(int source, Terms terms) {
        for (int k = 0; k < pages.length; k++) {
            SparsePage page = pages[k];
            for (int term = page.starts[source]; term < page.starts[source + 1]; term++) {
                terms.accept((k << PAGE_BITS) + page.targets[term], page.coefficient(term));
            }
        }
    }

    public long bytes() {
        return 100 + Stream.of(pages).mapToLong(SparsePage::bytes).sum();
    }

    /**
     * Applies the map to a word for each source, and adds to a word for each target.
     *
     * @param words with room for {@link SparsePage#MOST_MULTIPLES} words for each source, which may be overwritten
     */
    void spread(long[] words, long[] sums) {
        for (int k = 0; k < pages.length; k++) {
            pages[k].spread(words, sums, k << PAGE_BITS);
        }
    }

    /** Over F_2: adds the image of a slice that starts at one index to the slice that starts at another. */
    public void xor(long[] sums, int to, long[] words, int from) {
        for (int k = 0; k < pages.length; k++) {
            pages[k].xor(words, from, sums, to + (k << PAGE_BITS));
        }
    }

    /** Collects the images in the order of their sources. */
    public static final class Builder {
        private final PackedField field;
        private final int[] starts;
        private int[] targets;
        private int[] coefficients;
        private int source;
        private int terms;
        private int highest = -1;

        public Builder(PackedField field, int sources) {
            this.field = field;
            starts = new int[sources + 1];
            targets = new int[sources + 16];
            coefficients = new int[field.p() == 2 ? 0 : targets.length];
        }

        /** Adds a term, with a new target, to the current image. */
        public void add(int target, int coefficient) {
            if (terms == targets.length) {
                targets = Arrays.copyOf(targets, 2 * terms);
                coefficients = Arrays.copyOf(coefficients, 2 * coefficients.length);
            }
            if (coefficients.length > 0) {
                coefficients[terms] = coefficient;
            }
            highest = Math.max(highest, target);
            targets[terms++] = target;
        }

        public void endImage() {
            starts[++source] = terms;
        }

        /** Adds images that are the last one with every target moved up by 1, 2, …, count. */
        public void repeatShifted(int count) {
            int from = starts[source - 1];
            int to = starts[source];
            for (int shift = 1; shift <= count; shift++) {
                for (int term = from; term < to; term++) {
                    add(targets[term] + shift, coefficients.length == 0 ? 1 : coefficients[term]);
                }
                endImage();
            }
        }

        public SparseMap build() {
            SparsePage[] pages = new SparsePage[(highest >> PAGE_BITS) + 1];
            Arrays.setAll(pages, this::page);
            return new SparseMap(pages, starts.length - 1);
        }

        private SparsePage page(int number) {
            int size = 0;
            for (int term = 0; term < terms; term++) {
                size += targets[term] >> PAGE_BITS == number ? 1 : 0;
            }
            SparsePage page = new SparsePage(field, starts.length - 1, size);
            for (int from = 0, next = 0; from < source; from++) {
                for (int term = starts[from]; term < starts[from + 1]; term++) {
                    if (targets[term] >> PAGE_BITS == number) {
                        if (coefficients.length > 0) {
                            page.coefficients[next] = coefficients[term];
                        }
                        page.targets[next++] = (char) targets[term];
                    }
                }
                page.starts[from + 1] = next;
            }
            return page;
        }
    }
}
