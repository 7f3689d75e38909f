package dev.extant.math.linear.packed;

import java.util.Arrays;

/**
 * Applies sparse maps to as many rows at once as a word has entries. Transposed, a word holds one column of all the
 * rows, so a term of the map costs one addition for them all. One thread uses one instance, over and over.
 */
public final class SlicedRows {
    private static final int TILE = Kernels.TILE;

    private long[] input = {};
    private long[] output = {};
    private long[] sums = {};
    private int outputLength;
    private int logLanes;

    /** Starts on some rows, with zero images of this many words. */
    public void load(PackedField field, long[][] rows, int first, int count, int imageWords) {
        int lanes = field.entriesPerWord();
        logLanes = Integer.numberOfTrailingZeros(lanes);
        int length = rows[first].length * lanes;
        input = cleared(input, length);
        for (int r = 0; r < count; r++) {
            long[] row = rows[first + r];
            for (int at = 0; at < row.length; at += TILE) {
                System.arraycopy(row, at, input, at * lanes + r * TILE, TILE);
            }
        }
        Kernels.CHOSEN.transpose(input, length, field.entryBits);
        outputLength = PackedField.padded(imageWords) * lanes;
        output = cleared(output, outputLength);
    }

    /**
     * Applies a map to a part of the columns, where source i stands at {@code from[i] + shift} and target j at {@code
     * to[j] + shift}. Parts do not overlap.
     */
    public void apply(SparseMap map, int[] from, int[] to, int shift) {
        boolean any = false;
        for (int source = 0; source < from.length; source++) {
            long column = input[locate(from[source] + shift)];
            if (column != 0) {
                if (!any) {
                    sums = cleared(sums, to.length);
                    any = true;
                }
                map.spread(source, column, sums);
            }
        }
        for (int target = 0; any && target < to.length; target++) {
            output[locate(to[target] + shift)] = sums[target];
        }
    }

    /** Ends, and writes the images. */
    public void store(PackedField field, long[][] images, int first, int count) {
        Kernels.CHOSEN.transpose(output, outputLength, field.entryBits);
        for (int r = 0; r < count; r++) {
            long[] row = new long[outputLength >> logLanes];
            for (int at = 0; at < row.length; at += TILE) {
                System.arraycopy(output, (at << logLanes) + r * TILE, row, at, TILE);
            }
            images[first + r] = row;
        }
    }

    /** Where a column stands among the transposed tiles. */
    private int locate(int column) {
        int lanes = 1 << logLanes;
        return (column & -(TILE * lanes)) + (column & (lanes - 1)) * TILE + ((column >>> logLanes) & (TILE - 1));
    }

    private static long[] cleared(long[] buffer, int length) {
        if (buffer.length < length) {
            return new long[length + length / 4];
        }
        Arrays.fill(buffer, 0, length, 0);
        return buffer;
    }
}
