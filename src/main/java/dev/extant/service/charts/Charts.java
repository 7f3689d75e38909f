package dev.extant.service.charts;

import dev.extant.math.ext.Classes;
import dev.extant.math.ext.Cocycle;
import dev.extant.math.ext.names.Labels;
import dev.extant.math.ext.names.UsualNames;
import dev.extant.math.ext.products.LinearProducts;
import dev.extant.math.ext.products.Product;
import dev.extant.math.resolution.Bidegree;
import dev.extant.math.resolution.Engine;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.Lifter;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.Run;
import dev.extant.math.resolution.TransientResolution;
import dev.extant.service.definitions.Definition;
import dev.extant.service.problem.BoundedRun;
import dev.extant.service.problem.Limits;
import dev.extant.service.problem.Problem;
import dev.extant.service.store.ExtTable;
import dev.extant.service.store.Resolution;
import dev.extant.service.store.ResolutionStore;
import dev.extant.service.store.Selection;
import dev.extant.service.store.Tabular;
import java.time.Duration;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Lays a table out as a chart, with the products by filtration one that the stored differentials show. */
@Component
public class Charts {
    /** Empty places take room too, but less. */
    private static final int PLACES_PER_CLASS = 20;

    private static final String TOO_LARGE =
            "The products in this chart take too long or too much memory to read. Ask for a smaller region.";

    private final ResolutionStore store;
    private final int mostClasses;

    Charts(ResolutionStore store, Limits limits) {
        this.store = store;
        mostClasses = limits.chartClasses();
    }

    /** The smallest rectangle that holds the classes, widened to a stem bound if the table has one. */
    public static Grid grid(ExtTable table, String title) {
        Map<Bidegree, Integer> dimensions = new LinkedHashMap<>();
        table.groups().forEach(group -> dimensions.put(new Bidegree(group.s(), group.t()), group.dimension()));
        IntSummaryStatistics stems =
                dimensions.keySet().stream().mapToInt(Bidegree::stem).summaryStatistics();
        int first = dimensions.isEmpty() ? 0 : stems.getMin();
        Integer bound = table.region().maxDegree() == null ? table.region().maxStem() : null;
        int last = Math.max(dimensions.isEmpty() ? 0 : stems.getMax(), bound == null ? first : bound);
        List<Selection> regions = Stream.concat(Stream.of(table.region()), table.otherRegions().stream())
                .toList();
        return new Grid(
                title,
                regions.stream().map(Selection::describe).collect(Collectors.joining(" or ")),
                dimensions,
                first,
                last,
                dimensions.keySet().stream().mapToInt(Bidegree::s).reduce(0, Math::min),
                dimensions.keySet().stream().mapToInt(Bidegree::s).reduce(0, Math::max),
                (s, t) -> regions.stream().anyMatch(region -> region.contains(s, t)));
    }

    public Grid admit(Grid grid) {
        if (grid.area() > (long) PLACES_PER_CLASS * mostClasses) {
            throw tooMany("The table has " + grid.area() + " places, which count as " + grid.area() / PLACES_PER_CLASS
                    + " classes");
        }
        return grid;
    }

    private Problem tooMany(String what) {
        return Limits.exceeded(
                HttpStatus.UNPROCESSABLE_CONTENT,
                what + ", so ask for a smaller region or for CSV",
                "chart-classes",
                mostClasses);
    }

    /**
     * Lays out a table, with lines if it is the resolution's own.
     *
     * @param ofResolution whether the table is the resolution's own, and not Ext with other coefficients
     */
    public Chart chart(Tabular result, boolean ofResolution) {
        ExtTable table = result.table();
        long classes =
                table.groups().stream().mapToLong(ExtTable.Group::dimension).sum();
        if (classes > mostClasses) {
            throw tooMany("The chart has " + classes + " classes");
        }
        Resolution resolution = store.get(table.resolutionId());
        Definition definition = store.definition(resolution);
        Grid grid = admit(grid(table, title(result, definition, ofResolution)));
        if (!ofResolution || classes == 0) {
            return new Chart(
                    grid,
                    table.groups().stream()
                            .flatMap(group -> IntStream.range(0, group.dimension())
                                    .mapToObj(i -> new Chart.Dot(
                                            "e" + group.s() + "_" + group.t() + "_" + i,
                                            group.s(),
                                            group.t(),
                                            i,
                                            group.dimension(),
                                            Optional.empty())))
                            .toList(),
                    List.of());
        }
        Region region = new Region(
                table.groups().stream().mapToInt(ExtTable.Group::t).max().orElseThrow(),
                grid.lastFiltration(),
                grid.lastStem());
        return BoundedRun.within(
                Duration.ofMinutes(1), TOO_LARGE, run -> withProducts(grid, resolution, definition, region, run));
    }

    private static String title(Tabular result, Definition definition, boolean ofResolution) {

        String module = definition.isGroundField()
                ? definition.field().name()
                : definition.module().isString() ? definition.module().stringValue() : "M";
        String field = definition.field().name();
        return (ofResolution ? "Ext(" + module + ", " + field + ")" : result.title(module, field)) + " over "
                + definition.over().title();
    }

    private Chart withProducts(Grid grid, Resolution resolution, Definition definition, Region region, Run run) {
        Engine engine = ResolutionStore.engine(resolution, definition);
        Classes module = new Classes(store.snapshot(resolution, region));
        int span = region.lastDegree(1) - engine.bottomDegree();
        Classes ground = definition.isGroundField()
                ? module
                : new Classes(TransientResolution.compute(
                        definition.groundField().engine(resolution.engine()),
                        new Region(Math.min(span, definition.over().chartedDegree()), 1, null),
                        run));
        List<Product> products = definition
                .groundField()
                .engine(resolution.engine())
                .lift(ground.stored(), run, new Lifter.Work<List<Product>>() {
                    @Override
                    public <E> List<Product> with(Lifter<E> lifter) {
                        return new LinearProducts(lifter, engine.terms(module.stored()), module, ground, region, run)
                                .all();
                    }
                });
        UsualNames names = definition.over().usualNames();
        Labels labels = new Labels(names, module, ground, region, products, definition.field());
        Map<String, Chart.Dot> dots = new LinkedHashMap<>();
        grid.dimensions().forEach((place, count) -> {
            for (Cocycle x : module.group(place.s(), place.t()).basis()) {
                int index = x.terms().firstKey();
                String name = GeneratorBlock.name(x.s(), index);
                dots.put(
                        name,
                        new Chart.Dot(
                                name,
                                x.s(),
                                x.t(),
                                index - module.group(x.s(), x.t()).first(),
                                count,
                                labels.of(x)));
            }
        });
        List<Chart.Line> lines = new ArrayList<>();
        int drawn = definition.over().chartedDegree();
        for (Product product : products) {
            Chart.Dot from = dots.get(product.right().text(definition.field()));
            if (from != null && product.left().t() <= drawn) {
                String by = names.of(ground.group(1, product.left().t()))
                        .orElseGet(() -> product.left().text(definition.field()));
                product.value().terms().keySet().stream()
                        .flatMap(index -> Stream.ofNullable(dots.get(GeneratorBlock.name(from.s() + 1, index))))
                        .forEach(to -> lines.add(new Chart.Line(from, to, by)));
            }
        }
        return new Chart(grid, List.copyOf(dots.values()), lines);
    }
}
