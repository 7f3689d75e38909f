package dev.extant.math.linear.packed;

import java.util.Arrays;

/**
 * Applies sparse maps to as many rows at once as a word has entries. Transposed, a word holds one column of all the
 * rows, each in its lane, so a term of a map costs one addition for them all. Lanes may go through different maps. The
 * images are made a <em>part</em> at a time, which stays in cache. One thread uses one instance, over and over.
 */
public final class SlicedRows {
    private static final int TILE = Kernels.TILE;

    private long[] tiles = {};
    private long[] images = {};
    private long[] columns = {};
    private long[] part = {};
    private boolean partIsZero = true;
    private int logLanes;

    /** Puts up to a word's worth of rows into the lanes, and starts their images, as rows of so many words. */
    public void load(PackedField field, long[][] rows, int first, int count, int words) {
        logLanes = Integer.numberOfTrailingZeros(field.entriesPerWord());
        int size = PackedField.padded(words) << logLanes;
        images = reserve(images, size);
        Arrays.fill(images, 0, size, 0);
        if (!partIsZero) {
            Arrays.fill(part, 0);
            partIsZero = true;
        }
        int length = 0;
        for (int lane = 0; lane < count; lane++) {
            length = Math.max(length, rows[first + lane].length);
        }
        // What other lanes hold is left over from before, and never read.
        tiles = reserve(tiles, length << logLanes);
        for (int at = 0; at < length; at += TILE) {
            for (int lane = 0; lane < count; lane++) {
                if (at < rows[first + lane].length) {
                    System.arraycopy(rows[first + lane], at, tiles, (at << logLanes) + lane * TILE, TILE);
                }
            }
            Kernels.CHOSEN.transpose(tiles, at << logLanes, field.entryBits);
        }
    }

    /** The bits of so many lanes, from the first one given. */
    public long lanes(int first, int count) {
        int bits = Long.SIZE >> logLanes;
        return -1L >>> (Long.SIZE - count * bits) << (first * bits);
    }

    /** In some lanes, adds the image of the columns {@code from[i] + shift} to the part, which has so many columns. */
    public void apply(SparseMap map, long lanes, int[] from, int shift, int size) {
        columns = reserve(columns, SparsePage.MOST_MULTIPLES * from.length);
        long any = 0;
        for (int source = 0; source < from.length; source++) {
            long column = tiles[locate(from[source] + shift)] & lanes;
            columns[source] = column;
            any |= column;
        }
        if (any != 0) {
            part = reserve(part, size);
            partIsZero = false;
            map.spread(columns, part);
        }
    }

    /** Moves the part to the images' columns {@code to[i] + shift}, and starts the next. */
    public void place(int[] to, int shift) {
        for (int i = 0, end = partIsZero ? 0 : to.length; i < end; i++) {
            images[locate(to[i] + shift)] = part[i];
            part[i] = 0;
        }
        partIsZero = true;
    }

    /** Replaces the rows by their images. */
    public void store(PackedField field, long[][] rows, int first, int count, int words) {
        int length = PackedField.padded(words);
        for (int lane = 0; lane < count; lane++) {
            rows[first + lane] = new long[length];
        }
        for (int at = 0; at < length; at += TILE) {
            Kernels.CHOSEN.transpose(images, at << logLanes, field.entryBits);
            for (int lane = 0; lane < count; lane++) {
                System.arraycopy(images, (at << logLanes) + lane * TILE, rows[first + lane], at, TILE);
            }
        }
    }

    /** Where a column stands among the transposed tiles. */
    private int locate(int column) {
        int lanes = 1 << logLanes;
        return (column & -(TILE * lanes)) + (column & (lanes - 1)) * TILE + ((column >>> logLanes) & (TILE - 1));
    }

    private static long[] reserve(long[] buffer, int length) {
        return buffer.length < length ? new long[length + length / 4] : buffer;
    }
}
