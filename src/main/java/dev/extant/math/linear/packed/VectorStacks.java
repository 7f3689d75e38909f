package dev.extant.math.linear.packed;

import static dev.extant.math.linear.packed.SliceMemory.LAYERS;
import static dev.extant.math.linear.packed.VectorKernels.LANES;
import static dev.extant.math.linear.packed.VectorKernels.load;
import static dev.extant.math.linear.packed.VectorKernels.loadMask;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.LongVector;

/** The kernels on stacks, on the Vector API. A register that is narrower than an entry takes several passes. */
final class VectorStacks implements StackKernels {
    @Override
    public void xorMasked(long[] words, int stack, int[] slices, long[] masks, int from, int to) {
        int a = slices[0];
        int b = slices[1];
        int c = slices[2];
        int d = slices[3];
        for (int layer = 0; layer < LAYERS; layer += LANES) {
            LongVector ofA = load(masks, layer);
            LongVector ofB = load(masks, LAYERS + layer);
            LongVector ofC = load(masks, 2 * LAYERS + layer);
            LongVector ofD = load(masks, 3 * LAYERS + layer);
            for (int i = from; i < to; i++) {
                int at = stack + i * LAYERS + layer;
                load(words, at)
                        .lanewise(XOR, ofA.and(words[a + i]))
                        .lanewise(XOR, ofB.and(words[b + i]))
                        .lanewise(XOR, ofC.and(words[c + i]))
                        .lanewise(XOR, ofD.and(words[d + i]))
                        .intoArray(words, at);
            }
        }
    }

    @Override
    public void addMaskedModFour(long[] words, int stack, int[] slices, long[] masks, int ones) {
        for (int term = 0; term < TERMS; term += 2) {
            for (int layer = 0; layer < LAYERS; layer += LANES) {
                addTwoModFour(words, stack + layer, slices[term], slices[term + 1], masks, term * LAYERS + layer, ones);
            }
        }
    }

    private static void addTwoModFour(long[] words, int stack, int a, int b, long[] masks, int mask, int ones) {
        LongVector ofA = load(masks, mask);
        LongVector ofB = load(masks, mask + LAYERS);
        for (int i = 0; i < ones; i++) {
            int at = stack + i * LAYERS;
            LongVector one = ofA.and(words[a + i]);
            LongVector other = ofB.and(words[b + i]);
            LongVector old = load(words, at);
            LongVector both = one.lanewise(XOR, other);
            old.lanewise(XOR, both).intoArray(words, at);
            load(words, at + ones * LAYERS)
                    .lanewise(XOR, one.and(other).or(old.and(both)))
                    .intoArray(words, at + ones * LAYERS);
        }
    }

    @Override
    public void xorFlat(long[] words, int to, char[] targets, int from, char[] picks) {
        for (int layer = 0; layer < LAYERS; layer += LANES) {
            for (int term = 0; term < picks.length; term++) {
                int at = to + layer + targets[term] * LAYERS;
                load(words, at)
                        .lanewise(XOR, load(words, from + layer + picks[term] * LAYERS))
                        .intoArray(words, at);
            }
        }
    }

    @Override
    public void addBySource(long[] words, int to, SparsePage page, int from, int twos) {
        for (int layer = 0; layer < LAYERS; layer += LANES) {
            for (int source = 0, term = 0; term < page.targets.length; term++) {
                while (term == page.starts[source + 1]) {
                    source++;
                }
                int at = to + layer + page.targets[term] * LAYERS;
                LongVector entry = load(words, from + layer + source * LAYERS);
                LongVector old = load(words, at);
                old.lanewise(XOR, entry).intoArray(words, at);
                if (twos > 0) {
                    load(words, at + twos * LAYERS)
                            .lanewise(XOR, old.and(entry))
                            .intoArray(words, at + twos * LAYERS);
                }
            }
        }
    }

    @Override
    public void splice(long[] words, int to, int low, int high, int firstLayer, int layers, int entries) {
        for (int layer = 0; layer < LAYERS; layer += LANES) {
            LongVector ofLow = loadMask(Math.min(LAYERS - firstLayer, layers), layer);
            LongVector ofHigh = loadMask(layers, layer).lanewise(XOR, ofLow);
            for (int at = layer; at < entries * LAYERS; at += LAYERS) {
                load(words, low + firstLayer + at)
                        .and(ofLow)
                        .or(load(words, high + firstLayer - LAYERS + at).and(ofHigh))
                        .intoArray(words, to + at);
            }
        }
    }
}
