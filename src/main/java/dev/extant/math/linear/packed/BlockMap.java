package dev.extant.math.linear.packed;

import java.util.stream.IntStream;

/**
 * A {@link SparseMap} tensored with an identity: each of its terms moves a whole block of words. Terms are grouped by
 * the length of their blocks, since most blocks are short and a change of length costs more than the addition.
 */
public final class BlockMap {
    private static final int LONG = 32;
    private final PackedField field;
    private final int[] groupEnds;
    private final int[] sources;
    private final int[] targets;
    private final int[] coefficients;

    /** Sources of the same grade, a small natural number, always have blocks of the same length. */
    public BlockMap(PackedField field, SparseMap map, int[] grades) {
        this.field = field;
        int terms = map.start(map.sources());
        sources = new int[terms];
        targets = new int[terms];
        coefficients = new int[field.p() == 2 ? 0 : terms];
        int[] next = new int[IntStream.of(grades).max().orElse(0) + 2];
        for (int source = 0; source < map.sources(); source++) {
            next[grades[source] + 1] += map.start(source + 1) - map.start(source);
        }
        for (int grade = 1; grade < next.length; grade++) {
            next[grade] += next[grade - 1];
        }
        groupEnds = IntStream.range(1, next.length)
                .filter(grade -> next[grade] > next[grade - 1])
                .map(grade -> next[grade])
                .toArray();
        for (int source = 0; source < map.sources(); source++) {
            for (int term = map.start(source); term < map.start(source + 1); term++) {
                int at = next[grades[source]]++;
                sources[at] = source;
                targets[at] = map.target(term);
                if (coefficients.length > 0) {
                    coefficients[at] = map.coefficient(term);
                }
            }
        }
    }

    public long bytes() {
        return 4L * (groupEnds.length + sources.length + targets.length + coefficients.length) + 100;
    }

    /** Adds the image of a vector. The offsets give the word at which each block starts, and then the end. */
    public void addImage(long[] sum, int[] sumOffsets, long[] vector, int[] offsets) {
        int start = 0;
        for (int end : groupEnds) {
            int length = offsets[sources[start] + 1] - offsets[sources[start]];
            if (length > 0 && (coefficients.length > 0 || length >= LONG)) {
                addLong(sum, sumOffsets, vector, offsets, start, end, length);
            } else if (length > 0) {
                Kernels.CHOSEN.xorBlocks(sum, sumOffsets, targets, vector, offsets, sources, start, end, length);
            }
            start = end;
        }
    }

    private void addLong(long[] sum, int[] sumOffsets, long[] vector, int[] offsets, int start, int end, int length) {
        for (int term = start; term < end; term++) {
            int scalar = coefficients.length == 0 ? 1 : coefficients[term];
            field.addWords(sum, sumOffsets[targets[term]], vector, offsets[sources[term]], length, scalar);
        }
    }
}
