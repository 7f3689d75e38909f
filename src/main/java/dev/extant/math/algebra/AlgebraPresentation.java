package dev.extant.math.algebra;

import dev.extant.math.linear.Field;
import java.util.List;

/** K⟨letters⟩/⟨relations⟩. Letters have positive degrees; relations are non-zero, homogeneous and not constant. */
public record AlgebraPresentation(Field field, GradedNames letters, List<Polynomial> relations, WordOrder order) {
    public AlgebraPresentation {
        relations = List.copyOf(relations);
    }
}
