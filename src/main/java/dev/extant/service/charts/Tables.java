package dev.extant.service.charts;

import dev.extant.math.resolution.Bidegree;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** The formats that hold dimensions alone. */
public final class Tables {
    private Tables() {}

    public static String csv(Grid grid) {
        StringBuilder csv = new StringBuilder("s,t,stem,dimension\r\n");
        grid.dimensions()
                .forEach((place, dimension) ->
                        csv.append(place.s() + "," + place.t() + "," + place.stem() + "," + dimension + "\r\n"));
        return csv.toString();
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
