package dev.extant.service.charts;

import dev.extant.math.ext.Cocycle;
import dev.extant.math.ext.names.NamedBasis;
import dev.extant.math.ext.names.UsualNames;
import dev.extant.math.linear.Field;
import dev.extant.math.resolution.Bidegree;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.Region;
import dev.extant.service.definitions.Algebra;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Makes the dots of a basis, and the lines and arrows between them. */
final class ChartLayout {
    private static final Pattern GENERATOR = Pattern.compile("g(\\d+)_(\\d+)");

    private final Grid grid;
    private final Field field;
    private final List<Chart.Factor> factors = new ArrayList<>();
    private final Map<Bidegree, List<Chart.Dot>> dots = new LinkedHashMap<>();

    ChartLayout(Grid grid, Field field) {
        this.grid = grid;
        this.field = field;
    }

    /** For a table that is known by its dimensions alone. */
    Chart bare() {
        grid.dimensions()
                .forEach((place, count) -> dots.put(
                        place,
                        IntStream.range(0, count)
                                .mapToObj(i -> new Chart.Dot(
                                        "e" + place.s() + "_" + place.t() + "_" + i,
                                        place.s(),
                                        place.t(),
                                        i,
                                        count,
                                        Optional.empty(),
                                        Optional.empty()))
                                .toList()));
        return chart(List.of(), List.of());
    }

    /** @param generators whether the basis is the generators, whose names then serve as the dots' own */
    Chart of(ChartedClasses classes, boolean generators) {
        return of(classes, generators, x -> Cocycle.zero(x.s() + 2, x.t() + 1));
    }

    /** E2 with its differentials, or the page after them. */
    Chart of(ChartedClasses classes, boolean generators, WithDifferentials page, Region region, boolean turned) {
        Map<String, SortedMap<Integer, BigFraction>> values = new HashMap<>();
        List<Cocycle> boundaries = new ArrayList<>();
        Stream.concat(page.differentials().stream(), page.incoming().stream()).forEach(differential -> {
            SortedMap<Integer, BigFraction> terms = new TreeMap<>();
            List<MatchResult> names =
                    GENERATOR.matcher(differential.value()).results().toList();
            names.forEach(name -> terms.put(Integer.parseInt(name.group(2)), BigFraction.ONE));
            values.put(differential.of(), terms);
            classes.module()
                    .generator(Integer.parseInt(names.get(0).group(1)), terms.firstKey())
                    .ifPresent(x -> boundaries.add(new Cocycle(x.s(), x.t(), terms)));
        });
        UnaryOperator<Cocycle> d2 = x -> new Cocycle(
                x.s() + 2,
                x.t() + 1,
                field.apply(
                        index -> values.getOrDefault(GeneratorBlock.name(x.s(), index), Collections.emptySortedMap()),
                        x.terms()));
        return turned
                ? of(classes.with(classes.basis().homology(region, d2, boundaries)), false)
                : of(classes, generators, d2);
    }

    private Chart of(ChartedClasses classes, boolean generators, UnaryOperator<Cocycle> d2) {
        NamedBasis basis = classes.basis();
        grid.dimensions()
                .forEach((place, count) -> dots.put(
                        place,
                        IntStream.range(0, count)
                                .mapToObj(i -> {
                                    NamedBasis.Member member =
                                            basis.members(place.s(), place.t()).get(i);
                                    String value = member.value().text(field);
                                    return new Chart.Dot(
                                            generators ? value : "a" + place.s() + "_" + place.t() + "_" + i,
                                            place.s(),
                                            place.t(),
                                            i,
                                            count,
                                            Optional.of(value),
                                            member.label());
                                })
                                .toList()));
        List<Chart.Line> lines = new ArrayList<>();
        Algebra algebra = classes.definition().over();
        UsualNames names = algebra.usualNames();
        for (Cocycle a : classes.factors()) {
            String by = a.text(field);
            String name = names.of(classes.ground().group(1, a.t())).orElse(by);
            factors.add(new Chart.Factor(
                    by,
                    name,
                    a.t(),
                    algebra.isUnstable()
                            ? IntStream.iterate(0, t -> t + 1)
                                    .filter(t -> algebra.acts(new Bidegree(1, a.t()), t))
                                    .findFirst()
                                    .orElseThrow()
                            : null));
            edges(
                    basis,
                    x -> classes.linear().times(a, x),
                    (ends, c) -> lines.add(new Chart.Line(ends.get(0), ends.get(1), by, name, c)));
        }
        List<Chart.Arrow> arrows = new ArrayList<>();
        edges(basis, d2, (ends, c) -> arrows.add(new Chart.Arrow(2, ends.get(0), ends.get(1))));
        return chart(lines, arrows);
    }

    /** Reports each term of a linear map between dots, with its coefficient. */
    private void edges(NamedBasis basis, UnaryOperator<Cocycle> map, BiConsumer<List<Chart.Dot>, BigFraction> edge) {
        dots.forEach((place, group) -> group.forEach(from -> {
            Cocycle image = map.apply(
                    basis.members(place.s(), place.t()).get(from.position()).value());
            List<Chart.Dot> targets = dots.get(new Bidegree(image.s(), image.t()));
            if (targets != null) {
                basis.express(image).forEach((position, c) -> edge.accept(List.of(from, targets.get(position)), c));
            }
        }));
    }

    private Chart chart(List<Chart.Line> lines, List<Chart.Arrow> arrows) {
        return new Chart(
                grid,
                field,
                factors,
                dots.values().stream().flatMap(List::stream).toList(),
                lines,
                arrows);
    }
}
