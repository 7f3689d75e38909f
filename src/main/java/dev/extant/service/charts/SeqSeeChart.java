package dev.extant.service.charts;

import java.util.stream.Collectors;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** A chart in the JSON that SeqSee draws. */
public final class SeqSeeChart {
    /** Pixels from one stem to the next. */
    private static final int SCALE = 60;

    /**
     * SeqSee has nothing for a region, and readers take each node for a class and each edge for a product. But it makes a
     * CSS rule of each alias, and this name extends the rule to the rectangle that holds the grid.
     */
    private static final String BACKGROUND = "computed, #grid-background";

    private static final String TINT = "rgba(26, 79, 156, 0.1)";

    private SeqSeeChart() {}

    public static String write(Chart chart) {
        Grid grid = chart.grid();
        ObjectNode file = JsonNodeFactory.instance.objectNode();
        ObjectNode header = file.putObject("header");
        String title = grid.title() + ", for " + grid.region();
        header.putObject("metadata")
                .put("htmltitle", title)
                .put("title", title)
                .put("displaytitle", title + ". Outside the tinted grid nothing is computed.");
        header.putObject("aliases")
                .putObject("attributes")
                .putArray(BACKGROUND)
                .addObject()
                .put("stroke", TINT)
                .put("stroke-width", "1000000px")
                .put("clip-path", outline(grid.even()));
        ObjectNode size = header.putObject("chart").put("scale", SCALE);
        size.putObject("width").put("min", grid.firstStem()).put("max", grid.lastStem());
        size.putObject("height").put("min", grid.firstFiltration()).put("max", grid.lastFiltration());
        ObjectNode nodes = file.putObject("nodes");
        for (Chart.Dot dot : chart.dots()) {
            nodes.putObject(dot.name())
                    .put("x", dot.stem())
                    .put("y", dot.s())
                    .put("position", dot.position())
                    .put(
                            "label",
                            dot.label()
                                    .map(label -> "$" + Chart.tex(label) + "$")
                                    .orElse(dot.name()));
        }
        ArrayNode edges = file.putArray("edges");
        chart.lines()
                .forEach(line -> edges.addObject()
                        .put("source", line.from().name())
                        .put("target", line.to().name())
                        .put("label", line.name()));
        chart.differentials()
                .forEach(arrow -> edges.addObject()
                        .put("source", arrow.from().name())
                        .put("target", arrow.to().name())
                        .put("label", "d" + arrow.r())
                        .putArray("attributes")
                        .addObject()
                        .put("color", "#0a8fa8")
                        .put("arrowTip", "simple"));
        return file.toString();
    }

    /** The computed region as a CSS shape, from the top left corner of the grid. SeqSee makes the grid's corners even. */
    private static String outline(Grid grid) {
        return grid.computed().stream()
                .map(run -> {
                    int width = (run.last() - run.first() + 1) * SCALE;
                    return "M" + ((run.first() - grid.firstStem()) * SCALE - SCALE / 2) + " "
                            + ((grid.lastFiltration() - run.s()) * SCALE - SCALE / 2) + "h" + width + "v" + SCALE + "h-"
                            + width + "z";
                })
                .collect(Collectors.joining("", "path('M0 0", "') fill-box"));
    }
}
