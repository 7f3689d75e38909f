package dev.extant.math.ext.maps;

import dev.extant.math.ext.Classes;
import dev.extant.math.ext.Cocycle;
import dev.extant.math.linear.rows.Arithmetic;
import dev.extant.math.linear.rows.Echelon;
import dev.extant.math.resolution.Bidegree;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.Run;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a chain map P → Q induces on a region of Ext(N, K).
 *
 * @param values the value of each generator's class, in their order, where it is not zero
 * @param ranks the non-zero ranks, by the bidegree of the argument
 */
public record InducedMap(Map<Cocycle, Cocycle> values, Map<Bidegree, Integer> ranks) {
    /** Lifts a map through a region of Q, going on from what is stored under its name. */
    public static InducedMap of(
            GradedMap<?> map, String name, Classes target, Region reach, ChainMapStore store, Run run) {
        int last = reach.lastFiltration(target.stored().frontier().bottom());
        map.lift(
                reach,
                store.load(false, name),
                images -> store.save(false, name, images),
                level -> run.progress(GradedMap.progress(level, last)));
        return read(map, target, reach, run);
    }

    /** For a map that is known in the region. */
    public static InducedMap read(GradedMap<?> map, Classes target, Region reach, Run run) {
        Arithmetic arithmetic = Arithmetic.over(map.field());
        InducedMap induced = new InducedMap(new LinkedHashMap<>(), new LinkedHashMap<>());
        for (Classes.Group group : target.within(reach).stream()
                .filter(it -> map.reaches(reach, it.s(), it.t()))
                .toList()) {
            run.checkpoint();
            Echelon image = new Echelon(arithmetic);
            Iterator<Cocycle> arguments = group.basis().iterator();
            for (Cocycle value : map.after(group)) {
                Cocycle argument = arguments.next();
                if (!value.isZero()) {
                    map.holdTerms(1 + value.terms().size());
                    induced.values.put(argument, value);
                    image.add(arithmetic.row(value.terms()));
                    induced.ranks.put(new Bidegree(group.s(), group.t()), image.rank());
                }
            }
        }
        return induced;
    }

    /**
     * The non-zero dimensions of the Ext of the cone, in order. Row i is the cokernel in row i of Ext(M, K), and the
     * kernel of the map into row i + 1. So this map must be known one filtration past the region.
     *
     * @param shift the bidegree of the map
     */
    public Map<Bidegree, Integer> cone(Classes source, Classes target, Bidegree shift, Region region) {
        Map<Bidegree, Integer> dimensions =
                new TreeMap<>(Comparator.comparingInt(Bidegree::s).thenComparingInt(Bidegree::t));
        for (Classes.Group group : source.within(region)) {
            dimensions.put(
                    new Bidegree(group.s(), group.t()),
                    group.count() - rank(group.s() - shift.s(), group.t() - shift.t()));
        }
        for (Classes.Group group : target.within(region.minus(shift.s() - 1, shift.t()))) {
            dimensions.merge(
                    new Bidegree(group.s() + shift.s() - 1, group.t() + shift.t()),
                    group.count() - rank(group.s(), group.t()),
                    Integer::sum);
        }
        dimensions.values().removeIf(dimension -> dimension == 0);
        return dimensions;
    }

    public int rank(int s, int t) {
        return ranks.getOrDefault(new Bidegree(s, t), 0);
    }
}
