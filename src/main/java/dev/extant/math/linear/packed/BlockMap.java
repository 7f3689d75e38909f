package dev.extant.math.linear.packed;

/** A {@link SparseMap} tensored with an identity: each of its terms moves a whole block of words. */
public final class BlockMap {
    private final PackedField field;
    private final int[] sources;
    private final int[] targets;
    private final int[] coefficients;

    public BlockMap(PackedField field, SparseMap map) {
        this.field = field;
        int terms = map.start(map.sources());
        sources = new int[terms];
        targets = new int[terms];
        coefficients = new int[terms];
        for (int source = 0; source < map.sources(); source++) {
            for (int term = map.start(source); term < map.start(source + 1); term++) {
                sources[term] = source;
                targets[term] = map.target(term);
                coefficients[term] = map.coefficient(term);
            }
        }
    }

    public long bytes() {
        return 12L * targets.length + 100;
    }

    /** Adds the image of a vector. The offsets give the word at which each block starts, and then the end. */
    public void addImage(long[] sum, int[] sumOffsets, long[] vector, int[] offsets) {
        for (int term = 0; term < targets.length; term++) {
            int from = offsets[sources[term]];
            int length = offsets[sources[term] + 1] - from;
            if (length > 0) {
                field.addWords(sum, sumOffsets[targets[term]], vector, from, length, coefficients[term]);
            }
        }
    }
}
