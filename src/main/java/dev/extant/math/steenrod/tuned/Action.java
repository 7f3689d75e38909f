package dev.extant.math.steenrod.tuned;

/** How the letters act on a module whose elements are packed vectors. */
interface Action {
    /** The memory that an element of degree t takes. */
    long bytes(int t);

    /** A letter times each of some elements of degree t. */
    long[][] times(int letter, int t, long[][] elements);
}
