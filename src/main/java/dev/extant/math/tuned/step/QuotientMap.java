package dev.extant.math.tuned.step;

import dev.extant.math.linear.packed.EntrySelector;
import dev.extant.math.linear.packed.LuDecomposition;
import dev.extant.math.linear.packed.PackedField;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The matrix of a differential modulo B_m in one degree, decomposed so that it can be solved. Its rows are boundaries, and
 * so cycles, so it keeps only columns whose entries determine a cycle.
 */
final class QuotientMap {
    /** A generator's row, reduced, with the combination that gives it and the column where it starts with 1. */
    @SuppressWarnings("ArrayRecordComponent")
    private record LateRow(long[] row, long[] combination, int pivot) {}

    private final PackedField field;
    private final int[] columns;
    private final EntrySelector selection;
    private final LuDecomposition echelon;
    private final int decomposables;
    private @Nullable List<LateRow> generators;

    QuotientMap(PackedField field, int[] columns, EntrySelector selection, long[][] rows, Runnable checkpoint) {
        this.field = field;
        this.columns = columns;
        this.selection = selection;
        decomposables = rows.length;
        echelon = new LuDecomposition(field, rows, columns.length, checkpoint);
    }

    int[] dependentRows() {
        return echelon.dependentRows();
    }

    int columns() {
        return columns.length;
    }

    /** The columns that are left over by the image of the decomposables and of the generators of this degree. */
    int[] unreached(int count, IntFunction<long[]> generatorRows) {
        List<LateRow> late = late(count, generatorRows);
        return IntStream.of(echelon.freeColumns())
                .filter(free -> late.stream().noneMatch(row -> row.pivot == free))
                .map(free -> columns[free])
                .toArray();
    }

    /**
     * An element f, with the generators of this degree first, such that y + d(f) = 0, if y is a boundary.
     *
     * @param firstWord where y starts within its array
     * @param generatorRows the differentials of the {@code count} generators of this degree
     */
    long[] cancel(long[] y, int firstWord, int count, IntFunction<long[]> generatorRows) {
        long[] f = field.zero(count + decomposables);
        reduce(selection.gather(y, firstWord), f, count, late(count, generatorRows));
        return f;
    }

    private void reduce(long[] vector, long[] combination, int shift, List<LateRow> late) {
        echelon.reduce(vector, combination, shift);
        for (LateRow row : late) {
            int scalar = field.negate(field.get(vector, row.pivot));
            if (scalar != 0) {
                field.addWords(vector, 0, row.row, 0, vector.length, scalar);
                field.addWords(combination, 0, row.combination, 0, combination.length, scalar);
            }
        }
    }

    /** Generators of this degree are found after the decomposition, and so are its last rows. */
    private synchronized List<LateRow> late(int count, IntFunction<long[]> generatorRows) {
        if (count == 0) {
            return List.of();
        }
        if (generators == null) {
            List<LateRow> late = new ArrayList<>();
            for (int g = 0; g < count; g++) {
                long[] row = selection.gather(generatorRows.apply(g), 0);
                long[] combination = field.zero(count + decomposables);
                field.add(combination, g, 1);
                reduce(row, combination, count, late);
                int pivot = field.next(row, 0, columns.length);
                if (pivot < columns.length) {
                    int scale = field.inverse(field.get(row, pivot));
                    late.add(new LateRow(scaled(row, scale), scaled(combination, scale), pivot));
                }
            }
            generators = late;
        }
        return generators;
    }

    private long[] scaled(long[] vector, int scalar) {
        long[] result = new long[vector.length];
        field.addWords(result, 0, vector, 0, vector.length, scalar);
        return result;
    }
}
