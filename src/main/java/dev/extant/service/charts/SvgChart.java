package dev.extant.service.charts;

import java.util.List;
import java.util.stream.IntStream;
import org.springframework.web.util.HtmlUtils;

/** A chart as SVG. It is styled by attributes alone, so that it looks the same in any page or program. */
public final class SvgChart {
    private static final int UNIT = 24;
    private static final int MARGIN = 36;
    private static final int NARROWEST = 440;

    private final Grid grid;
    private final StringBuilder svg = new StringBuilder();

    private SvgChart(Grid grid) {
        this.grid = grid;
    }

    public static String write(Chart chart) {
        return new SvgChart(chart.grid()).draw(chart);
    }

    private String draw(Chart chart) {
        int width = Math.max(NARROWEST, (grid.lastStem() - grid.firstStem() + 1) * UNIT + 2 * MARGIN);
        int height = (grid.lastFiltration() - grid.firstFiltration() + 1) * UNIT + 2 * MARGIN + 10;
        String title = HtmlUtils.htmlEscapeDecimal(grid.title());
        add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%s' height='%s' viewBox='0 0 %1$s %2$s' role='img' font-family='sans-serif' font-size='11'>",
                width, height);
        add("<title>%s</title><rect width='100%%' height='100%%' fill='#fff'/>", title);
        List<Grid.Run> unknown = grid.unknown();
        add(
                "<text x='%s' y='22' font-size='14'>%s</text>",
                MARGIN,
                title + (unknown.isEmpty() ? "" : " <tspan fill='#666' font-size='11'>(grey: not computed)</tspan>"));
        add("<g fill='#e3e3e3' shape-rendering='crispEdges'>");
        unknown.forEach(run -> add(
                "<rect x='%s' y='%s' width='%s' height='%s'/>",
                x(run.first() - 0.5), y(run.s() + 0.5), (run.last() - run.first() + 1) * UNIT, UNIT));
        add("</g>");
        axes(height);
        add("<g stroke='#333' stroke-width='0.9'>");
        chart.lines().forEach(line -> segment(line.from(), line.to()));
        if (!chart.differentials().isEmpty()) {
            add("</g><g stroke='#0a8fa8' stroke-width='0.9'>");
            chart.differentials().forEach(arrow -> segment(arrow.from(), arrow.to()));
        }
        add("</g><g fill='#111'>");
        chart.dots()
                .forEach(dot -> add(
                        "<circle cx='%s' cy='%s' r='2.2'><title>%s</title></circle>",
                        x(dot.x()),
                        y(dot.s()),
                        dot.name()
                                + dot.label()
                                        .filter(label -> !label.equals(dot.name()))
                                        .map(label -> " = " + label)
                                        .orElse("")));
        add(
                "</g><g font-family='serif' font-style='italic' font-size='12' fill='#1a4f9c' text-anchor='end' stroke='#fff' stroke-width='2.5' paint-order='stroke'>");
        chart.dots()
                .forEach(dot -> dot.ownName()
                        .ifPresent(name -> add(
                                "<text x='%s' y='%s'>%s</text>",
                                x(dot.x() - 0.17), y(dot.s() - 0.1), Chart.unicode(name))));
        add("</g></svg>");
        return svg.toString();
    }

    private void segment(Chart.Dot from, Chart.Dot to) {
        add("<path d='M%s %sL%s %s'/>", x(from.x()), y(from.s()), x(to.x()), y(to.s()));
    }

    private void axes(int height) {
        String bottom = y(grid.firstFiltration() - 0.5);
        String left = x(grid.firstStem() - 1.0);
        add("<g fill='#555'>");
        IntStream.rangeClosed(grid.firstStem(), grid.lastStem())
                .filter(stem -> stem % grid.tick() == 0)
                .forEach(stem -> add(
                        "<path d='M%s %sV%s' stroke='#d6d6d6' stroke-width='0.6'/><text x='%1$s' y='%s' text-anchor='middle'>%s</text>",
                        x(stem), bottom, y(grid.lastFiltration() + 0.5), y(grid.firstFiltration() - 1.15), stem));
        IntStream.rangeClosed(grid.firstFiltration(), grid.lastFiltration())
                .filter(s -> s % grid.tick() == 0)
                .forEach(s -> add(
                        "<path d='M%s %sH%s' stroke='#d6d6d6' stroke-width='0.6'/><text x='%s' y='%s' text-anchor='end'>%s</text>",
                        left, y(s), x(grid.lastStem() + 0.5), MARGIN - 6, y(s - 0.16), s));
        add(
                "<path d='M%s %sV%sH%s' fill='none' stroke='#555'/>",
                left, y(grid.lastFiltration() + 0.5), bottom, x(grid.lastStem() + 0.5));
        add(
                "<g font-family='serif' font-style='italic' font-size='13'><text x='%s' y='%s' text-anchor='middle'>t − s</text><text x='4' y='%s'>s</text></g></g>",
                x((grid.firstStem() + grid.lastStem()) / 2.0), height - 10, y(grid.lastFiltration() / 2.0));
    }

    private String x(double stem) {
        return Chart.number(MARGIN + (stem - grid.firstStem() + 1) * UNIT);
    }

    private String y(double s) {
        return Chart.number(MARGIN + (grid.lastFiltration() - s + 0.5) * UNIT);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
    private void add(String format, Object... values) {
        svg.append(format.formatted(values).replace('\'', '"')).append('\n');
    }
}
