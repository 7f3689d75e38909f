package dev.extant.math.ext.maps;

import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.ext.Cocycle;
import dev.extant.math.ext.Resolved;
import dev.extant.math.linear.Field;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.Lifter;
import dev.extant.math.resolution.Region;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The lift of a cocycle P_s → N that lowers degree by t, with what it induces, and a proof that it is a chain map. */
record LiftedMap(Resolved source, Resolved target, int s, int t, IntFunction<ModuleElement> cocycle) {
    /** A module map, by the image of each cell or generator. */
    static LiftedMap of(Resolved source, Resolved target, int t, IntFunction<ModuleElement> images) {
        List<ModuleElement> cover = source.differentials(0);
        return new LiftedMap(
                source,
                target,
                0,
                t,
                generator -> new ModuleElement(
                        apply(cover.get(generator), images, 1, target.field).toList()));
    }

    static LiftedMap identity(Resolved module) {
        return of(module, module, 0, generator -> ModuleElement.of(BigFraction.ONE, generator));
    }

    /** The terms of ±f(element), not collected. */
    private static Stream<ModuleElement.Term> apply(
            ModuleElement element, IntFunction<ModuleElement> f, int sign, Field field) {
        return element.terms().stream()
                .flatMap(outer -> f.apply(outer.generator()).terms().stream()
                        .map(inner -> new ModuleElement.Term(
                                field.reduce(outer.coefficient()
                                        .multiply(inner.coefficient())
                                        .multiply(sign)),
                                outer.word().times(inner.word()),
                                inner.generator())));
    }

    /** The value of each class of the target, in a region of it. */
    Map<Cocycle, Cocycle> induced(Region reach) {
        return lift(reach, false);
    }

    /** The same, after asserting that f_0 covers the cocycle and that d·f = f·d on every generator. */
    Map<Cocycle, Cocycle> proved(Region reach) {
        return lift(reach, true);
    }

    private Map<Cocycle, Cocycle> lift(Region reach, boolean prove) {
        return target.engine.lift(target.stored, target.stored, new Lifter.Work<Map<Cocycle, Cocycle>>() {
            @Override
            public <E> Map<Cocycle, Cocycle> with(Lifter<E> lifter) {
                List<GeneratorBlock> saved = new ArrayList<>();
                try (GradedMap<E> half = start(lifter);
                        GradedMap<E> map = start(lifter)) {
                    // The map goes on from the stored bytes of a part of it.
                    half.lift(
                            new Region(reach.topDegree(lifter.bottom()) - 3, 2, reach.maxStem()),
                            List.of(),
                            saved::addAll,
                            level -> {});
                    map.lift(reach, saved, images -> {}, level -> {});
                    if (prove) {
                        prove(lifter, map, reach);
                    }
                    return target.classes.within(reach).stream()
                            .flatMap(group -> group.basis().stream())
                            .collect(Collectors.toMap(x -> x, map::after));
                }
            }
        });
    }

    <E> GradedMap<E> start(Lifter<E> lifter) {
        return new GradedMap<>(lifter, lifter.from(source.engine, source.stored), source.classes, s, t, cocycle);
    }

    private <E> void prove(Lifter<E> lifter, GradedMap<E> map, Region reach) {
        List<ModuleElement> below = List.of();
        for (int level = 0; level <= reach.lastFiltration(lifter.bottom()); level++) {
            int i = level;
            List<ModuleElement> images =
                    source.classes.groups(s + i).headMap(t + reach.lastDegree(i), true).keySet().stream()
                            .flatMap(n -> map.images(i, n - t).stream().map(image -> lifter.terms(i, n - t, image)))
                            .toList();
            List<ModuleElement> ofTarget = target.differentials(i);
            List<ModuleElement> ofSource = source.differentials(s + i);
            List<ModuleElement> differences = new ArrayList<>();
            for (int g = 0; g < images.size(); g++) {
                Stream<ModuleElement.Term> other = i == 0
                        ? apply(ModuleElement.of(BigFraction.ONE, g), cocycle, -1, target.field)
                        : apply(ofSource.get(g), below::get, -1, target.field);
                differences.add(
                        new ModuleElement(Stream.concat(apply(images.get(g), ofTarget::get, 1, target.field), other)
                                .toList()));
            }
            if (i == 0) {
                target.assertZeroInModule(differences);
            } else {
                target.assertZero(differences);
            }
            below = images;
        }
    }
}
