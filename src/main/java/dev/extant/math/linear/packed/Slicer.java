package dev.extant.math.linear.packed;

import java.util.Arrays;

/**
 * <em>Slices</em> as many vectors as a word has entries: word i of the result holds entry i of each, in its
 * <em>lane</em>. For one thread.
 */
public final class Slicer {
    private static final int TILE = Kernels.TILE;
    private final PackedField field;
    private final int lanes;
    private final long[] tile;

    public Slicer(PackedField field) {
        this.field = field;
        lanes = field.entriesPerWord();
        tile = new long[TILE * lanes];
    }

    /** The length of a slice of vectors with so many entries. */
    public int length(int entries) {
        return PackedField.padded(field.words(entries)) * lanes;
    }

    /** An empty array stands for a zero vector. */
    public long[] slice(long[][] vectors, int entries) {
        long[] sliced = new long[length(entries)];
        slice(vectors, 0, vectors.length, sliced.length, sliced, 0);
        return sliced;
    }

    /** The first so many lanes of the entries from an index on. */
    public long[][] unslice(long[] sliced, int from, int entries, int count) {
        long[] part = new long[length(entries)];
        System.arraycopy(sliced, from, part, 0, entries);
        long[][] vectors = new long[count][part.length / lanes];
        unslice(part, part.length / lanes, vectors, 0, count);
        return vectors;
    }

    /** Writes just so many entries, from a start on. */
    void slice(long[][] vectors, int first, int count, int entries, long[] sliced, int start) {
        for (int at = 0; at * lanes < entries; at += TILE) {
            Arrays.fill(tile, 0);
            for (int lane = 0; lane < count; lane++) {
                if (vectors[first + lane].length > 0) {
                    System.arraycopy(vectors[first + lane], at, tile, lane * TILE, TILE);
                }
            }
            Kernels.CHOSEN.transpose(tile, 0, field.entryBits);
            for (int square = 0, to = at * lanes; square < TILE && to < entries; square++, to += lanes) {
                for (int i = 0, end = Math.min(lanes, entries - to); i < end; i++) {
                    sliced[start + to + i] = tile[square + i * TILE];
                }
            }
        }
    }

    void unslice(long[] sliced, int words, long[][] vectors, int first, int count) {
        for (int at = 0; at < words; at += TILE) {
            for (int square = 0; square < TILE; square++) {
                for (int i = 0, from = (at + square) * lanes; i < lanes; i++) {
                    tile[square + i * TILE] = sliced[from + i];
                }
            }
            Kernels.CHOSEN.transpose(tile, 0, field.entryBits);
            for (int lane = 0; lane < count; lane++) {
                System.arraycopy(tile, lane * TILE, vectors[first + lane], at, TILE);
            }
        }
    }
}
