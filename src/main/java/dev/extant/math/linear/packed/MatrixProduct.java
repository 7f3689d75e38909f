package dev.extant.math.linear.packed;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Adds combinations of many rows to many sums, a strip of columns at a time so that the rows stay in cache.
 *
 * <p>Over F_2 the sums go in groups, and each row is read once for a group. The rows are sorted by the set of sums that
 * take them, in the order of a Gray code, and added to one running total. A sum takes a few stretches of that order,
 * and each stretch is the difference of the totals at its two ends.
 */
final class MatrixProduct {
    private static final int STRIP = 128;
    private static final int LARGEST_GROUP = 9;

    static final ThreadLocal<MatrixProduct> OF_THREAD = ThreadLocal.withInitial(MatrixProduct::new);

    private final IntArrayList program = new IntArrayList();
    private final int[] firstRows = new int[1 << LARGEST_GROUP];
    private long[] total = {};

    private MatrixProduct() {}

    void add(PackedField field, long[][] sums, long[][] coefficients, int first, long[][] rows) {
        program.clear();
        if (field.p() == 2) {
            compile(field, coefficients, first, rows.length);
            int length = program.isEmpty() ? 0 : rows[0].length;
            total = total.length < length ? new long[2 * length] : total;
            for (int from = 0; from < length; from += STRIP) {
                Arrays.fill(total, from, Math.min(length, from + STRIP), 0);
                Kernels.CHOSEN.xorProgram(
                        sums, rows, program.elements(), program.size(), from, Math.min(length, from + STRIP), total);
            }
            return;
        }
        IntArrayList terms = program;
        int end = first + rows.length;
        for (int k = 0; k < sums.length; k++) {
            for (int i = field.next(coefficients[k], first, end);
                    i < end;
                    i = field.next(coefficients[k], i + 1, end)) {
                terms.add(k);
                terms.add(i - first);
                terms.add(field.get(coefficients[k], i));
            }
        }
        int[] flat = terms.elements();
        for (int from = 0; from < rows[0].length; from += STRIP) {
            int length = Math.min(STRIP, rows[0].length - from);
            for (int i = 0; i < terms.size(); i += 3) {
                field.addWords(sums[flat[i]], from, rows[flat[i + 1]], from, length, flat[i + 2]);
            }
        }
    }

    /** See {@link Kernels#xorProgram}. */
    private void compile(PackedField field, long[][] coefficients, int first, int rows) {
        // About half the rows are used. A group costs one step for each of those, and two for each set of its sums.
        int most = Math.max(2, Math.min(LARGEST_GROUP, 29 - Integer.numberOfLeadingZeros(rows)));
        int groups = (coefficients.length + most - 1) / most;

        int[] takers = new int[rows];
        for (int group = 0; group < groups; group++) {
            int from = group * coefficients.length / groups;
            int size = (group + 1) * coefficients.length / groups - from;
            Arrays.fill(takers, 0);
            for (int k = 0; k < size; k++) {
                long[] vector = coefficients[from + k];
                for (int i = field.next(vector, first, first + rows);
                        i < first + rows;
                        i = field.next(vector, i + 1, first + rows)) {
                    takers[i - first] |= 1 << k;
                }
            }
            addGroup(takers, from, size);
        }
    }

    /** @param takers for each row, the set of the group's sums that take it; it is used up */
    private void addGroup(int[] takers, int firstSum, int size) {
        Arrays.fill(firstRows, 0, 1 << size, 0);
        for (int row = takers.length - 1; row >= 0; row--) {
            int set = takers[row];
            takers[row] = firstRows[set];
            firstRows[set] = row + 1;
        }
        int open = 0;
        for (int rank = 1; rank <= 1 << size; rank++) {
            int set = rank == 1 << size ? 0 : rank ^ (rank >> 1);
            if (set == 0 || firstRows[set] > 0) {
                for (int changed = program.isEmpty() ? 0 : open ^ set; changed != 0; changed &= changed - 1) {
                    program.add(~(firstSum + Integer.numberOfTrailingZeros(changed)));
                }
                open = set;
                for (int row = set == 0 ? 0 : firstRows[set]; row > 0; row = takers[row - 1]) {
                    program.add(row - 1);
                }
            }
        }
    }
}
