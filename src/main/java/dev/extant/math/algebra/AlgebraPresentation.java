package dev.extant.math.algebra;

import dev.extant.math.linear.Field;
import java.util.List;

/**
 * The path algebra of a quiver modulo relations; for one vertex, K⟨letters⟩/⟨relations⟩. Letters have positive degrees.
 * Relations are non-zero, homogeneous and not constant, and the terms of each are paths with the same ends.
 *
 * @param leastDegrees empty, or to work with unstable modules: for each letter, the degree below which it is zero on all of
 *     them. In the right-most order, the normal words whose first letter is zero in that way must span a left ideal.
 */
public record AlgebraPresentation(
        Field field,
        GradedNames letters,
        List<Polynomial> relations,
        WordOrder order,
        Quiver quiver,
        List<Integer> leastDegrees) {
    public AlgebraPresentation {
        relations = List.copyOf(relations);
        leastDegrees = List.copyOf(leastDegrees);
    }

    /** A connected algebra, with all its modules. */
    public AlgebraPresentation(Field field, GradedNames letters, List<Polynomial> relations, WordOrder order) {
        this(field, letters, relations, order, Quiver.NONE, List.of());
    }
}
