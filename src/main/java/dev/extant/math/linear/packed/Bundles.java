package dev.extant.math.linear.packed;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Several vectors laid out together, so that a {@link BlockMap} moves even a short block of them all by vector
 * instructions. Padded vectors are interleaved word by word, a few to a <em>bundle</em>. Vectors without padding are
 * <em>sliced</em>: a word then holds one entry of as many vectors as it has places, which is quick for blocks of any
 * length, but only if there are many vectors. One thread uses one instance, over and over.
 */
public final class Bundles {

    private long[][] bundles = {};

    /** Which bundles hold anything. The others count as zero, whatever is in them. */
    private boolean[] used = {};

    /** Null unless they are sliced. */
    private @Nullable Slicer slicer;

    /** A bundle has 2^shift vectors. */
    private int shift;

    private int words;

    /** Makes it so many zero vectors of so many words. */
    public void clear(PackedField over, boolean sliced, int count, int length) {
        slicer = sliced ? new Slicer(over) : null;
        shift = sliced ? Integer.numberOfTrailingZeros(over.entriesPerWord()) : count >= 6 ? 3 : count >= 2 ? 2 : 0;
        words = sliced ? PackedField.padded(length) : length;
        used = new boolean[(count + (1 << shift) - 1) >> shift];
        if (bundles.length < used.length) {
            int known = bundles.length;
            bundles = Arrays.copyOf(bundles, used.length);
            Arrays.fill(bundles, known, bundles.length, new long[0]);
        }
    }

    /** Sets the vectors of each bundle in which one is wanted. The others must be zero. */
    public void set(long[][] vectors, IntPredicate wanted) {
        for (int k = 0; k < used.length; k++) {
            int first = k << shift;
            int count = Math.min(1 << shift, vectors.length - first);
            if (IntStream.range(first, first + count).anyMatch(wanted)) {
                long[] bundle = open(k, slicer == null && count < 1 << shift);
                if (slicer != null) {
                    slicer.slice(vectors, first, count, words << shift, bundle, 0);
                }
                for (int lane = 0; slicer == null && lane < count; lane++) {
                    long[] vector = vectors[first + lane];
                    for (int i = 0; i < words; i++) {
                        bundle[(i << shift) + lane] = vector[i];
                    }
                }
            }
        }
    }

    /** Writes the vectors to arrays that are zero. */
    public void get(long[][] vectors) {
        for (int k = 0; k < used.length; k++) {
            int first = k << shift;
            int count = used[k] ? Math.min(1 << shift, vectors.length - first) : 0;
            if (slicer != null && count > 0) {
                slicer.unslice(bundles[k], words, vectors, first, count);
            }
            for (int lane = 0; slicer == null && lane < count; lane++) {
                long[] vector = vectors[first + lane];
                for (int i = 0; i < words; i++) {
                    vector[i] = bundles[k][(i << shift) + lane];
                }
            }
        }
    }

    /**
     * Adds the images of as many other vectors. See {@link BlockMap#addImage}; for sliced vectors the offsets count
     * entries, and not words.
     */
    public void addImages(BlockMap map, int[] offsets, Bundles other, int[] otherOffsets) {
        for (int k = 0; k < used.length; k++) {
            if (other.used[k]) {
                map.addImage(open(k, true), offsets, other.bundles[k], otherOffsets, slicer == null ? shift : 0);
            }
        }
    }

    private long[] open(int k, boolean zero) {
        if (bundles[k].length < (words << shift) + BlockMap.SLACK) {
            bundles[k] = new long[((words + words / 4) << shift) + BlockMap.SLACK];
        } else if (zero && !used[k]) {
            Arrays.fill(bundles[k], 0, words << shift, 0);
        }
        used[k] = true;
        return bundles[k];
    }
}
