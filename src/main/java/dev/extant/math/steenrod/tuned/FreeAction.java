package dev.extant.math.steenrod.tuned;

import dev.extant.math.linear.packed.PackedField;
import dev.extant.math.linear.packed.SlicedRows;
import dev.extant.math.linear.packed.SparseMap;

/** The action of any letter on a free module, on many elements at once. */
final class FreeAction implements Action {
    private static final ThreadLocal<SlicedRows> SLICES = ThreadLocal.withInitial(SlicedRows::new);

    private final Layout layout;
    private final LetterTables tables;
    private final Workspace workspace;

    FreeAction(Layout layout, LetterTables tables, Workspace workspace) {
        this.layout = layout;
        this.tables = tables;
        this.workspace = workspace;
    }

    @Override
    public long bytes(int t) {
        return 24 + (long) Long.BYTES * PackedField.padded(layout.words(t));
    }

    @Override
    public long[][] times(int letter, int t, long[][] elements) {
        PackedField field = workspace.field();
        FreeModule module = layout.module();
        Words words = tables.words();
        int degree = t + words.letters().degree(letter);
        long[][] products = new long[elements.length][];
        SlicedRows slices = SLICES.get();
        for (int first = 0; first < elements.length; first += field.entriesPerWord()) {
            int count = Math.min(field.entriesPerWord(), elements.length - first);
            slices.load(field, elements, first, count, layout.words(degree));
            for (int born : module.generatorDegrees()) {
                if (born <= t && words.count(t - born) > 0 && words.count(degree - born) > 0) {
                    workspace.checkpoint();
                    SparseMap table = tables.times(letter, t - born);
                    int[] from = layout.positions(t, born);
                    int[] to = layout.positions(degree, born);
                    for (int generator = 0; generator < module.generators(born); generator++) {
                        slices.apply(table, from, to, generator);
                    }
                }
            }
            slices.store(field, products, first, count);
        }
        return products;
    }
}
