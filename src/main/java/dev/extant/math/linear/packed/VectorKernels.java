package dev.extant.math.linear.packed;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/** The kernels on the Vector API. This class is loaded only where that module is present. */
final class VectorKernels implements Kernels {
    private static final VectorSpecies<Long> SPECIES =
            LongVector.SPECIES_PREFERRED.length() > TILE ? LongVector.SPECIES_512 : LongVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final VectorSpecies<Long> SHORT = LANES > 4 ? LongVector.SPECIES_256 : SPECIES;

    static boolean pays() {
        return LANES > 1;
    }

    static Kernels create() {
        return new VectorKernels();
    }

    private static LongVector load(long[] words, int at) {
        return LongVector.fromArray(SPECIES, words, at);
    }

    @Override
    public String name() {
        return SPECIES.vectorBitSize() + "-bit vector";
    }

    @Override
    public void xor(long[] sum, int to, long[] source, int from, int length) {
        int i = 0;
        for (; i <= length - LANES; i += LANES) {
            load(sum, to + i).lanewise(XOR, load(source, from + i)).intoArray(sum, to + i);
        }
        for (; i < length; i++) {
            sum[to + i] ^= source[from + i];
        }
    }

    @Override
    public void xorRows(long[] sum, long[][] rows, int[] picks, int count, int from, int to) {
        int k = 0;
        for (; k + 4 <= count; k += 4) {
            xorFour(sum, rows[picks[k]], rows[picks[k + 1]], rows[picks[k + 2]], rows[picks[k + 3]], from, to);
        }
        for (; k < count; k++) {
            xor(sum, from, rows[picks[k]], from, to - from);
        }
    }

    private static void xorFour(long[] sum, long[] a, long[] b, long[] c, long[] d, int from, int to) {
        for (int i = from; i < to; i += LANES) {
            LongVector first = load(a, i).lanewise(XOR, load(b, i));
            LongVector second = load(c, i).lanewise(XOR, load(d, i));
            load(sum, i).lanewise(XOR, first).lanewise(XOR, second).intoArray(sum, i);
        }
    }

    @Override
    public void addModulo(
            PackedField field, long[] sum, int to, long[] source, int from, int length, boolean subtract) {
        // p − x is ~x + p + 1 on whole words, so one loop serves both signs.
        long flip = subtract ? -1 : 0;
        long offset = subtract ? field.primes + 1 : 0;
        int i = 0;
        for (; i <= length - LANES; i += LANES) {
            LongVector total =
                    load(source, from + i).lanewise(XOR, flip).add(offset).add(load(sum, to + i));
            LongVector over = total.add(field.bias).and(field.topBits);
            total.sub(over.sub(over.lanewise(LSHR, field.entryBits - 1)).and(field.primes))
                    .intoArray(sum, to + i);
        }
        for (; i < length; i++) {
            sum[to + i] = field.reduceOnce(sum[to + i] + (source[from + i] ^ flip) + offset);
        }
    }

    @Override
    public void transpose(long[] tiles, int length, int entryBits) {
        int tile = TILE * Long.SIZE / entryBits;
        for (int start = 0; start < length; start += tile) {
            long mask = 0xFFFFFFFFL;
            for (int shift = 32, half = tile / 2; half >= TILE; shift >>= 1, half >>= 1, mask ^= mask << shift) {
                swapCorners(tiles, start, tile, half, shift, mask);
            }
        }
    }

    private static void swapCorners(long[] tiles, int start, int tile, int half, int shift, long mask) {
        for (int k = 0; k < tile / 2; k += LANES) {
            int i = start + k + (k & -half);
            LongVector low = load(tiles, i);
            LongVector high = load(tiles, i + half);
            LongVector swap = low.lanewise(LSHR, shift).lanewise(XOR, high).and(mask);
            low.lanewise(XOR, swap.lanewise(LSHL, shift)).intoArray(tiles, i);
            high.lanewise(XOR, swap).intoArray(tiles, i + half);
        }
    }

    @Override
    public void xorBlocks(
            long[] sum,
            int[] sumOffsets,
            int[] targets,
            long[] vector,
            int[] offsets,
            int[] sources,
            int start,
            int end,
            int length) {
        int word = 0;
        for (; word + SHORT.length() <= length; word += SHORT.length()) {
            for (int term = start; term < end; term++) {
                int to = sumOffsets[targets[term]] + word;
                LongVector.fromArray(SHORT, sum, to)
                        .lanewise(XOR, LongVector.fromArray(SHORT, vector, offsets[sources[term]] + word))
                        .intoArray(sum, to);
            }
        }
        ScalarKernels.xorBlockTails(sum, sumOffsets, targets, vector, offsets, sources, start, end, word, length);
    }
}
