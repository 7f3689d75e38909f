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

    StackKernels onStacks();

    void xor(long[] sum, int to, long[] source, int from, int length);

    /** Adds the first {@code count} picked rows on the words [from, to), which are whole tiles. */
    void xorRows(long[] sum, long[][] rows, int[] picks, int count, int from, int to);

    /**
     * Runs a program on the words [from, to), which are whole tiles. A step i ≥ 0 adds row i to the total, and a step ~k
     * adds the total to sum k. The last step is of the second sort.
     */
    void xorProgram(long[][] sums, long[][] rows, int[] program, int steps, int from, int to, long[] total);

    /** For each term from start to end, adds a non-zero multiple of the source's block, which is short, to the target's. */
    void addBlocks(PackedField field, Blocks blocks, int start, int end, int length, int scalar);

    /** Adds or subtracts entry by entry, modulo an odd prime. */
    void addModulo(PackedField field, long[] sum, int to, long[] source, int from, int length, boolean subtract);

    /**
     * Transposes the squares of entries in one tile, in place. A tile has a row of {@link #TILE} words for each entry of
     * a word, and each of its columns of words is one square.
     */
    void transpose(long[] tiles, int start, int entryBits);
}
