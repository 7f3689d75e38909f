package dev.extant.service.files;

import dev.extant.math.steenrod.MilnorMonomial;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** A finite Steenrod module whose cells have numbers, and whose operations are known by their degrees. */
final class NumberedTable {
    private record Action(int cell, int degree, List<Summand> value) {}

    record Summand(int coefficient, int cell) {}

    private final int p;
    private final List<Integer> degrees;
    private final List<Integer> byDegree;
    private final int[] ranks;
    private final List<Action> actions = new ArrayList<>();

    NumberedTable(int p, List<Integer> degrees) {
        this.p = p;
        this.degrees = degrees;
        byDegree = IntStream.range(0, degrees.size())
                .boxed()
                .sorted(Comparator.comparing(degrees::get))
                .toList();
        ranks = new int[degrees.size()];
        IntStream.range(0, ranks.length).forEach(rank -> ranks[byDegree.get(rank)] = rank);
    }

    int p() {
        return p;
    }

    /** Sq^n, or at an odd prime P^i or β·P^i; empty if none has this degree. */
    static Optional<MilnorMonomial> operation(int p, long degree) {
        long step = p == 2 ? 1 : 2L * p - 2;
        return degree < 1 || degree > Integer.MAX_VALUE || degree % step > 1
                ? Optional.empty()
                : Optional.of(MilnorMonomial.of((int) (degree % step), (int) (degree / step)));
    }

    /** There must be an operation of this degree. */
    void add(int cell, int degree, List<Summand> value) {
        actions.add(new Action(cell, degree, value));
    }

    Stream<MilnorMonomial> operations() {
        return actions.stream().map(action -> operation(p, action.degree()).orElseThrow());
    }

    /** The table as a job takes it, with the cells x0, x1, … in order of degree. */
    JsonNode json(Predicate<MilnorMonomial> kept) {
        ObjectNode table = JsonNodeFactory.instance.objectNode();
        ObjectNode basis = table.putObject("basis");
        byDegree.forEach(cell -> basis.put(name(cell), degrees.get(cell)));
        ArrayNode lines = table.putArray("actions");
        for (Action action : actions) {
            MilnorMonomial operation = operation(p, action.degree()).orElseThrow();
            if (kept.test(operation)) {
                String letter = (operation.exterior() == 0 ? "" : "b ")
                        + (operation.length() == 0 ? "" : (p == 2 ? "Sq" : "P") + operation.exponent(1) + " ");
                String value = action.value().stream()
                        .map(summand -> summand.coefficient() + "*" + name(summand.cell()))
                        .collect(Collectors.joining(" + "));
                lines.add(letter + name(action.cell()) + " = " + (value.isEmpty() ? "0" : value));
            }
        }
        return table;
    }

    private String name(int cell) {
        return "x" + ranks[cell];
    }
}
