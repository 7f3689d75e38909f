package dev.extant.math.steenrod;

import dev.extant.math.algebra.GradedNames;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** A module with a named basis, its cells, in each degree. It may be infinite. */
public non-sealed interface CellModule extends SteenrodModule {
    /** A degree above which the module is zero, if there is one. */
    OptionalInt topDegree();

    int dimension(int t);

    /** The name of a cell of degree t. The ground field's cell is called {@code 1}. */
    String name(int t, int cell);

    /** An operation of the algebra on a cell of degree t: its coefficients, in [0, p), on the cells where it lands. */
    int[] act(MilnorMonomial operation, int t, int cell);

    /** The cells up to a degree, by degree. */
    default GradedNames cellsThrough(int maxDegree) {
        List<String> names = new ArrayList<>();
        List<Integer> degrees = new ArrayList<>();
        for (int t = bottomDegree(); t <= Math.min(maxDegree, topDegree().orElse(maxDegree)); t++) {
            for (int cell = 0; cell < dimension(t); cell++) {
                names.add(name(t, cell));
                degrees.add(t);
            }
        }
        return new GradedNames(names, degrees);
    }
}
