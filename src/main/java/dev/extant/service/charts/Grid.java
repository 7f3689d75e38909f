package dev.extant.service.charts;

import dev.extant.math.resolution.Bidegree;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;

/**
 * The dimensions of Ext in a rectangle of stems and filtrations.
 *
 * @param title made of the service's own names alone, and never of a user's
 * @param region what is computed, in words
 * @param firstFiltration 0, or −1 where the cone of a module map has a class there
 * @param known tells of (s, t) whether it is computed
 */
public record Grid(
        String title,
        String region,
        Map<Bidegree, Integer> dimensions,
        int firstStem,
        int lastStem,
        int firstFiltration,
        int lastFiltration,
        BiPredicate<Integer, Integer> known) {
    /** Stems from first to last of a filtration. */
    record Run(int s, int first, int last) {}

    public long area() {
        return (lastStem - firstStem + 1L) * (lastFiltration - firstFiltration + 1L);
    }

    /** What is not computed, filtration by filtration. */
    List<Run> unknown() {
        return runs(false);
    }

    /** What is computed, likewise. */
    List<Run> computed() {
        return runs(true);
    }

    /** The least rectangle around this one whose corners have even coordinates. */
    Grid even() {
        return new Grid(
                title,
                region,
                dimensions,
                firstStem & -2,
                (lastStem + 1) & -2,
                firstFiltration & -2,
                (lastFiltration + 1) & -2,
                known);
    }

    private List<Run> runs(boolean computed) {
        List<Run> runs = new ArrayList<>();
        for (int s = firstFiltration; s <= lastFiltration; s++) {
            for (int stem = firstStem; stem <= lastStem; stem++) {
                int first = stem;
                while (stem <= lastStem && known.test(s, stem + s) == computed) {
                    stem++;
                }
                if (stem > first) {
                    runs.add(new Run(s, first, stem - 1));
                }
            }
        }
        return runs;
    }

    /** The step between numbered grid lines. */
    int tick() {
        return Math.max(lastStem - firstStem, lastFiltration) > 16 ? 4 : 1;
    }
}
