package dev.extant.math.linear.packed;

/** The kernels one word at a time. */
final class ScalarKernels implements Kernels {
    @Override
    public String name() {
        return "scalar";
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
            long word = source[from + i];
            sum[to + i] = field.reduceOnce(sum[to + i] + (subtract ? field.primes - word : word));
        }
    }

    @Override
    public void transpose(long[] tiles, int length, int entryBits) {
        int tile = TILE * Long.SIZE / entryBits;
        for (int start = 0; start < length; start += tile) {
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
        xorBlockTails(sum, sumOffsets, targets, vector, offsets, sources, start, end, 0, length);
    }

    /** The same from one word of each block on, two words at a time. */
    static void xorBlockTails(
            long[] sum,
            int[] sumOffsets,
            int[] targets,
            long[] vector,
            int[] offsets,
            int[] sources,
            int start,
            int end,
            int first,
            int length) {
        int word = first;
        for (; word + 2 <= length; word += 2) {
            for (int term = start; term < end; term++) {
                int to = sumOffsets[targets[term]] + word;
                int from = offsets[sources[term]] + word;
                sum[to] ^= vector[from];
                sum[to + 1] ^= vector[from + 1];
            }
        }
        for (int term = word < length ? start : end; term < end; term++) {
            sum[sumOffsets[targets[term]] + word] ^= vector[offsets[sources[term]] + word];
        }
    }
}
