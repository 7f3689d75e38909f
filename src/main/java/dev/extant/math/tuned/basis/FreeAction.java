package dev.extant.math.tuned.basis;

import dev.extant.math.linear.packed.PackedField;
import dev.extant.math.linear.packed.SlicedRows;
import dev.extant.math.linear.packed.SparseMap;
import dev.extant.math.resolution.work.Workspace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The action of any letter on a free module, on many elements at once. */
public final class FreeAction implements Action {
    /** A thread that multiplies asks only for tables and positions meanwhile, and neither multiplies rows. */
    private static final ThreadLocal<SlicedRows> SLICES = ThreadLocal.withInitial(SlicedRows::new);

    private final Layout layout;
    private final FreeBasis module;
    private final LetterTables tables;
    private final Workspace workspace;
    private final PackedField field;

    public FreeAction(Layout layout, LetterTables tables, Workspace workspace) {
        this.layout = layout;
        this.tables = tables;
        this.workspace = workspace;
        module = layout.module();
        field = tables.words().letters().field();
    }

    @Override
    public long bytes(int t) {
        return 24 + (long) Long.BYTES * PackedField.padded(layout.words(t));
    }

    @Override
    public long[][] multiply(int t, List<Factors> factors) {
        List<long[]> elements = new ArrayList<>();
        factors.forEach(some -> Collections.addAll(elements, some.elements()));
        long[][] products = new long[elements.size()][];
        SlicedRows slices = SLICES.get();
        for (int first = 0; first < products.length; first += field.entriesPerWord()) {
            int end = Math.min(products.length, first + field.entriesPerWord());
            slices.load(field, elements.subList(first, end), module.size(t, 0));
            int start = 0;
            for (Factors some : factors) {
                int from = Math.max(first, start);
                start += some.elements().length;
                if (from < Math.min(end, start)) {
                    apply(slices, slices.lanes(from - first, Math.min(end, start) - from), some.letter(), t);
                }
            }
            arrange(slices, t);
            slices.store(field, layout.words(t), products, first, end - first);
        }
        return products;
    }

    /** The products' columns go by generator, and then by word. */
    private void apply(SlicedRows slices, long lanes, int letter, int t) {
        workspace.checkpoint();
        int lower = t - tables.words().letters().degree(letter);
        int[] degrees = module.generatorDegrees();
        int[][] from = layout.positions(lower);
        int[][] to = layout.positions(t);
        for (int k = 0, column = 0; k < from.length; k++) {
            if (from[k].length > 0 && to[k].length > 0) {
                SparseMap table = tables.times(letter, lower - degrees[k]);
                for (int generator = 0; generator < module.generators(degrees[k]); generator++) {
                    slices.apply(table, lanes, from[k], generator, column + generator * to[k].length);
                }
            }
            column += module.generators(degrees[k]) * to[k].length;
        }
    }

    private void arrange(SlicedRows slices, int t) {
        slices.arrange(layout.words(t));
        int[] degrees = module.generatorDegrees();
        int[][] to = layout.positions(t);
        for (int k = 0, column = 0; k < to.length; k++) {
            for (int generator = 0; to[k].length > 0 && generator < module.generators(degrees[k]); generator++) {
                slices.place(column, to[k], generator);
                column += to[k].length;
            }
        }
    }
}
