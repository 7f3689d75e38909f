package dev.extant.math.tuned.step;

import dev.extant.math.linear.packed.BlockMap;
import dev.extant.math.linear.packed.PackedField;
import dev.extant.math.tuned.basis.FreeBasis;
import dev.extant.math.tuned.basis.Layout;
import dev.extant.math.tuned.basis.Letters;
import dev.extant.math.tuned.basis.Subalgebras;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Applies a module map to batches of elements, by Horner's rule over the letters up to the cut and the stored rows
 * beyond it. One thread uses one instance, whose buffers it keeps.
 */
public final class Evaluation {
    /** The most elements in a batch. */
    public static final int BATCH = 24;

    private final FreeBasis source;
    private final Layout layout;
    private final Rows rows;
    private final Subalgebras subalgebras;
    private final Letters letters;
    private final PackedField field;
    private final List<long[][]> buffers = new ArrayList<>();

    /** @param layout that of the target */
    public Evaluation(FreeBasis source, Layout layout, Rows rows, Subalgebras subalgebras) {
        this.subalgebras = subalgebras;
        field = subalgebras.letters().field();
        this.source = source;
        this.layout = layout;
        this.rows = rows;
        letters = subalgebras.letters();
    }

    /** d of elements of degree t with no letter of B_m. The results last until the next call. */
    public long[][] apply(int t, int m, long[][] elements) {
        long[][] sums = cleared(0, elements.length, t);
        add(sums, elements, t, m, 0, 0, 1);
        return sums;
    }

    /**
     * Adds d of the part of each element that starts at an index and stands for words in this letter and later ones.
     *
     * @param power how often this letter has been taken off the words already
     */
    private void add(long[][] sums, long[][] elements, int t, int letter, int power, int index, int depth) {
        if (letter == layout.cut()) {
            if (source.size(t, letter) > 0) {
                field.addCombinations(sums, elements, index, rows.all(t));
            }
            return;
        }
        add(sums, elements, t, letter + 1, 0, index, depth);

        int lower = t - letters.degree(letter);
        int start = index + source.size(t, letter + 1);
        int end = start;
        for (int e = power + 1, n = lower; e < letters.order(letter) && n >= source.bottom(); e++) {
            end += source.size(n, letter + 1);
            n -= letters.degree(letter);
        }
        int[] involved = new int[elements.length];
        int count = 0;
        for (int k = 0; k < elements.length; k++) {
            if (field.next(elements[k], start, end) < end) {
                involved[count++] = k;
            }
        }
        if (count > 0) {
            long[][] some = new long[count][];
            Arrays.setAll(some, k -> elements[involved[k]]);
            long[][] inner = cleared(depth, count, lower);
            add(inner, some, lower, letter, power + 1, start, depth + 1);
            BlockMap times = subalgebras.letter(letter);
            int[] offsets = layout.offsets(t, letter + 1);
            int[] lowerOffsets = layout.offsets(lower, letter + 1);
            for (int k = 0; k < count; k++) {
                times.addImage(sums[involved[k]], offsets, inner[k], lowerOffsets);
            }
        }
    }

    private long[][] cleared(int depth, int count, int t) {
        if (depth == buffers.size()) {
            buffers.add(new long[BATCH][0]);
        }
        long[][] pool = buffers.get(depth);
        int length = PackedField.padded(layout.words(t));
        for (int k = 0; k < count; k++) {
            if (pool[k].length < length) {
                pool[k] = new long[length];
            } else {
                Arrays.fill(pool[k], 0, length, 0);
            }
        }
        return Arrays.copyOf(pool, count);
    }
}
