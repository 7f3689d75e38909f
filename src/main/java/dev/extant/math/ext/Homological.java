package dev.extant.math.ext;

import dev.extant.math.groebner.TorBounds;
import dev.extant.math.resolution.Bidegree;
import dev.extant.math.resolution.Region;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * What Ext(K, K) through a degree, and bounds on it beyond, say about the algebra.
 *
 * @param offDiagonal the lowest bidegree with t ≠ s that has a class, which disproves Koszulity
 * @param koszulProved whether there is none in any degree
 * @param highestFiltration the last with a class, and so a lower bound for the global dimension
 * @param dimensionProved whether that is the global dimension
 * @param infinite whether the global dimension is proved infinite
 */
public record Homological(
        Optional<Bidegree> offDiagonal,
        boolean koszulProved,
        int highestFiltration,
        boolean dimensionProved,
        boolean infinite) {
    /** Reads the table. The bounds are asked for with the last filtration in which they are needed. */
    public static Homological of(Classes ground, int maxDegree, IntFunction<TorBounds> bounds) {
        List<Classes.Group> groups = ground.within(Region.through(maxDegree));
        int highest = groups.stream().mapToInt(Classes.Group::s).max().orElse(0);
        Optional<Bidegree> offDiagonal = groups.stream()
                .filter(group -> group.s() != group.t())
                .min(Comparator.comparingInt(Classes.Group::t))
                .map(group -> new Bidegree(group.s(), group.t()));
        TorBounds known = bounds.apply(Math.max(2, highest + 1));
        List<Integer> tops = known.topDegrees();
        // A filtration is known in full once its chains end within the table. If it is empty, the resolution has ended.
        boolean ended = !tops.isEmpty() && tops.get(highest) <= maxDegree;
        boolean allKnown = ended && tops.stream().limit(highest).allMatch(top -> top <= maxDegree);
        // A quadratic Gröbner basis on letters of degree 1 has all its chains on the diagonal.
        boolean quadratic = !tops.isEmpty() && tops.get(0) <= 1 && tops.get(1) <= 2;
        // Over a finite-dimensional algebra a map of free modules into the radical kills the socle, so none is
        // injective.
        boolean infinite = known.finite() && highest > 0;
        return new Homological(offDiagonal, offDiagonal.isEmpty() && (quadratic || allKnown), highest, ended, infinite);
    }
}
