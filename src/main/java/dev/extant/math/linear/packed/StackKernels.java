package dev.extant.math.linear.packed;

/** The inner loops on the stacks of a {@link SliceMemory}, which all lie in one array and are named by their starts. */
interface StackKernels {
    /** So many masked slices are added in one pass. */
    int TERMS = 4;

    /**
     * Adds the entries [from, to) of {@link #TERMS} slices to each layer of a stack, in the lanes of that layer's mask.
     *
     * @param masks a mask for each layer, for each slice
     */
    void xorMasked(long[] words, int stack, int[] slices, long[] masks, int from, int to);

    /** The same for so many first entries modulo 4, where the stack has their twos in as many entries after them. */
    void addMaskedModFour(long[] words, int stack, int[] slices, long[] masks, int ones);

    /** For each term, adds the picked entry of one stack to the target entry of another. */
    void xorFlat(long[] words, int to, char[] targets, int from, char[] picks);

    /** Adds the image of a stack. That is modulo 4 if the twos lie a positive number of entries after the ones. */
    void addBySource(long[] words, int to, SparsePage page, int from, int twos);

    /**
     * Fills a stack with so many layers of two others, from some layer of the first on, and then zeros. Reads up to one
     * entry before and after each.
     */
    void splice(long[] words, int to, int low, int high, int firstLayer, int layers, int entries);
}
