package dev.extant.service.charts;

import dev.extant.math.resolution.Bidegree;
import dev.extant.service.store.ExtTable;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** The formats that hold dimensions alone. */
public final class Tables {
    private Tables() {}

    public static String csv(ExtTable table) {
        boolean quiver = table.groups().stream().anyMatch(group -> group.vertices() != null);
        StringBuilder csv = new StringBuilder("s,t,stem,dimension" + (quiver ? ",vertices" : "") + "\r\n");
        table.groups()
                .forEach(group -> csv.append(group.s() + "," + group.t() + "," + (group.t() - group.s()) + ","
                        + group.dimension() + (quiver ? "," + projectives(group) : "") + "\r\n"));
        return csv.toString();
    }

    /** Such as {@code P(u)^2 + P(v)}. A vertex has no character that CSV would quote. */
    private static String projectives(ExtTable.Group group) {
        return Objects.requireNonNullElse(group.vertices(), Map.<String, Integer>of()).entrySet().stream()
                .map(vertex -> "P(" + vertex.getKey() + ")" + (vertex.getValue() > 1 ? "^" + vertex.getValue() : ""))
                .collect(Collectors.joining(" + "));
    }

    /** What follows the Betti table over a quiver: the projectives of each entry. */
    public static String vertices(ExtTable table) {
        String lines = table.groups().stream()
                .filter(group -> group.vertices() != null)
                .map(group -> "s = " + group.s() + ", t = " + group.t() + ": " + projectives(group) + "\n")
                .collect(Collectors.joining());
        return lines.isEmpty() ? "" : "\n" + lines;
    }

    /** The Betti table in Macaulay2's layout: a column for each s, and a row for each t − s. */
    public static String betti(Grid grid) {
        int first = grid.firstFiltration();
        long[] totals = new long[grid.lastFiltration() - first + 1];
        grid.dimensions().forEach((place, dimension) -> totals[place.s() - first] += dimension);
        int margin = IntStream.of(
                                5,
                                String.valueOf(grid.firstStem()).length(),
                                String.valueOf(grid.lastStem()).length())
                        .max()
                        .orElseThrow()
                + 1;
        int[] widths = IntStream.range(0, totals.length)
                .map(i -> 1
                        + Math.max(
                                String.valueOf(first + i).length(),
                                String.valueOf(totals[i]).length()))
                .toArray();
        StringBuilder text = new StringBuilder();
        BiConsumer<String, IntFunction<String>> row = (head, entry) -> {
            text.append(StringUtils.leftPad(head, margin));
            IntStream.range(0, totals.length)
                    .forEach(i -> text.append(StringUtils.leftPad(entry.apply(first + i), widths[i])));
            text.append('\n');
        };
        row.accept("", String::valueOf);
        row.accept("total:", s -> String.valueOf(totals[s - first]));
        IntStream.rangeClosed(grid.firstStem(), grid.lastStem())
                .forEach(stem -> row.accept(stem + ":", s -> {
                    Integer dimension = grid.dimensions().get(new Bidegree(s, stem + s));
                    return dimension != null
                            ? dimension.toString()
                            : grid.known().test(s, stem + s) ? "." : "?";
                }));
        return text
                + (grid.unknown().isEmpty()
                        ? ""
                        : "\n? is outside the table's region, and not counted in the totals.\n");
    }
}
