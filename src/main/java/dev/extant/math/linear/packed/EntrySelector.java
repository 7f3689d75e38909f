package dev.extant.math.linear.packed;

import java.util.Arrays;

/** Gathers chosen entries of packed vectors, a word at a time. */
public final class EntrySelector {
    private static final int ROUNDS = 6;

    private final PackedField field;
    private final int size;
    private final int[] words;
    private final long[] masks;

    /** For each word and round r, the bits that move down by 2^r: those with bit r set in their distance to go. */
    private final long[] moves;

    /** Chooses these indices, which rise. */
    public EntrySelector(PackedField field, int[] indices) {
        this.field = field;
        size = indices.length;
        int perWord = field.entriesPerWord();
        int[] found = new int[size == 0 ? 0 : Math.min(size, indices[size - 1] / perWord + 1)];
        masks = new long[found.length];
        int count = 0;
        for (int index : indices) {
            if (count == 0 || found[count - 1] != index / perWord) {
                found[count++] = index / perWord;
            }
            masks[count - 1] |= field.mask(index % perWord);
        }
        words = Arrays.copyOf(found, count);
        moves = new long[ROUNDS * count];
        for (int k = 0; k < count; k++) {
            plan(k);
        }
    }

    private void plan(int k) {
        int packed = 0;
        for (long rest = masks[k]; rest != 0; ) {
            long lowest = rest & -rest;
            long run = rest & ~(rest + lowest);
            rest ^= run;
            int distance = Long.numberOfTrailingZeros(lowest) - packed;
            packed += Long.bitCount(run);
            for (int round = 0; round < ROUNDS; round++) {
                if ((distance >> round & 1) != 0) {
                    moves[ROUNDS * k + round] |= run;
                    run >>>= 1 << round;
                }
            }
        }
    }

    public long bytes() {
        return 64L * words.length + 100;
    }

    /** The chosen entries of the vector that starts at this word of the array. */
    public long[] gather(long[] source, int firstWord) {
        long[] result = field.zero(size);
        long bit = 0;
        for (int k = 0; k < words.length; k++) {
            long word = source[firstWord + words[k]] & masks[k];
            int count = Long.bitCount(masks[k]);
            if (word != 0) {
                for (int round = 0; round < ROUNDS && count < Long.SIZE; round++) {
                    long moving = word & moves[ROUNDS * k + round];
                    word = (word ^ moving) | (moving >>> (1 << round));
                }
                int at = (int) (bit >>> 6);
                int shift = (int) (bit & 63);
                result[at] |= word << shift;
                if (shift + count > Long.SIZE) {
                    result[at + 1] = word >>> (Long.SIZE - shift);
                }
            }
            bit += count;
        }
        return result;
    }
}
