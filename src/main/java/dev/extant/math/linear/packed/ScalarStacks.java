package dev.extant.math.linear.packed;

import static dev.extant.math.linear.packed.SliceMemory.LAYERS;

/** The kernels on stacks, one word at a time. */
final class ScalarStacks implements StackKernels {

    @Override
    public void xorMasked(long[] words, int stack, int[] slices, long[] masks, int from, int to) {
        for (int term = 0; term < TERMS; term++) {
            for (int layer = 0; layer < LAYERS; layer++) {
                long mask = masks[term * LAYERS + layer];
                for (int i = from, slice = slices[term], end = mask == 0 ? 0 : to; i < end; i++) {
                    words[stack + i * LAYERS + layer] ^= words[slice + i] & mask;
                }
            }
        }
    }

    @Override
    public void addMaskedModFour(long[] words, int stack, int[] slices, long[] masks, int ones) {
        for (int term = 0; term < TERMS; term++) {
            for (int layer = 0; layer < LAYERS; layer++) {
                long mask = masks[term * LAYERS + layer];
                for (int i = 0, slice = slices[term], end = mask == 0 ? 0 : ones; i < end; i++) {
                    add(words, stack + i * LAYERS + layer, words[slice + i] & mask, ones);
                }
            }
        }
    }

    private static void add(long[] words, int at, long word, int twos) {
        if (twos > 0) {
            words[at + twos * LAYERS] ^= words[at] & word;
        }
        words[at] ^= word;
    }

    @Override
    public void xorFlat(long[] words, int to, char[] targets, int from, char[] picks) {
        for (int term = 0; term < picks.length; term++) {
            for (int layer = 0; layer < LAYERS; layer++) {
                words[to + targets[term] * LAYERS + layer] ^= words[from + picks[term] * LAYERS + layer];
            }
        }
    }

    @Override
    public void addBySource(long[] words, int to, SparsePage page, int from, int twos) {
        for (int source = 0; source < page.starts.length - 1; source++) {
            for (int term = page.starts[source]; term < page.starts[source + 1]; term++) {
                for (int layer = 0; layer < LAYERS; layer++) {
                    add(words, to + page.targets[term] * LAYERS + layer, words[from + source * LAYERS + layer], twos);
                }
            }
        }
    }

    @Override
    public void splice(long[] words, int to, int low, int high, int firstLayer, int layers, int entries) {
        for (int at = 0; at < entries * LAYERS; at += LAYERS) {
            for (int layer = 0; layer < LAYERS; layer++) {
                int source = firstLayer + layer;
                words[to + at + layer] =
                        layer >= layers ? 0 : words[(source < LAYERS ? low : high - LAYERS) + at + source];
            }
        }
    }
}
