package dev.extant.math.tuned.step;

import dev.extant.math.linear.packed.Bundles;
import dev.extant.math.linear.packed.PackedField;
import dev.extant.math.tuned.basis.FreeBasis;
import dev.extant.math.tuned.basis.Layout;
import dev.extant.math.tuned.basis.Letters;
import dev.extant.math.tuned.basis.Subalgebras;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Applies a module map to batches of elements, by Horner's rule over the letters up to the cut and the stored rows
 * beyond it.
 */
public final class Evaluation {
    private static final int LARGEST_BATCH = 96;

    /** The sums of a batch take about so many machine words at most. */
    private static final int BATCH_WORDS = 1 << 21;

    private final FreeBasis source;
    private final Layout layout;
    private final Rows rows;
    private final Subalgebras subalgebras;
    private final Letters letters;
    private final PackedField field;
    private final boolean padded;
    private final Buffers buffers = BUFFERS.get();

    /** An evaluation asks for rows and tables meanwhile, and neither of those evaluates. */
    private static final ThreadLocal<Buffers> BUFFERS = ThreadLocal.withInitial(Buffers::new);

    /** Those of the sums are one for each depth of Horner's rule. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Buffers(long[][] vectors, List<Bundles> sums) {
        Buffers() {
            this(new long[LARGEST_BATCH][0], new ArrayList<>());
        }
    }

    /**
     * For this thread.
     *
     * @param layout that of the target
     * @param padded whether the rows are in that layout, or have no padding
     */
    public Evaluation(FreeBasis source, Layout layout, Rows rows, boolean padded, Subalgebras subalgebras) {
        this.padded = padded;
        this.subalgebras = subalgebras;
        field = subalgebras.letters().field();
        this.source = source;
        this.layout = layout;
        this.rows = rows;
        letters = subalgebras.letters();
    }

    /** How many of so many elements of degree t to take in one batch. */
    public int batch(int t, int count) {
        if (!padded) {
            return Math.min(count, Long.SIZE);
        }
        int most = Math.max(8, Math.min(LARGEST_BATCH, BATCH_WORDS / (1 + layout.words(t))));
        int batches = (count + most - 1) / most;
        return (count + batches - 1) / batches;
    }

    /** d of elements of degree t with no letter of B_m. The results are laid out like the rows, and last until this thread's next call. */
    public long[][] apply(int t, int m, long[][] elements) {
        if (m == layout.cut()) {
            return product(t, elements, 0);
        }
        Bundles total = cleared(0, elements.length, t);
        add(total, elements, t, m, 0, 0, 1);
        long[][] results = zeros(elements.length, t);
        total.get(results);
        return results;
    }

    /** Those of a row. */
    private int words(int t) {
        return padded ? layout.words(t) : field.words(layout.module().size(t, 0));
    }

    private int[] offsets(int t, int m) {
        return padded ? layout.offsets(t, m) : layout.entries(t, m);
    }

    /**
     * Adds d of the part of each element that starts at an index and stands for words in this letter and later ones.
     *
     * @param power how often this letter has been taken off the words already
     */
    private void add(Bundles sum, long[][] elements, int t, int letter, int power, int index, int depth) {
        if (letter == layout.cut()) {
            boolean[] involved = involved(elements, index, index + source.size(t, letter));
            if (ArrayUtils.contains(involved, true)) {
                sum.set(product(t, elements, index), k -> involved[k]);
            }
            return;
        }
        add(sum, elements, t, letter + 1, 0, index, depth);

        int lower = t - letters.degree(letter);
        int start = index + source.size(t, letter + 1);
        int end = start;
        for (int e = power + 1, n = lower; e < letters.order(letter) && n >= source.bottom(); e++) {
            end += source.size(n, letter + 1);
            n -= letters.degree(letter);
        }
        if (ArrayUtils.contains(involved(elements, start, end), true)) {
            Bundles inner = cleared(depth, elements.length, lower);
            add(inner, elements, lower, letter, power + 1, start, depth + 1);
            sum.addImages(subalgebras.letter(letter), offsets(t, letter + 1), inner, offsets(lower, letter + 1));
        }
    }

    /** Which elements have a term within a range of indices. */
    private boolean[] involved(long[][] elements, int start, int end) {
        boolean[] involved = new boolean[elements.length];
        for (int k = 0; k < elements.length; k++) {
            involved[k] = field.next(elements[k], start, end) < end;
        }
        return involved;
    }

    /** The combinations of the rows of degree t whose coefficients start at an index. */
    private long[][] product(int t, long[][] elements, int index) {
        long[][] products = zeros(elements.length, t);
        field.addCombinations(products, elements, index, rows.all(t));
        return products;
    }

    private Bundles cleared(int depth, int count, int t) {
        if (depth == buffers.sums().size()) {
            buffers.sums().add(new Bundles());
        }
        buffers.sums().get(depth).clear(field, !padded, count, words(t));
        return buffers.sums().get(depth);
    }

    private long[][] zeros(int count, int t) {
        long[][] pool = buffers.vectors();
        int length = PackedField.padded(words(t));
        for (int k = 0; k < count; k++) {
            if (pool[k].length < length) {
                pool[k] = new long[length + length / 4];
            } else {
                Arrays.fill(pool[k], 0, length, 0);
            }
        }
        return Arrays.copyOf(pool, count);
    }
}
