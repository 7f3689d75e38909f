package dev.extant.math.tuned.step;

import dev.extant.math.linear.packed.BlockMap;
import dev.extant.math.linear.packed.Bundles;
import dev.extant.math.linear.packed.EntrySelector;
import dev.extant.math.linear.packed.PackedField;
import dev.extant.math.tuned.basis.Layout;
import dev.extant.math.tuned.basis.Subalgebras;
import java.util.Arrays;
import java.util.List;

/** Makes the matrix of a differential modulo B_m in degree t, from the rows that are held for a higher cut. */
final class Projection {
    /** A word w in the letters from m up to the cut, and the index in the matrix of w times the first row. */
    record Multiples(int word, int first) {}

    private final Layout layout;
    private final boolean padded;
    private final Subalgebras subalgebras;
    private final PackedField field;
    private final EntrySelector selection;
    private final int t;
    private final int m;

    private final Bundles sources = new Bundles();
    private final Bundles images = new Bundles();

    /** @param selection the columns that are kept, among those with no letter of B_m as the rows have them */
    Projection(Layout layout, boolean padded, Subalgebras subalgebras, EntrySelector selection, int t, int m) {
        this.layout = layout;
        this.padded = padded;
        this.subalgebras = subalgebras;
        this.selection = selection;
        this.t = t;
        this.m = m;
        field = subalgebras.letters().field();
    }

    /** Writes the multiples of the rows of one degree. */
    void fill(long[][] matrix, int lower, long[][] rows, List<Multiples> words) {
        if (padded) {
            words.forEach(multiples -> fillPadded(matrix, lower, rows, multiples));
        } else if (lower == t) {
            for (int i = 0; i < rows.length; i++) {
                matrix[i] = selection.gather(rows[i], 0);
            }
        } else {
            for (int first = 0; first < rows.length; first += field.entriesPerWord()) {
                fillSliced(
                        matrix,
                        lower,
                        Arrays.copyOfRange(rows, first, Math.min(rows.length, first + field.entriesPerWord())),
                        first,
                        words);
            }
        }
    }

    private void fillPadded(long[][] matrix, int lower, long[][] rows, Multiples multiples) {
        long[] prefix = new long[layout.offsets(t, m)[1] + BlockMap.SLACK];
        BlockMap map = subalgebras.projection(m, layout.cut(), multiples.word());
        int[] offsets = layout.offsets(t, layout.cut());
        int[] lowerOffsets = layout.offsets(lower, layout.cut());
        for (int i = 0; i < rows.length; i++) {
            Arrays.fill(prefix, 0);
            map.addImage(prefix, offsets, rows[i], lowerOffsets);
            matrix[multiples.first() + i] = selection.gather(prefix, 0);
        }
    }

    private void fillSliced(long[][] matrix, int lower, long[][] rows, int first, List<Multiples> words) {
        int length = field.words(layout.module().size(t, m));
        long[][] plain = new long[rows.length][PackedField.padded(length)];
        sources.clear(field, true, rows.length, rows[0].length);
        sources.set(rows, row -> true);
        for (Multiples multiples : words) {
            images.clear(field, true, rows.length, length);
            images.addImages(
                    subalgebras.projection(m, layout.cut(), multiples.word()),
                    layout.entries(t, layout.cut()),
                    sources,
                    layout.entries(lower, layout.cut()));
            images.get(plain);
            for (int i = 0; i < rows.length; i++) {
                matrix[multiples.first() + first + i] = selection.gather(plain[i], 0);
            }
        }
    }
}
