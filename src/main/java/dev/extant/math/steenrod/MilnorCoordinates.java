package dev.extant.math.steenrod;

import java.util.List;

/**
 * A resolution over the mod 2 Steenrod algebra in the Milnor basis. An element is its <em>entries</em>: for each
 * generator of lower degree, a vector of the {@link BinaryAlgebra}, which is empty if it is zero. Any thread may call
 * any method, while the lifter is otherwise at rest.
 *
 * @param <E> the lifter's form of an element
 */
public interface MilnorCoordinates<E> {
    /** Those of the generators of P_s in degree t, for s ≥ 1. */
    List<long[][]> differentials(int s, int t);

    /** The element of P_s in degree t with these entries. */
    E element(int s, int t, long[][] entries);
}
