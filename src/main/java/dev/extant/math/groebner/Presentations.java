package dev.extant.math.groebner;

import dev.extant.math.algebra.AlgebraPresentation;
import dev.extant.math.algebra.ModulePresentation;

/**
 * An algebra and a module over it, presented as far as they are asked for. A larger bound only appends letters,
 * generators and relations of higher degree, so both may be infinitely presented. Any thread may call any method.
 */
public interface Presentations {
    /** A degree below which the module has no generator. */
    int bottomDegree();

    /** A presentation that is right in degrees up to {@code maxDegree}, which is at least 0. */
    AlgebraPresentation algebra(int maxDegree);

    /** A presentation that is right in degrees up to k, in the letters of {@code algebra(k - bottomDegree())}. */
    ModulePresentation module(int maxDegree);

    /** Whether {@code algebra(maxDegree)} has all the letters and relations that there are. */
    default boolean isWhole(int maxDegree) {
        return true;
    }

    static Presentations of(AlgebraPresentation algebra, ModulePresentation module) {
        int bottom =
                module.generators().degrees().stream().min(Integer::compare).orElse(0);
        return new Presentations() {
            @Override
            public int bottomDegree() {
                return bottom;
            }

            @Override
            public AlgebraPresentation algebra(int maxDegree) {
                return algebra;
            }

            @Override
            public ModulePresentation module(int maxDegree) {
                return module;
            }
        };
    }
}
