package dev.extant.math.tuned.basis;

import dev.extant.math.linear.packed.PackedField;
import dev.extant.math.linear.packed.SlicedRows;
import dev.extant.math.linear.packed.SparseMap;
import dev.extant.math.resolution.work.Sequence;
import dev.extant.math.resolution.work.Workspace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The action of any letter on a free module, on many elements at once. */
public final class FreeAction implements Action {
    /** A thread that multiplies asks only for tables and positions meanwhile, and neither multiplies rows. */
    private static final ThreadLocal<SlicedRows> SLICES = ThreadLocal.withInitial(SlicedRows::new);

    /** The lanes that one letter multiplies, with its tables and the degree and positions of their elements. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Lanes(long bits, Sequence<SparseMap> tables, int degree, int[][] positions) {}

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
        long[][] rows = elements.toArray(new long[0][]);
        SlicedRows slices = SLICES.get();
        for (int first = 0; first < rows.length; first += field.entriesPerWord()) {
            workspace.checkpoint();
            int end = Math.min(rows.length, first + field.entriesPerWord());
            slices.load(field, rows, first, end - first, layout.words(t));
            List<Lanes> groups = new ArrayList<>();
            int start = 0;
            for (Factors some : factors) {
                int from = Math.max(first, start);
                start += some.elements().length;
                if (from < Math.min(end, start)) {
                    int lower = t - tables.words().letters().degree(some.letter());
                    groups.add(new Lanes(
                            slices.lanes(from - first, Math.min(end, start) - from),
                            tables.times(some.letter()),
                            lower,
                            layout.positions(lower)));
                }
            }
            apply(slices, groups.toArray(new Lanes[0]), t);
            slices.store(field, rows, first, end - first, layout.words(t));
        }
        return rows;
    }

    /** Each generator's component is a part. */
    private void apply(SlicedRows slices, Lanes[] groups, int t) {
        int[] degrees = module.generatorDegrees();
        int[][] to = layout.positions(t);
        for (int k = 0; k < to.length; k++) {
            for (int generator = to[k].length == 0 ? -1 : module.generators(degrees[k]) - 1;
                    generator >= 0;
                    generator--) {
                for (Lanes group : groups) {
                    if (k < group.positions.length && group.positions[k].length > 0) {
                        slices.apply(
                                group.tables.get(group.degree - degrees[k]),
                                group.bits,
                                group.positions[k],
                                generator,
                                to[k].length);
                    }
                }
                slices.place(to[k], generator);
            }
        }
    }
}
