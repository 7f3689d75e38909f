package dev.extant.service.charts;

import dev.extant.math.resolution.Bidegree;
import dev.extant.math.resolution.Region;
import dev.extant.service.definitions.Definition;
import dev.extant.service.problem.BoundedRun;
import dev.extant.service.problem.Limits;
import dev.extant.service.problem.Problem;
import dev.extant.service.store.ExtTable;
import dev.extant.service.store.Resolution;
import dev.extant.service.store.ResolutionStore;
import dev.extant.service.store.Selection;
import java.time.Duration;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Lays a table out as a chart, within the limits. */
@Component
public class Charts {
    /** Empty places take room too, but less. */
    private static final int PLACES_PER_CLASS = 20;

    private static final String TOO_LARGE =
            "The products in this chart take too long or too much memory to read. Ask for a smaller region.";

    private final ResolutionStore store;
    private final JdbcTemplate jdbc;
    private final int mostClasses;

    Charts(ResolutionStore store, JdbcTemplate jdbc, Limits limits) {
        this.jdbc = jdbc;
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

    /** The table of a drawing: for E2 under a later page, the resolution's own. */
    public ExtTable table(Drawing drawing) {
        ExtTable table = drawing.result().table();
        return drawing.result() instanceof WithDifferentials && !drawing.turned()
                ? new ExtTable(
                        table.resolutionId(),
                        table.region(),
                        List.of(),
                        store.groups(store.get(table.resolutionId()), table.region()))
                : table;
    }

    /** Lays out its table, with lines if the classes are the resolution's own. */
    public Chart chart(Drawing drawing) {
        ExtTable table = table(drawing);
        long classes =
                table.groups().stream().mapToLong(ExtTable.Group::dimension).sum();
        if (classes > mostClasses) {
            throw tooMany("The chart has " + classes + " classes");
        }
        Resolution resolution = store.get(table.resolutionId());
        Definition definition = store.definition(resolution);
        Grid grid = admit(grid(table, title(drawing, definition)));
        ChartLayout layout = new ChartLayout(grid, definition.field());
        if (classes == 0 || !(drawing.ofResolution() || drawing.result() instanceof WithDifferentials)) {
            return layout.bare();
        }
        Region region = new Region(
                table.groups().stream().mapToInt(ExtTable.Group::t).max().orElseThrow(),
                grid.lastFiltration(),
                grid.lastStem());
        return BoundedRun.within(Duration.ofMinutes(1), TOO_LARGE, run -> {
            ChartedClasses charted =
                    ChartedClasses.read(store, jdbc, resolution, definition, region, drawing.adapted(), run);
            return drawing.result() instanceof WithDifferentials page
                    ? layout.of(charted, !drawing.adapted(), page, region, drawing.turned())
                    : layout.of(charted, !drawing.adapted());
        });
    }

    private static String title(Drawing drawing, Definition definition) {

        String module = definition.isGroundField()
                ? definition.field().name()
                : definition.module().isString() ? definition.module().stringValue() : "M";
        String field = definition.field().name();
        String own = "Ext(" + module + ", " + field + ")";
        return (drawing.ofResolution()
                        ? own
                        : drawing.result() instanceof WithDifferentials
                                ? (drawing.turned() ? "The E3 page of " : "d2 on ") + own
                                : drawing.result().title(module, field))
                + " over " + definition.over().title();
    }
}
