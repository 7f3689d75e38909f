package dev.extant.service.store;

import dev.extant.math.resolution.Frontier;
import dev.extant.math.resolution.Region;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Says in regions what a frontier holds. With (s, t) a frontier holds (s − 1, t − 1), so the stem it reaches falls as
 * s grows: it is a staircase, and a finite union of regions.
 */
public final class Coverage {
    private Coverage() {}

    /** Regions whose union is exactly what the frontier holds, largest first. There is at least one. */
    static List<Region> regions(Frontier frontier) {
        List<Region> regions = steps(frontier);
        if (regions.isEmpty()) {
            return List.of(Region.through(frontier.bottom() - 1));
        }
        Map<Region, Long> sizes = new HashMap<>();
        regions.forEach(region -> sizes.put(region, size(region, frontier.bottom())));
        return regions.stream()
                .sorted(Comparator.comparing(sizes::get, Comparator.reverseOrder()))
                .toList();
    }

    /**
     * The regions for which a query is answered, largest first; none if it reaches past the frontier. A finite
     * selection is answered whole. An infinite one is answered as far as is stored in the directions it leaves open,
     * provided that the store reaches the bounds it does give.
     */
    public static List<Selection> answering(Selection asked, Frontier frontier) {
        if (asked.enclosingRegion().isPresent()) {
            return asked.liesWithin(frontier) ? List.of(asked) : List.of();
        }
        Integer s = asked.s();
        if (s != null) {
            return isBegun(frontier, s)
                    ? List.of(new Selection(s, null, frontier.reached(s), asked.maxFiltration(), null))
                    : List.of();
        }
        return reaches(frontier, asked)
                ? regions(clip(frontier, asked)).stream().map(Selection::of).toList()
                : List.of();
    }

    /** The number of bidegrees in which the frontier's resolution could have generators. */
    public static long size(Frontier frontier) {
        return IntStream.range(0, frontier.degrees().size())
                .mapToLong(s -> frontier.reached(s) - s - frontier.bottom() + 1)
                .sum();
    }

    private static long size(Region region, int bottom) {
        return IntStream.rangeClosed(0, region.lastFiltration(bottom))
                .mapToLong(s -> region.lastDegree(s) - s - bottom + 1)
                .sum();
    }

    /** Each step rises along a stem, and then goes on along the degree that it has come to. */
    private static List<Region> steps(Frontier frontier) {
        List<Region> steps = new ArrayList<>();
        int lowestDegree = Integer.MAX_VALUE;
        for (int s = 0; isBegun(frontier, s); s++) {
            int stem = frontier.reached(s) - s;
            lowestDegree = Math.min(lowestDegree, frontier.reached(s));
            while (frontier.reached(s + 1) - (s + 1) == stem) {
                s++;
            }
            int degree = frontier.reached(s);
            while (isBegun(frontier, s + 1) && frontier.reached(s + 1) == degree) {
                s++;
            }
            // A bound that the others imply is left out.
            boolean needsStem = lowestDegree < degree;
            boolean needsFiltration = s < degree - frontier.bottom();
            boolean needsDegree = !needsStem || !needsFiltration || degree < stem + s;
            steps.add(new Region(needsDegree ? degree : null, needsFiltration ? s : null, needsStem ? stem : null));
        }
        return steps;
    }

    private static boolean reaches(Frontier frontier, Selection asked) {
        Integer stem = asked.maxStem();
        Integer filtration = asked.maxFiltration();
        if (stem != null) {
            return frontier.covers(0, stem);
        }
        return filtration == null
                || isBegun(frontier, filtration)
                || regions(frontier).stream().anyMatch(region -> region.maxFiltration() == null);
    }

    private static Frontier clip(Frontier frontier, Selection asked) {
        return new Frontier(
                frontier.bottom(),
                IntStream.range(0, frontier.degrees().size())
                        .filter(s -> s <= asked.lastFiltration())
                        .mapToObj(s -> s + Math.min(frontier.reached(s) - s, asked.lastStem()))
                        .toList());
    }

    private static boolean isBegun(Frontier frontier, int s) {
        return frontier.covers(s, frontier.bottom() + s);
    }
}
