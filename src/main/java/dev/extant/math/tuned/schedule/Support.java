package dev.extant.math.tuned.schedule;

import dev.extant.math.steenrod.PresentedModule;
import dev.extant.math.tuned.basis.Letters;
import dev.extant.math.tuned.step.Pieces;
import dev.extant.math.tuned.step.PresentedPieces;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Bidegrees in which a theorem leaves room for generators. The others are skipped. */
interface Support {
    boolean allows(int s, int t);

    /**
     * What holds for any module. Filtered by degree, its Ext^{s,t} is built from Ext^{s,t−n}(K, K) for its cells n.
     *
     * @param whole whether the letters are those of the whole Steenrod algebra
     */
    static Support of(Pieces pieces, Letters letters, boolean whole) {
        long slope = letters.slope(letters.count());
        long adamsSlope = 2L * letters.p() - 2;
        int bottom = pieces.bottom();
        return (s, t) -> {
            if (t > pieces.top() + s * slope) {
                return false;
            }
            if (s == 0) {
                return pieces.dimension(t) > 0;
            }
            if (s == 1) {
                return IntStream.range(0, letters.through(t - bottom))
                        .anyMatch(letter -> pieces.dimension(t - letters.degree(letter)) > 0);
            }
            // Adams' vanishing line: the sphere has nothing in the stems from 1 to (2p − 2)·s − 4.
            return !whole || t - s - bottom >= adamsSlope * s - 3 || pieces.dimension(t - s) > 0;
        };
    }

    /** Minimal generators and relations lie in the degrees of the given ones. */
    static Support ofPresentation(PresentedModule module, Pieces pieces, Letters letters) {
        Set<Integer> generators = Set.copyOf(module.generators().degrees());
        Set<Integer> relations = IntStream.of(PresentedPieces.relationDegrees(module, letters.p()))
                .boxed()
                .collect(Collectors.toSet());
        Support general = of(pieces, letters, false);
        return (s, t) -> s == 0 ? generators.contains(t) : s == 1 ? relations.contains(t) : general.allows(s, t);
    }
}
