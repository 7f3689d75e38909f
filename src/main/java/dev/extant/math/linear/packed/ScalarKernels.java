package dev.extant.math.linear.packed;

/** The kernels one word at a time. */
final class ScalarKernels implements Kernels {

    @Override
    public String name() {
        return "scalar";
    }

    @Override
    public StackKernels onStacks() {
        return new ScalarStacks();
    }

    @Override
    public void xor(long[] sum, int to, long[] source, int from, int length) {
        for (int i = 0; i < length; i++) {
            sum[to + i] ^= source[from + i];
        }
    }

    @Override
    public void xorRows(long[] sum, long[][] rows, int[] picks, int count, int from, int to) {
        for (int k = 0; k < count; k++) {
            long[] row = rows[picks[k]];
            for (int i = from; i < to; i++) {
                sum[i] ^= row[i];
            }
        }
    }

    @Override
    public void addModulo(
            PackedField field, long[] sum, int to, long[] source, int from, int length, boolean subtract) {
        for (int i = 0; i < length; i++) {
            sum[to + i] = subtract
                    ? field.difference(sum[to + i], source[from + i])
                    : field.sum(sum[to + i], source[from + i]);
        }
    }

    @Override
    public void xorProgram(long[][] sums, long[][] rows, int[] program, int steps, int from, int to, long[] total) {
        for (int i = 0; i < steps; i++) {
            xor(
                    program[i] >= 0 ? total : sums[~program[i]],
                    from,
                    program[i] >= 0 ? rows[program[i]] : total,
                    from,
                    to - from);
        }
    }

    @Override
    public void transpose(long[] tiles, int start, int entryBits) {
        int tile = TILE * Long.SIZE / entryBits;
        long mask = 0xFFFFFFFFL;
        for (int shift = 32, half = tile / 2; half >= TILE; shift >>= 1, half >>= 1, mask ^= mask << shift) {
            for (int run = start; run < start + tile; run += 2 * half) {
                for (int i = run; i < run + half; i++) {
                    long swap = ((tiles[i] >>> shift) ^ tiles[i + half]) & mask;
                    tiles[i] ^= swap << shift;
                    tiles[i + half] ^= swap;
                }
            }
        }
    }

    @Override
    public void addBlocks(PackedField field, Blocks blocks, int start, int end, int length, int scalar) {
        blocks.addWords(field, start, end, 0, length, scalar);
    }
}
