package dev.extant.math.ext.products;

import dev.extant.math.ext.Classes;
import dev.extant.math.ext.Cocycle;
import dev.extant.math.ext.maps.GradedMap;
import dev.extant.math.resolution.Region;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.DoubleConsumer;
import org.apache.commons.numbers.fraction.BigFraction;

/** Multiplication by one class of Ext(K, K) on a whole region, through chain maps. */
public final class Products {
    /** What a term of a result holds until it is written. */
    static final long BYTES_EACH = 700;

    private Products() {}

    /** Lifts each generator's class, only as far as a lies. This serves any algebra and module. */
    public static <E> List<Product> by(ExtAlgebra<E> ext, Cocycle a, Region region, DoubleConsumer progress) {
        List<Classes.Group> groups = ext.module().within(region.minus(a.s(), a.t()));
        Map<Cocycle, SortedMap<Integer, BigFraction>> values = new HashMap<>();
        for (int i = 0; i < groups.size(); i++) {
            for (Cocycle x : groups.get(i).basis()) {
                Cocycle value = ext.times(a, ext.module(), x);
                ext.lifter.hold(BYTES_EACH * (1L + value.terms().size()));
                values.put(x, value.terms());
            }
            progress.accept((i + 1.0) / groups.size());
        }
        return listed(a, values);
    }

    /**
     * Lifts a alone, which gives every x·a. This serves the field over a cocommutative Hopf algebra, where
     * a·x = (−1)^(ss′ + tt′) x·a.
     */
    public static <E> List<Product> byCommuting(ExtAlgebra<E> ext, Cocycle a, Region region, DoubleConsumer progress) {
        Region reach = region.minus(a.s(), a.t());
        Map<Cocycle, SortedMap<Integer, BigFraction>> values = new HashMap<>();
        if (a.isZero()) {
            return List.of();
        }
        // Most of the work lies in the first third of the filtrations.
        try (GradedMap<E> map = ext.lift(
                ext.ground(),
                a,
                reach,
                level -> progress.accept(1 - Math.pow(1 - (double) level / reach.lastFiltration(0), 6)))) {
            for (Classes.Group group : ext.ground().within(reach)) {
                BigFraction sign = BigFraction.of(((a.s() * group.s() + a.t() * group.t()) & 1) == 0 ? 1 : -1);
                for (Cocycle x : group.basis()) {
                    ext.lifter.hold(BYTES_EACH);
                    values.put(
                            x,
                            Cocycle.zero(0, 0)
                                    .plus(sign, map.after(x), ext.field())
                                    .terms());
                }
            }
        }
        return listed(a, values);
    }

    /** The non-zero ones, in the order of the generators. */
    static List<Product> listed(Cocycle a, Map<Cocycle, SortedMap<Integer, BigFraction>> values) {
        return values.entrySet().stream()
                .filter(entry -> !entry.getValue().isEmpty())
                .map(entry -> new Product(
                        a,
                        entry.getKey(),
                        new Cocycle(
                                a.s() + entry.getKey().s(),
                                a.t() + entry.getKey().t(),
                                entry.getValue())))
                .sorted(Comparator.<Product>comparingInt(
                                product -> product.right().s())
                        .thenComparing(product -> product.right().terms().firstKey()))
                .toList();
    }
}
