package dev.extant.math.linear.packed;

import org.jspecify.annotations.Nullable;

/** The terms of a {@link SparseMap} whose targets lie in one page. */
final class SparsePage {
    /** At a small odd prime, all non-zero multiples of each source's word are made once. */
    static final int MOST_MULTIPLES = 6;

    /** Images shorter than this go in one flat loop: a loop for each would spend its time on mispredicted exits. */
    private static final int SHORT_IMAGE = 16;

    /** The terms of a source's image are numbered from its start to the next one's. */
    final int[] starts;

    final char[] targets;

    /** Empty over F_2. */
    final int[] coefficients;

    final boolean flat;

    private final PackedField field;

    /** For the flat loop, the word that each term takes. Made on first use. */
    private volatile char @Nullable [] picks;

    SparsePage(PackedField field, int sources, int terms) {
        this.field = field;
        starts = new int[sources + 1];
        targets = new char[terms];
        coefficients = new int[field.p() == 2 ? 0 : terms];
        flat = terms < (long) SHORT_IMAGE * sources
                && field.p() <= MOST_MULTIPLES + 1
                && sources * (field.p() - 1L) <= Character.MAX_VALUE;
    }

    int coefficient(int term) {
        return coefficients.length == 0 ? 1 : coefficients[term];
    }

    long bytes() {
        return 100 + 4L * (starts.length + coefficients.length) + (flat ? 4L : 2L) * targets.length;
    }

    /** See {@link SparseMap#spread}. The targets count from {@code first}. */
    void spread(long[] words, long[] sums, int first) {
        if (field.p() == 2) {
            xor(words, 0, sums, first);
        } else if (flat) {
            addFlat(picks(), words, sums, first);
        } else {
            addBySource(words, sums, first);
        }
    }

    /** The same over F_2, where the sources count from {@code start}. */
    void xor(long[] words, int start, long[] sums, int first) {
        if (flat) {
            xorFlat(picks(), words, start, sums, first);
        } else {
            xorBySource(words, start, sums, first);
        }
    }

    /** The same modulo 4, for sums whose twos lie so far after their ones. */
    void addModFour(long[] words, int start, long[] sums, int first, int twos) {
        for (int source = 0; source < starts.length - 1; source++) {
            long word = words[start + source];
            for (int term = starts[source], end = starts[source + 1]; term < end; term++) {
                int at = first + targets[term];
                sums[at + twos] ^= sums[at] & word;
                sums[at] ^= word;
            }
        }
    }

    private void xorFlat(char[] from, long[] words, int start, long[] sums, int first) {
        for (int term = 0; term < from.length; term++) {
            sums[first + targets[term]] ^= words[start + from[term]];
        }
    }

    private void xorBySource(long[] words, int start, long[] sums, int first) {
        for (int source = 0; source < starts.length - 1; source++) {
            long word = words[start + source];
            for (int term = starts[source], end = word == 0 ? 0 : starts[source + 1]; term < end; term++) {
                sums[first + targets[term]] ^= word;
            }
        }
    }

    private void addFlat(char[] from, long[] words, long[] sums, int first) {
        int sources = starts.length - 1;
        for (int done = sources; done < (field.p() - 1) * sources; done += sources) {
            for (int source = 0; source < sources; source++) {
                words[done + source] = field.sum(words[done - sources + source], words[source]);
            }
        }
        for (int term = 0; term < from.length; term++) {
            int at = first + targets[term];
            sums[at] = field.sum(sums[at], words[from[term]]);
        }
    }

    private void addBySource(long[] words, long[] sums, int first) {
        for (int source = 0; source < starts.length - 1; source++) {
            long word = words[source];
            for (int term = starts[source], end = word == 0 ? 0 : starts[source + 1]; term < end; term++) {
                int at = first + targets[term];
                sums[at] = field.plus(sums[at], word, coefficients[term]);
            }
        }
    }

    char[] picks() {
        char[] known = picks;
        if (known == null) {
            known = new char[targets.length];
            for (int source = 0; source < starts.length - 1; source++) {
                for (int term = starts[source]; term < starts[source + 1]; term++) {
                    known[term] = (char) (source + (coefficient(term) - 1) * (starts.length - 1));
                }
            }
            picks = known;
        }
        return known;
    }
}
