package dev.extant.math.linear.packed;

/**
 * One application of a {@link BlockMap}. Each term adds a block of the vector to a block of the sum.
 *
 * @param roomy whether both arrays go on for {@link BlockMap#SLACK} words after their last blocks
 */
@SuppressWarnings("ArrayRecordComponent")
record Blocks(
        long[] sum,
        int[] sumOffsets,
        int[] targets,
        long[] vector,
        int[] offsets,
        int[] sources,
        int shift,
        boolean roomy) {
    int to(int term) {
        return sumOffsets[targets[term]] << shift;
    }

    int from(int term) {
        return offsets[sources[term]] << shift;
    }

    /** The first of some terms whose block of the sum or the vector is not followed by so many words from its start. */
    int roomyUntil(int start, int end, int words) {
        int term = roomy ? end : start;
        while (term < end && to(term) + words <= sum.length && from(term) + words <= vector.length) {
            term++;
        }
        return term;
    }

    /** Adds multiples of the blocks of some terms, one block at a time. */
    void addLong(PackedField field, int start, int end, int length, int scalar) {
        for (int term = start; term < end; term++) {
            field.addWords(sum, to(term), vector, from(term), length, scalar);
        }
    }

    /** The same from some word of each block on, one word at a time. */
    void addWords(PackedField field, int start, int end, int first, int length, int scalar) {
        for (int word = first; word < length && field.p() == 2; word++) {
            for (int term = start; term < end; term++) {
                sum[to(term) + word] ^= vector[from(term) + word];
            }
        }
        for (int word = first; word < length && field.p() != 2; word++) {
            for (int term = start; term < end; term++) {
                int to = to(term) + word;
                sum[to] = field.plus(sum[to], vector[from(term) + word], scalar);
            }
        }
    }
}
