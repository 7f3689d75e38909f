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

    private Products() {}

    /** Lifts each generator's class, only as far as a lies. This serves any algebra and module. */
    public static <E> List<Product> by(ExtAlgebra<E> ext, Cocycle a, Region region, DoubleConsumer progress) {
        List<Classes.Group> groups = ext.module().within(region.minus(a.s(), a.t()));
        Map<Cocycle, SortedMap<Integer, BigFraction>> values = new HashMap<>();
        for (int i = 0; i < groups.size(); i++) {
            for (Cocycle x : groups.get(i).basis()) {
                Cocycle value = ext.isDefined(a, x) ? ext.times(a, ext.module(), x) : Cocycle.zero(0, 0);
                ext.lifter.hold(Cocycle.BYTES_PER_TERM * (1L + value.terms().size()));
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

        try (GradedMap<E> map = ext.lift(
                ext.ground(), a, reach, level -> progress.accept(GradedMap.progress(level, reach.lastFiltration(0))))) {
            for (Classes.Group group : ext.ground().within(reach)) {
                BigFraction sign = sign(a.s(), a.t(), group.s(), group.t());
                for (Cocycle x : group.basis()) {
                    ext.lifter.hold(Cocycle.BYTES_PER_TERM);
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

    /** That with which classes of two bidegrees commute over a cocommutative Hopf algebra. */
    static BigFraction sign(int s, int t, int otherS, int otherT) {
        return BigFraction.of(((s * otherS + t * otherT) & 1) == 0 ? 1 : -1);
    }

    /** One product of classes of the field, where they commute. It lifts the higher, only as far as the lower lies. */
    public static Cocycle commuting(ExtAlgebra<?> ext, Cocycle a, Cocycle x) {
        return a.t() <= x.t()
                ? ext.times(a, ext.ground(), x)
                : Cocycle.zero(a.s() + x.s(), a.t() + x.t())
                        .plus(sign(a.s(), a.t(), x.s(), x.t()), ext.times(x, ext.ground(), a), ext.field());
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
