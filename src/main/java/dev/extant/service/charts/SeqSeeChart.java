package dev.extant.service.charts;

import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** A chart in the JSON that SeqSee draws. */
public final class SeqSeeChart {
    private SeqSeeChart() {}

    public static String write(Chart chart) {
        Grid grid = chart.grid();
        ObjectNode file = JsonNodeFactory.instance.objectNode();
        ObjectNode header = file.putObject("header");
        header.putObject("metadata").put("htmltitle", grid.title()).put("title", grid.title());
        ObjectNode size = header.putObject("chart");
        size.putObject("width").put("min", grid.firstStem()).put("max", grid.lastStem());
        size.putObject("height").put("min", 0).put("max", grid.lastFiltration());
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
                        .put("label", line.by()));
        return file.toString();
    }
}
