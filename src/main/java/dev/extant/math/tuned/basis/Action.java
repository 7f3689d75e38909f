package dev.extant.math.tuned.basis;

import java.util.List;

/** How the letters act on a module whose elements are packed vectors. */
public interface Action {
    /** A letter, to be multiplied by each of some elements of one degree. */
    @SuppressWarnings("ArrayRecordComponent")
    record Factors(int letter, long[][] elements) {}

    /** The memory that an element of degree t takes. */
    long bytes(int t);

    /** All the products, in order. They have degree t. */
    long[][] multiply(int t, List<Factors> factors);
}
