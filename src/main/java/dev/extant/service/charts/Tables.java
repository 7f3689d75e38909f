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
        long[] totals = new long[grid.lastFiltration() + 1];
        grid.dimensions().forEach((place, dimension) -> totals[place.s()] += dimension);
        int margin = IntStream.of(
                                5,
                                String.valueOf(grid.firstStem()).length(),
                                String.valueOf(grid.lastStem()).length())
                        .max()
                        .orElseThrow()
                + 1;
        int[] widths = IntStream.range(0, totals.length)
                .map(s -> 1 + String.valueOf(Math.max(s, totals[s])).length())
                .toArray();
        StringBuilder text = new StringBuilder();
        BiConsumer<String, IntFunction<String>> row = (head, entry) -> {
            text.append(StringUtils.leftPad(head, margin));
            IntStream.range(0, totals.length).forEach(s -> text.append(StringUtils.leftPad(entry.apply(s), widths[s])));
            text.append('\n');
        };
        row.accept("", String::valueOf);
        row.accept("total:", s -> String.valueOf(totals[s]));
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
