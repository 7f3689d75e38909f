package dev.extant.math.linear.packed;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A linear map with few terms in the image of each basis element. */
public final class SparseMap {
    private static final int[] ALL_ONES = {};
    private static final byte[] NO_STEPS = {};

    private final PackedField field;
    private final int[] starts;
    private final int[] targets;
    private final int[] coefficients;

    /** Over F_2, how far each term's source lies past that of the term before. Made on first use. */
    private volatile byte @Nullable [] steps;

    private SparseMap(PackedField field, int[] starts, int[] targets, int[] coefficients) {
        this.field = field;
        this.starts = starts;
        this.targets = targets;
        this.coefficients = coefficients;
    }

    public int sources() {
        return starts.length - 1;
    }

    /** The terms of a source's image are numbered from its start to the next one's. */
    public int start(int source) {
        return starts[source];
    }

    public int target(int term) {
        return targets[term];
    }

    public int coefficient(int term) {
        return coefficients.length == 0 ? 1 : coefficients[term];
    }

    public long bytes() {
        return 4L * (starts.length + coefficients.length) + 5L * targets.length + 100;
    }

    /** Applies the map to a word for each source, and adds to a word for each target, from {@code first} on. */
    void spread(long[] words, long[] sums, int first) {
        byte[] known = coefficients.length == 0 ? steps() : NO_STEPS;
        // One flat loop: images are so short that a loop for each would spend its time on mispredicted exits.
        for (int term = 0, source = 0; term < known.length; term++) {
            source += known[term];
            sums[first + targets[term]] ^= words[source];
        }
        if (known.length == 0) {
            spreadBySource(words, sums, first);
        }
    }

    private void spreadBySource(long[] words, long[] sums, int first) {
        for (int source = 0; source < sources(); source++) {
            long word = words[source];
            for (int term = starts[source], end = word == 0 ? 0 : starts[source + 1]; term < end; term++) {
                int at = first + targets[term];
                sums[at] = field.plus(sums[at], word, coefficient(term));
            }
        }
    }

    /** Empty if some step is too long for a byte. */
    private byte[] steps() {
        byte[] known = steps;
        if (known == null) {
            known = new byte[targets.length];
            for (int source = 0, last = 0; source < sources() && known.length > 0; source++) {
                if (starts[source] < starts[source + 1]) {
                    known[starts[source]] = (byte) (source - last);
                    known = source - last > Byte.MAX_VALUE ? NO_STEPS : known;
                    last = source;
                }
            }
            steps = known;
        }
        return known;
    }

    /** Collects the images in the order of their sources. */
    public static final class Builder {
        private final PackedField field;
        private final int[] starts;
        private int[] targets;
        private int[] coefficients;
        private int source;
        private int terms;

        public Builder(PackedField field, int sources) {
            this.field = field;
            starts = new int[sources + 1];
            targets = new int[sources + 16];
            coefficients = field.p() == 2 ? ALL_ONES : new int[targets.length];
        }

        /** Adds a term, with a new target, to the current image. */
        public void add(int target, int coefficient) {
            if (terms == targets.length) {
                targets = Arrays.copyOf(targets, 2 * terms);
                coefficients = field.p() == 2 ? ALL_ONES : Arrays.copyOf(coefficients, 2 * terms);
            }
            if (coefficients.length > 0) {
                coefficients[terms] = coefficient;
            }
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
            return new SparseMap(
                    field,
                    starts,
                    Arrays.copyOf(targets, terms),
                    field.p() == 2 ? ALL_ONES : Arrays.copyOf(coefficients, terms));
        }
    }
}
