package dev.extant.math.ext.products;

import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.ext.Classes;
import dev.extant.math.ext.Cocycle;
import dev.extant.math.linear.Field;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.Lifter;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.Run;
import dev.extant.math.resolution.Terms;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Products with the classes of filtration one, which need no chain map: (a·x)(g) is a of the coefficient of x in dg, and
 * a vanishes on every word of two or more letters.
 */
public final class LinearProducts {
    private final Field field;

    /** The class dual to a generator. */
    private record Dual(int s, int t, int index) {}

    /** By the index of a in Q_1, and then by x. */
    private final SortedMap<Integer, Map<Dual, SortedMap<Integer, BigFraction>>> values = new TreeMap<>();

    private final Classes ground;
    private final List<Cocycle> factors;

    /** Reads the products whose values lie in the region, with the classes that are stored of the field. */
    public LinearProducts(Lifter<?> lifter, Terms terms, Classes module, Classes ground, Region region, Run run) {
        this.ground = ground;
        factors = ground.groups(1).values().stream()
                .flatMap(group -> group.basis().stream())
                .toList();
        field = lifter.field();
        int bottom = module.stored().frontier().bottom();
        lifter.expect(Math.max(0, ground.stored().frontier().reached(1)));
        for (int s = 1; s <= region.lastFiltration(bottom); s++) {
            for (GeneratorBlock block : module.groups(s).isEmpty()
                    ? List.<GeneratorBlock>of()
                    : module.stored().blocks(s)) {
                run.checkpoint();
                List<ModuleElement> differentials = region.contains(s, block.t()) ? terms.linear(block) : List.of();
                for (int i = 0; i < differentials.size(); i++) {
                    for (ModuleElement.Term term : differentials.get(i).terms()) {
                        add(
                                lifter,
                                term,
                                new Dual(s - 1, module.degree(s - 1, term.generator()), term.generator()),
                                block.t(),
                                block.first() + i);
                    }
                }
            }
        }
    }

    private void add(Lifter<?> lifter, ModuleElement.Term term, Dual x, int t, int generator) {
        // The field's resolution may be stored less far than the module's terms reach.
        if (!ground.stored().frontier().covers(1, t - x.t())) {
            return;
        }
        lifter.classOf(term.word().letter(0)).forEach((a, c) -> {
            lifter.hold(Cocycle.BYTES_PER_TERM);
            field.add(
                    values.computeIfAbsent(a, key -> new HashMap<>()).computeIfAbsent(x, key -> new TreeMap<>()),
                    generator,
                    c.multiply(term.coefficient()));
        });
    }

    /** The non-zero products with a class of filtration one, in the order of the generators. */
    public List<Product> by(Cocycle a) {
        Map<Cocycle, SortedMap<Integer, BigFraction>> sums = new HashMap<>();
        a.terms()
                .forEach((index, c) -> values.getOrDefault(index, Map.of())
                        .forEach((x, value) -> value.forEach((generator, d) -> field.add(
                                sums.computeIfAbsent(Cocycle.dual(x.s, x.t, x.index), key -> new TreeMap<>()),
                                generator,
                                c.multiply(d)))));
        return Products.listed(a, sums);
    }

    /** The classes dual to the generators of Q_1. */
    public List<Cocycle> factors() {
        return factors;
    }

    /** a·x for one of the {@link #factors}, if that lies in the region. */
    public Cocycle times(Cocycle a, Cocycle x) {
        Map<Dual, SortedMap<Integer, BigFraction>> table =
                values.getOrDefault(a.terms().firstKey(), Map.of());
        return new Cocycle(
                x.s() + 1,
                x.t() + a.t(),
                field.apply(
                        index -> table.getOrDefault(new Dual(x.s(), x.t(), index), Collections.emptySortedMap()),
                        x.terms()));
    }

    /** Those with each of the factors in turn. */
    public List<Product> all() {
        return factors.stream().flatMap(a -> by(a).stream()).toList();
    }
}
