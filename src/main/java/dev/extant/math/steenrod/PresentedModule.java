package dev.extant.math.steenrod;

import dev.extant.math.algebra.GradedNames;
import java.util.List;

/** A module by generators and non-zero relations. The presentation need not be minimal. */
public record PresentedModule(GradedNames generators, List<SteenrodVector> relations) implements SteenrodModule {
    public PresentedModule {
        relations = List.copyOf(relations);
    }

    @Override
    public int bottomDegree() {
        return generators.degrees().stream().min(Integer::compare).orElse(0);
    }
}
