package dev.extant.math.linear.packed;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import java.util.stream.IntStream;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API. This class is loaded only where that module is present.
 *
 * <p>All vectors are of one species. With two, the compiler's type profiles mix, and it puts vectors on the heap, which is
 * several times slower than scalar code. So does storing a vector just as it was loaded.
 */
final class VectorKernels implements Kernels {
    private static final VectorSpecies<Long> SPECIES =
            LongVector.SPECIES_PREFERRED.length() > TILE ? LongVector.SPECIES_512 : LongVector.SPECIES_PREFERRED;
    static final int LANES = SPECIES.length();

    private static final long[] MASKS =
            IntStream.range(0, 2 * TILE).mapToLong(i -> i < TILE ? -1 : 0).toArray();

    static boolean pays() {
        return LANES > 1;
    }

    static Kernels create() {
        return new VectorKernels();
    }

    static LongVector load(long[] words, int at) {
        return LongVector.fromArray(SPECIES, words, at);
    }

    /** The part, from some word on, of a tile with so many words of ones and then zeros. */
    static LongVector loadMask(int ones, int word) {
        return load(MASKS, TILE - ones + word);
    }

    @Override
    public String name() {
        return SPECIES.vectorBitSize() + "-bit vector";
    }

    @Override
    public StackKernels onStacks() {
        return new VectorStacks();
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
    public void xorProgram(long[][] sums, long[][] rows, int[] program, int steps, int from, int to, long[] total) {
        for (int i = 0, start = 0; i < steps; i++) {
            if (program[i] < 0) {
                for (; i - start > 3; start += 4) {
                    xorFour(
                            total,
                            rows[program[start]],
                            rows[program[start + 1]],
                            rows[program[start + 2]],
                            rows[program[start + 3]],
                            from,
                            to);
                }
                // A row that is added twice drops out, so two loops serve for up to three rows.
                long[] first = start == i ? total : rows[program[start]];
                long[] last = start == i ? total : rows[program[i - 1]];
                if ((i - start) % 2 == 0) {
                    passOnTwo(sums[~program[i]], total, first, last, from, to);
                } else {
                    passOnThree(sums[~program[i]], total, first, rows[program[(start + i) / 2]], last, from, to);
                }
                start = i + 1;
            }
        }
    }

    private static void passOnTwo(long[] sum, long[] total, long[] a, long[] b, int from, int to) {
        for (int i = from; i < to; i += LANES) {
            LongVector next = load(a, i).lanewise(XOR, load(b, i)).lanewise(XOR, load(total, i));
            next.intoArray(total, i);
            next.lanewise(XOR, load(sum, i)).intoArray(sum, i);
        }
    }

    private static void passOnThree(long[] sum, long[] total, long[] a, long[] b, long[] c, int from, int to) {
        for (int i = from; i < to; i += LANES) {
            LongVector next = load(a, i)
                    .lanewise(XOR, load(b, i))
                    .lanewise(XOR, load(c, i).lanewise(XOR, load(total, i)));
            next.intoArray(total, i);
            next.lanewise(XOR, load(sum, i)).intoArray(sum, i);
        }
    }

    @Override
    public void addModulo(
            PackedField field, long[] sum, int to, long[] source, int from, int length, boolean subtract) {
        int whole = length & -LANES;
        if (whole > 0 && field.p() > 3) {
            addAboveThree(field, sum, to, source, from, whole, subtract);
        } else if (whole > 0 && subtract) {
            subtractAtThree(sum, to, source, from, whole);
        } else if (whole > 0) {
            addAtThree(sum, to, source, from, whole);
        }
        for (int i = whole; i < length; i++) {
            sum[to + i] = subtract
                    ? field.difference(sum[to + i], source[from + i])
                    : field.sum(sum[to + i], source[from + i]);
        }
    }

    private static void addAboveThree(
            PackedField field, long[] sum, int to, long[] source, int from, int length, boolean subtract) {
        long flip = subtract ? -1 : 0;
        for (int i = 0; i < length; i += LANES) {
            sumAboveThree(field, load(sum, to + i), load(source, from + i), flip)
                    .intoArray(sum, to + i);
        }
    }

    private static void addAtThree(long[] sum, int to, long[] source, int from, int length) {
        for (int i = 0; i < length; i += LANES) {
            sumAtThree(load(sum, to + i), load(source, from + i)).intoArray(sum, to + i);
        }
    }

    private static void subtractAtThree(long[] sum, int to, long[] source, int from, int length) {
        for (int i = 0; i < length; i += LANES) {
            differenceAtThree(load(sum, to + i), load(source, from + i)).intoArray(sum, to + i);
        }
    }

    /** Halves the squares twice in each pass, and once in the last if their side is an odd power of two. */
    @Override
    public void transpose(long[] tiles, int start, int entryBits) {
        int tile = TILE * Long.SIZE / entryBits;
        long mask = 0xFFFFFFFFL;
        int shift = 32;
        int half = tile / 2;
        for (; half >= 2 * TILE; shift >>= 2, half >>= 2) {
            long finer = mask ^ (mask << (shift >> 1));
            swapTwice(tiles, start, tile, half / 2, shift, mask, finer);
            mask = finer ^ (finer << (shift >> 2));
        }
        if (half == TILE) {
            swapCorners(tiles, start, tile, half, shift, mask);
        }
    }

    private static void swapTwice(long[] tiles, int start, int tile, int quarter, int shift, long mask, long finer) {
        int less = shift >> 1;
        for (int k = 0; k < tile / 4; k += LANES) {
            int i = start + k + 3 * (k & -quarter);
            LongVector a = load(tiles, i);
            LongVector b = load(tiles, i + quarter);
            LongVector c = load(tiles, i + 2 * quarter);
            LongVector d = load(tiles, i + 3 * quarter);
            LongVector ac = a.lanewise(LSHR, shift).lanewise(XOR, c).and(mask);
            LongVector bd = b.lanewise(LSHR, shift).lanewise(XOR, d).and(mask);
            a = a.lanewise(XOR, ac.lanewise(LSHL, shift));
            b = b.lanewise(XOR, bd.lanewise(LSHL, shift));
            c = c.lanewise(XOR, ac);
            d = d.lanewise(XOR, bd);
            LongVector ab = a.lanewise(LSHR, less).lanewise(XOR, b).and(finer);
            LongVector cd = c.lanewise(LSHR, less).lanewise(XOR, d).and(finer);
            a.lanewise(XOR, ab.lanewise(LSHL, less)).intoArray(tiles, i);
            b.lanewise(XOR, ab).intoArray(tiles, i + quarter);
            c.lanewise(XOR, cd.lanewise(LSHL, less)).intoArray(tiles, i + 2 * quarter);
            d.lanewise(XOR, cd).intoArray(tiles, i + 3 * quarter);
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
    public void addBlocks(PackedField field, Blocks blocks, int start, int end, int length, int scalar) {
        int passes = Math.min(scalar, field.p() - scalar);
        int word = 0;
        for (; passes <= 3 && word + (field.p() == 2 ? 1 : 0) < length; word += LANES) {
            int count = Math.min(LANES, length - word);
            for (int term = start; term < end; ) {
                int stop = blocks.roomyUntil(term, end, word + LANES);
                for (int pass = 0; pass < passes; pass++) {
                    if (field.p() == 2) {
                        xorEach(blocks, term, stop, word, count);
                    } else if (field.p() > 3) {
                        addEachAboveThree(field, blocks, term, stop, word, count, passes != scalar);
                    } else if (scalar == 1) {
                        addEachAtThree(blocks, term, stop, word, count);
                    } else {
                        subtractEachAtThree(blocks, term, stop, word, count);
                    }
                }
                term = Math.min(end, stop + 1);
                blocks.addWords(field, stop, term, word, word + count, scalar);
            }
        }
        blocks.addWords(field, start, end, word, length, scalar);
    }

    /** Adds so many words of each block. The rest of the vector is written back unchanged. */
    private static void xorEach(Blocks blocks, int start, int end, int word, int count) {
        long[] sum = blocks.sum();
        LongVector mask = loadMask(count, 0);
        for (int term = start; term < end; term++) {
            int to = blocks.to(term) + word;
            load(blocks.vector(), blocks.from(term) + word)
                    .and(mask)
                    .lanewise(XOR, load(sum, to))
                    .intoArray(sum, to);
        }
    }

    private static void addEachAtThree(Blocks blocks, int start, int end, int word, int count) {
        long[] sum = blocks.sum();
        LongVector mask = loadMask(count, 0);
        for (int term = start; term < end; term++) {
            int to = blocks.to(term) + word;
            sumAtThree(
                            load(sum, to),
                            load(blocks.vector(), blocks.from(term) + word).and(mask))
                    .intoArray(sum, to);
        }
    }

    private static void subtractEachAtThree(Blocks blocks, int start, int end, int word, int count) {
        long[] sum = blocks.sum();
        LongVector mask = loadMask(count, 0);
        for (int term = start; term < end; term++) {
            int to = blocks.to(term) + word;
            differenceAtThree(
                            load(sum, to),
                            load(blocks.vector(), blocks.from(term) + word).and(mask))
                    .intoArray(sum, to);
        }
    }

    private static void addEachAboveThree(
            PackedField field, Blocks blocks, int start, int end, int word, int count, boolean subtract) {
        long[] sum = blocks.sum();
        LongVector mask = loadMask(count, 0);
        long flip = subtract ? -1 : 0;
        for (int term = start; term < end; term++) {
            int to = blocks.to(term) + word;
            sumAboveThree(
                            field,
                            load(sum, to),
                            load(blocks.vector(), blocks.from(term) + word).and(mask),
                            flip)
                    .intoArray(sum, to);
        }
    }

    /** See {@link PackedField#sum}. */
    private static LongVector sumAtThree(LongVector first, LongVector second) {
        LongVector either = first.or(second);
        LongVector over = either.and(either.add(either)).or(first.and(second)).and(PackedField.TWOS);
        return first.add(second).sub(over).sub(over.lanewise(LSHR, 1));
    }

    private static LongVector differenceAtThree(LongVector first, LongVector second) {
        LongVector absent = first.lanewise(XOR, -1L);
        LongVector more = second.and(absent);
        LongVector under = more.or(more.add(more).and(absent)).and(PackedField.TWOS);
        return first.sub(second).add(under).add(under.lanewise(LSHR, 1));
    }

    /** The difference if {@code flip} is −1, since p − x is ~x + p + 1 on whole words. */
    private static LongVector sumAboveThree(PackedField field, LongVector first, LongVector second, long flip) {
        LongVector total =
                second.lanewise(XOR, flip).add((field.primes + 1) & flip).add(first);
        LongVector over = total.add(field.bias).and(field.topBits);
        return total.sub(over.sub(over.lanewise(LSHR, field.entryBits - 1)).and(field.primes));
    }
}
