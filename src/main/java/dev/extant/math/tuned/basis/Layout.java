package dev.extant.math.tuned.basis;

import dev.extant.math.linear.packed.PackedField;
import dev.extant.math.resolution.work.Account;
import dev.extant.math.resolution.work.Sequence;
import java.util.Arrays;

/**
 * How elements of a free module lie in memory. For a chosen c, the cut, the block of each word of B_c starts on a
 * machine word, so that B_c acts by adding runs of whole words. With c = 0 there is no padding.
 */
public final class Layout {

    private static final int[] NOWHERE = {};

    private final FreeBasis module;
    private final int cut;
    private final Subalgebras subalgebras;
    private final Letters letters;
    private final PackedField field;
    private final Account account;
    private final Sequence<Sequence<int[]>> offsets = new Sequence<>(m -> new Sequence<>(t -> measure(t, m)));
    private final Sequence<Sequence<int[]>> entries = new Sequence<>(m -> new Sequence<>(t -> count(t, m)));
    private final Sequence<int[][]> positions = new Sequence<>(this::locate);

    public Layout(FreeBasis module, int cut, Subalgebras subalgebras, Account account) {
        this.module = module;
        this.cut = cut;
        this.subalgebras = subalgebras;
        field = subalgebras.letters().field();
        this.account = account;
        letters = subalgebras.letters();
    }

    public FreeBasis module() {
        return module;
    }

    public BasisWords basisWords() {
        return subalgebras.tables().words();
    }

    public int cut() {
        return cut;
    }

    /** The machine words that an element of degree t takes. */
    public int words(int t) {
        return offsets(t, 0)[1];
    }

    public long[] zero(int t) {
        return new long[PackedField.padded(words(t))];
    }

    /** The machine word at which the block of each word of B_m starts, and then the end, for m up to the cut. */
    public int[] offsets(int t, int m) {
        return offsets.get(m).get(t);
    }

    /** The same as the indices of entries, in an element without padding. */
    public int[] entries(int t, int m) {
        return entries.get(m).get(t);
    }

    private int[] measure(int t, int m) {
        if (m < cut) {
            return coarsen(offsets(t, cut), m);
        }
        int[] starts = entries(t, cut);
        int[] result = allocate(m);
        for (int word = 1; word < result.length; word++) {
            result[word] = result[word - 1] + field.words(starts[word] - starts[word - 1]);
        }
        return result;
    }

    private int[] count(int t, int m) {
        if (m < cut) {
            return coarsen(entries(t, cut), m);
        }
        int[] degrees = subalgebras.degrees(cut);
        int[] sizes = new int[Math.min(degrees[degrees.length - 1], Math.max(0, t - module.bottom())) + 1];
        Arrays.setAll(sizes, n -> module.size(t - n, cut));
        int[] result = allocate(m);
        for (int word = 0; word < degrees.length; word++) {
            result[word + 1] = result[word] + (degrees[word] < sizes.length ? sizes[degrees[word]] : 0);
        }
        return result;
    }

    private int[] coarsen(int[] finest, int m) {
        int[] result = allocate(m);
        int stride = letters.dimension(cut) / letters.dimension(m);
        Arrays.setAll(result, word -> finest[word * stride]);
        return result;
    }

    private int[] allocate(int m) {
        account.charge(4L * letters.dimension(m) + 100);
        return new int[letters.dimension(m) + 1];
    }

    /** Lays out an element that is given without padding. */
    public long[] pad(int t, long[] plain) {
        long[] padded = zero(t);
        field.spreadRuns(plain, entries(t, cut), padded, offsets(t, cut));
        return padded;
    }

    /** The reverse. */
    public long[] unpad(int t, long[] padded) {
        long[] plain = field.zero(module.size(t, 0));
        int[] starts = offsets(t, cut);
        int[] to = entries(t, cut);
        for (int word = 0; word + 1 < to.length; word++) {
            field.addEntries(plain, to[word], padded, starts[word] * field.entriesPerWord(), to[word + 1] - to[word]);
        }
        return plain;
    }

    /** Where some basis elements of degree t stand, given their rising indices among the decomposables. */
    public int[] place(int t, int[] decomposables) {
        int[] starts = offsets(t, cut);
        int[] plain = entries(t, cut);
        int[] result = new int[decomposables.length];
        for (int word = 0, from = -module.generators(t), k = 0; k < result.length; word++) {
            int end = plain[word + 1] - module.generators(t);
            for (; k < result.length && decomposables[k] < end; k++) {
                result[k] = starts[word] * field.entriesPerWord() + decomposables[k] - from;
            }
            from = end;
        }
        return result;
    }

    /**
     * For each degree up to t that has generators, and each word, where the word times the first such generator stands
     * in degree t. It is followed by the same word times the others.
     */
    int[][] positions(int t) {
        return positions.get(t);
    }

    private int[][] locate(int t) {
        FreeBasis regular = subalgebras.tables().words().regular();
        int[] degrees = module.generatorDegrees();
        int[][] result = new int[module.degreesThrough(t)][];
        int[][] counts = new int[result.length][];
        account.charge(4L * module.size(t, 0) + 24L * result.length + 100);
        for (int k = 0; k < result.length; k++) {
            int size = regular.size(t - degrees[k], 0);
            result[k] = size == 0 ? NOWHERE : new int[size];
            counts[k] = regular.decomposables(t - degrees[k]);
        }
        for (int letter = 0; module.decomposables(t, letter) > 0; letter++) {
            if (module.startingWith(t, letter) > 0) {
                int[][] rests = positions(t - letters.degree(letter));
                int start =
                        letter < cut ? offsets(t, letter + 1)[1] * field.entriesPerWord() : module.size(t, letter + 1);
                for (int k = 0; k < rests.length; k++) {
                    if (letter < counts[k].length) {
                        int first = letter + 1 < counts[k].length ? counts[k][letter + 1] : 0;
                        shift(rests[k], start, result[k], first, counts[k][letter] - first);
                    }
                }
            }
        }
        return result;
    }

    private static void shift(int[] from, int by, int[] to, int first, int count) {
        for (int i = 0; i < count; i++) {
            to[first + i] = by + from[i];
        }
    }

    /** The positions for the generators of one degree. */
    public int[] positions(int t, int born) {
        return positions(t)[module.degreesThrough(born) - 1];
    }
}
