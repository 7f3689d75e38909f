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
        slice(vectors, 0, vectors.length, sliced.length / lanes, sliced);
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

    void slice(long[][] vectors, int first, int count, int words, long[] sliced) {
        for (int at = 0; at < words; at += TILE) {
            Arrays.fill(tile, count * TILE, tile.length, 0);
            for (int lane = 0; lane < count; lane++) {
                if (vectors[first + lane].length > 0) {
                    System.arraycopy(vectors[first + lane], at, tile, lane * TILE, TILE);
                } else {
                    Arrays.fill(tile, lane * TILE, (lane + 1) * TILE, 0);
                }
            }
            Kernels.CHOSEN.transpose(tile, 0, field.entryBits);
            for (int square = 0; square < TILE; square++) {
                for (int i = 0, to = (at + square) * lanes; i < lanes; i++) {
                    sliced[to + i] = tile[square + i * TILE];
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

    /** Adds some lanes of one slice over F_2 to another, on the entries [from, to). */
    public static void addLanes(long[] sum, long[] sliced, long mask, int from, int to) {
        Kernels.CHOSEN.xorMasked(sum, sliced, mask, from, to);
    }

    /** The same from entry 0, where the first entries count modulo 4, and have their twos in as many after them. */
    public static void addLanesModFour(long[] sum, long[] sliced, long mask, int ones, int to) {
        Kernels.CHOSEN.xorCarries(sum, sliced, mask, ones);
        addLanes(sum, sliced, mask, 0, to);
    }
}
