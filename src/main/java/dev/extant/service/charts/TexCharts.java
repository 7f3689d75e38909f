package dev.extant.service.charts;

import java.util.Optional;
import java.util.stream.IntStream;

/** A chart as a whole LaTeX document, which compiles unedited. */
public final class TexCharts {
    /** TeX has no lengths above 575 cm. */
    private static final double LONGEST_CM = 400;

    private TexCharts() {}

    public static String tikz(Chart chart) {
        Grid grid = chart.grid();
        String unit = Chart.number(scale(grid)) + "cm";
        String low = point(grid.firstStem() - 1.0, grid.firstFiltration() - 0.5);
        String high = point(grid.lastStem() + 0.5, grid.lastFiltration() + 0.5);
        StringBuilder tex = preamble(grid, "tikz")
                .append("\\begin{tikzpicture}[x=" + unit + ", y=" + unit + ", font=\\scriptsize]\n");
        shade(grid, tex);
        IntStream.rangeClosed(grid.firstStem(), grid.lastStem())
                .filter(stem -> stem % grid.tick() == 0)
                .forEach(stem -> tex.append("\\draw[black!15] " + point(stem, grid.lastFiltration() + 0.5) + " -- "
                        + point(stem, grid.firstFiltration() - 0.5) + " node[below, black] {$" + stem + "$};\n"));
        IntStream.rangeClosed(grid.firstFiltration(), grid.lastFiltration())
                .filter(s -> s % grid.tick() == 0)
                .forEach(s -> tex.append("\\draw[black!15] " + point(grid.lastStem() + 0.5, s) + " -- "
                        + point(grid.firstStem() - 1.0, s) + " node[left, black] {$" + s + "$};\n"));
        tex.append("\\draw " + low + " rectangle " + high + ";\n\\begin{scope}\n\\clip " + low + " rectangle " + high
                + ";\n");
        chart.lines().forEach(line -> tex.append("\\draw " + point(line.from()) + " -- " + point(line.to()) + ";\n"));
        chart.differentials()
                .forEach(arrow -> tex.append(
                        "\\draw[->, cyan!70!black] " + point(arrow.from()) + " -- " + point(arrow.to()) + ";\n"));
        chart.dots()
                .forEach(dot -> tex.append("\\fill " + point(dot) + " circle[radius=0.08]"
                        + dot.ownName()
                                .map(name -> " node[left, inner sep=2pt, font=\\tiny] {$" + Chart.tex(name) + "$}")
                                .orElse("")
                        + ";\n"));
        return tex.append("\\end{scope}\n\\end{tikzpicture}\n\\end{document}\n").toString();
    }

    public static String spectralSequences(Chart chart) {
        Grid grid = chart.grid();
        StringBuilder tex = preamble(grid, "spectralsequences");
        int widest = chart.dots().stream().mapToInt(Chart.Dot::peers).max().orElse(1);
        // The package's own patterns place no more than six classes.
        tex.append("\\SseqNewClassPattern{extant}{\n");
        for (int peers = 1; peers <= widest; peers++) {
            for (int position = 0; position < peers; position++) {
                tex.append(point(new Chart.Dot("", 0, 0, position, peers, Optional.empty(), Optional.empty()).x(), 0));
            }
            tex.append(";\n");
        }
        tex.append(
                "}\n\\begin{sseqpage}[range check off, x range={" + grid.firstStem() + "}{" + grid.lastStem()
                        + "}, y range={" + grid.firstFiltration() + "}{"
                        + grid.lastFiltration() + "}, scale=" + Chart.number(scale(grid)) + ", x tick step="
                        + grid.tick() + ", y tick step=" + grid.tick()
                        + ", class pattern=extant, classes={fill, inner sep=0pt, minimum size=2.2pt}, class labels={left=-1pt, font=\\tiny}]\n\\begin{scope}[background]\n");
        shade(grid, tex);
        tex.append("\\end{scope}\n");
        chart.dots()
                .forEach(dot -> tex.append("\\class"
                        + dot.ownName()
                                .map(name -> "[\"" + Chart.tex(name) + "\"]")
                                .orElse("") + point(dot.stem(), dot.s()) + "\n"));
        chart.lines().forEach(line -> tex.append("\\structline" + node(line.from()) + node(line.to()) + "\n"));
        // The package's own differentials kill whole classes, and these are terms of sums.
        chart.differentials()
                .forEach(arrow ->
                        tex.append("\\structline[->, cyan!70!black]" + node(arrow.from()) + node(arrow.to()) + "\n"));
        return tex.append("\\end{sseqpage}\n\\end{document}\n").toString();
    }

    private static StringBuilder preamble(Grid grid, String usePackage) {
        return new StringBuilder("% " + grid.title().replaceAll("\\^\\^|[^ -~]", " ")
                + ". x = t - s, y = s; grey is not computed.\n\\documentclass[border=4pt]{standalone}\n\\usepackage{"
                + usePackage + "}\n\\begin{document}\n");
    }

    private static void shade(Grid grid, StringBuilder tex) {
        grid.unknown()
                .forEach(run -> tex.append("\\fill[black!10] " + point(run.first() - 0.5, run.s() - 0.5) + " rectangle "
                        + point(run.last() + 0.5, run.s() + 0.5) + ";\n"));
    }

    private static double scale(Grid grid) {
        return Math.min(
                0.6,
                LONGEST_CM
                        / (1
                                + IntStream.of(
                                                -grid.firstStem(),
                                                grid.lastStem(),
                                                grid.lastStem() - grid.firstStem(),
                                                grid.lastFiltration())
                                        .max()
                                        .orElseThrow()));
    }

    private static String node(Chart.Dot dot) {
        return "(" + dot.stem() + "," + dot.s() + "," + (dot.position() + 1) + ")";
    }

    private static String point(Chart.Dot dot) {
        return point(dot.x(), dot.s());
    }

    private static String point(double x, double y) {
        return "(" + Chart.number(x) + "," + Chart.number(y) + ")";
    }
}
