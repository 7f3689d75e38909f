package dev.extant.math.linear.packed;

/** The inner loops on arrays of words. The two implementations give the same results. */
interface Kernels {
    /** Vectors are padded to a multiple of this many words, the widest vector register. */
    int TILE = 8;

    Kernels CHOSEN = choose();

    private static Kernels choose() {
        boolean present = ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
        Kernels kernels = present && VectorKernels.pays() ? VectorKernels.create() : new ScalarKernels();
        System.getLogger(Kernels.class.getName()).log(System.Logger.Level.INFO, "Using {0} kernels", kernels.name());
        return kernels;
    }

    String name();

    void xor(long[] sum, int to, long[] source, int from, int length);

    /** Adds the first {@code count} picked rows on the words [from, to), which are whole tiles. */
    void xorRows(long[] sum, long[][] rows, int[] picks, int count, int from, int to);

    /** For each term from start to end, adds the source's block of this many words to the target's. */
    void xorBlocks(
            long[] sum,
            int[] sumOffsets,
            int[] targets,
            long[] vector,
            int[] offsets,
            int[] sources,
            int start,
            int end,
            int length);

    /** Adds or subtracts entry by entry, modulo an odd prime. */
    void addModulo(PackedField field, long[] sum, int to, long[] source, int from, int length, boolean subtract);

    /**
     * Transposes squares of entries in place. A tile has a row of {@link #TILE} words for each entry of a word, and
     * each of its columns of words is one square.
     */
    void transpose(long[] tiles, int length, int entryBits);
}
