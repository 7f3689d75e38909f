package dev.extant.math.linear.packed;

import java.util.Arrays;
import java.util.List;

/**
 * Applies sparse maps to as many rows at once as a word has entries. Transposed, a word holds one column of all the
 * rows, each in its lane, so a term of a map costs one addition for them all. Lanes may go through different maps. One
 * thread uses one instance, over and over.
 */
public final class SlicedRows {
    private static final int TILE = Kernels.TILE;

    private long[] tiles = {};
    private long[] sums = {};
    private long[] columns = {};
    private int logLanes;

    /**
     * Puts up to a word's worth of rows into the lanes, and starts their images.
     *
     * @param imageColumns how many columns the images have, in an order of the caller's choice
     */
    public void load(PackedField field, List<long[]> rows, int imageColumns) {
        logLanes = Integer.numberOfTrailingZeros(field.entriesPerWord());
        sums = cleared(sums, imageColumns);
        int length = 0;
        for (long[] row : rows) {
            length = Math.max(length, row.length << logLanes);
        }
        tiles = cleared(tiles, length);
        for (int lane = 0; lane < rows.size(); lane++) {
            long[] row = rows.get(lane);
            for (int at = 0; at < row.length; at += TILE) {
                System.arraycopy(row, at, tiles, (at << logLanes) + lane * TILE, TILE);
            }
        }
        Kernels.CHOSEN.transpose(tiles, length, field.entryBits);
    }

    /** The bits of so many lanes, from the first one given. */
    public long lanes(int first, int count) {
        int bits = Long.SIZE >> logLanes;
        return -1L >>> (Long.SIZE - count * bits) << (first * bits);
    }

    /** In some lanes, adds the image of the columns {@code from[i] + shift} to the images' columns from {@code to} on. */
    public void apply(SparseMap map, long lanes, int[] from, int shift, int to) {
        if (columns.length < from.length) {
            columns = new long[2 * from.length];
        }
        long any = 0;
        for (int source = 0; source < from.length; source++) {
            long column = tiles[locate(from[source] + shift)] & lanes;
            columns[source] = column;
            any |= column;
        }
        if (any != 0) {
            map.spread(columns, sums, to);
        }
    }

    /** Starts to lay out the images as rows of this many words. */
    public void arrange(int words) {
        tiles = cleared(tiles, PackedField.padded(words) << logLanes);
    }

    /** Moves the images' columns from {@code from} on to the places {@code to[i] + shift}. */
    public void place(int from, int[] to, int shift) {
        for (int i = 0; i < to.length; i++) {
            tiles[locate(to[i] + shift)] = sums[from + i];
        }
    }

    /** Writes the rows of the first lanes. */
    public void store(PackedField field, int words, long[][] rows, int first, int count) {
        int length = PackedField.padded(words);
        Kernels.CHOSEN.transpose(tiles, length << logLanes, field.entryBits);
        for (int r = 0; r < count; r++) {
            long[] row = new long[length];
            for (int at = 0; at < length; at += TILE) {
                System.arraycopy(tiles, (at << logLanes) + r * TILE, row, at, TILE);
            }
            rows[first + r] = row;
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
