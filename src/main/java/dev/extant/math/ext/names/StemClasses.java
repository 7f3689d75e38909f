package dev.extant.math.ext.names;

import dev.extant.math.ext.Classes;
import dev.extant.math.ext.Cocycle;
import dev.extant.math.ext.products.LinearProducts;
import dev.extant.math.linear.Field;
import dev.extant.math.linear.rows.Arithmetic;
import dev.extant.math.resolution.Region;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The classes x_{n,s}, x_{n,s,2}, … of stem n and filtration s: a complement to the multiples of Ext^1(K, K), which as
 * many of the charted classes of Ext^1 as possible kill. They depend on the resolution through the {@link #margin} of
 * their group alone, and users keep their names, so this definition must never change.
 *
 * @param charted the degree through which classes of Ext^1 are charted
 */
public record StemClasses(Classes classes, LinearProducts linear, int charted, Field field, Arithmetic arithmetic) {
    /** Of more charted classes than this, only the kernel of all is tried. */
    private static final int FEW = 3;

    public StemClasses(Classes classes, LinearProducts linear, int charted, Field field) {
        this(classes, linear, charted, field, Arithmetic.over(field));
    }

    /** What must be computed to define the classes of a bidegree. */
    public static Region margin(int s, int t, int charted) {
        return Region.under(s + 1, t + Math.max(1, charted));
    }

    /** Counts from 0. */
    public static String name(int s, int t, int index) {
        return "x_{" + (t - s) + "," + s + (index == 0 ? "" : "," + (index + 1)) + "}";
    }

    /** A group of dimension one leaves no choice. */
    boolean isDecided(Classes.Group group) {
        return group.count() <= 1
                || classes.stored().frontier().covers(group.s() + 1, group.t() + Math.max(1, charted));
    }

    List<Cocycle> killers() {
        return linear.factors().stream().filter(a -> a.t() <= charted).toList();
    }

    List<Cocycle> in(Classes.Group group) {
        NamedBasis span = new NamedBasis(classes, field, arithmetic);
        for (Cocycle a : linear.factors()) {
            classes.group(group.s() - 1, group.t() - a.t())
                    .basis()
                    .forEach(y -> span.offer(new NamedBasis.Member(linear.times(a, y), Optional.empty())));
        }
        List<Cocycle> found = new ArrayList<>();
        for (List<Cocycle> killers : subsets(group.count() == 1 ? List.of() : killers())) {
            if (span.members(group.s(), group.t()).size() < group.count()) {
                kernel(group, killers)
                        .filter(x -> span.offer(new NamedBasis.Member(x, Optional.empty())))
                        .forEachOrdered(found::add);
            }
        }
        return found;
    }

    /** By falling size. */
    private static List<List<Cocycle>> subsets(List<Cocycle> all) {
        if (all.size() > FEW) {
            return List.of(all, List.of());
        }
        return IntStream.range(0, 1 << all.size())
                .mapToObj(set -> IntStream.range(0, all.size())
                        .filter(i -> (set >> i & 1) != 0)
                        .mapToObj(all::get)
                        .toList())
                .sorted(Comparator.comparingInt(subset -> -subset.size()))
                .toList();
    }

    private Stream<Cocycle> kernel(Classes.Group group, List<Cocycle> killers) {
        List<Cocycle> basis = group.basis();
        List<Map<Integer, BigFraction>> products = new ArrayList<>();
        for (Cocycle x : basis) {
            Map<Integer, BigFraction> all = new HashMap<>();
            for (int k = 0; k < killers.size(); k++) {
                int slot = k;
                linear.times(killers.get(k), x)
                        .terms()
                        .forEach((index, c) -> all.put(index * killers.size() + slot, c));
            }
            products.add(all);
        }
        return NamedBasis.kernel(products, field, arithmetic).stream()
                .map(relation -> new Cocycle(
                        group.s(), group.t(), field.apply(i -> basis.get(i).terms(), relation)));
    }
}
