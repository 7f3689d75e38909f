package dev.extant.service.files;

import dev.extant.service.definitions.Definition;
import dev.extant.service.problem.Names;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Bruner's format: n, then n degrees, then actions {@code g r k} with k targets each. At an odd prime a target is a pair
 * of a coefficient and a cell. Files differ in which comes first, so the degrees decide.
 */
final class BrunerReader {
    @SuppressWarnings("ArrayRecordComponent")
    private record Line(int place, int cell, int degree, int[] numbers) {}

    private final IntegerStream in;
    private final int p;
    private final List<Integer> degrees = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();

    private BrunerReader(String text, int p) {
        in = new IntegerStream(text);
        this.p = p;
    }

    static Definition read(String text, Translation translation) {
        return translation.define(new BrunerReader(text, translation.prime())
                .table(translation.definitions().mostCells()));
    }

    private NumberedTable table(int mostCells) {
        int count = in.next(() -> "the number of cells");
        if (count < 0) {
            throw in.refusal(in.place(), "the number of cells is negative");
        }
        if (count > mostCells) {
            throw in.refusal(
                    in.place(),
                    "there are " + count + " cells; the limit is " + mostCells + " (extant.limits.generators)");
        }
        while (degrees.size() < count) {
            degrees.add(in.next(() -> "the degree of cell " + degrees.size() + " of " + count));
        }
        while (in.peek() >= 0) {
            lines.add(line());
        }
        List<Boolean> orders = Stream.of(true, false)
                .filter(order ->
                        lines.stream().allMatch(line -> value(line, order).isPresent()))
                .toList();
        NumberedTable table = new NumberedTable(p, degrees);
        lines.forEach(line ->
                table.add(line.cell(), line.degree(), decide(line, orders.isEmpty() ? List.of(true, false) : orders)));
        return table;
    }

    private Line line() {
        String hint = p == 2 ? " (for a file at an odd prime, give algebra=A_3 or the like)" : "";
        int cell = in.next(() -> "the cell of an action");
        int place = in.place();
        int degree = in.next(() -> "the degree of the operation on cell " + cell + hint);
        int count = in.next(() -> "the number of targets of an action on cell " + cell + hint);
        if (cell < 0 || cell >= degrees.size()) {
            throw in.refusal(
                    place, "there is no cell " + cell + "; the " + degrees.size() + " cells are counted from 0");
        }
        if (NumberedTable.operation(p, degree).isEmpty()) {
            throw in.refusal(place, "at p = " + p + " no operation of this format has degree " + degree);
        }
        if (count < 0) {
            throw in.refusal(place, "the number of targets is negative");
        }
        IntArrayList numbers = new IntArrayList();
        while (numbers.size() < (p == 2 ? count : 2 * count)) {
            numbers.add(in.next(() -> "all " + count + " targets of an action on cell " + cell + hint));
        }
        return new Line(place, cell, degree, numbers.toIntArray());
    }

    private List<NumberedTable.Summand> decide(Line line, List<Boolean> orders) {
        List<List<NumberedTable.Summand>> readings = orders.stream()
                .flatMap(order -> value(line, order).stream())
                .distinct()
                .toList();
        String action = "the action of degree " + line.degree() + " on cell " + line.cell();
        if (readings.isEmpty()) {
            throw in.refusal(
                    line.place(),
                    "a target of " + action + " is not a cell of degree " + (degrees.get(line.cell()) + line.degree())
                            + "; cells are counted from 0");
        }
        if (readings.size() > 1) {
            throw in.refusal(
                    line.place(),
                    action + " is ambiguous: it is " + describe(readings.get(0)) + " if coefficients come first, and "
                            + describe(readings.get(1)) + " if cells do. Add multiples of " + p
                            + " to a coefficient until it is no cell's number");
        }
        return readings.get(0);
    }

    private static String describe(List<NumberedTable.Summand> value) {
        return Names.quote(value.stream()
                .map(summand -> summand.coefficient() + "*(cell " + summand.cell() + ")")
                .collect(Collectors.joining(" + ")));
    }

    /** Empty unless each target is then a cell of the right degree. */
    private Optional<List<NumberedTable.Summand>> value(Line line, boolean coefficientFirst) {
        SortedMap<Integer, Integer> sum = new TreeMap<>();
        int[] numbers = line.numbers();
        for (int i = 0; i < numbers.length; i += p == 2 ? 1 : 2) {
            int cell = numbers[p > 2 && coefficientFirst ? i + 1 : i];
            int coefficient = p == 2 ? 1 : numbers[coefficientFirst ? i : i + 1];
            if (cell < 0 || cell >= degrees.size() || degrees.get(cell) != degrees.get(line.cell()) + line.degree()) {
                return Optional.empty();
            }
            sum.put(cell, Math.floorMod((long) sum.getOrDefault(cell, 0) + coefficient, p));
        }
        return Optional.of(sum.entrySet().stream()
                .map(term -> new NumberedTable.Summand(term.getValue(), term.getKey()))
                .toList());
    }
}
