package dev.extant.math.ext.maps;

import dev.extant.math.algebra.InvalidInputException;
import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.ext.Classes;
import dev.extant.math.ext.Cocycle;
import dev.extant.math.ext.HomComplex;
import dev.extant.math.linear.Field;
import dev.extant.math.linear.rows.Arithmetic;
import dev.extant.math.linear.rows.Echelon;
import dev.extant.math.linear.rows.Row;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.Run;
import dev.extant.math.resolution.Skeleton;
import dev.extant.math.resolution.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A map φ: P_s → N that has been solved for, with every free unknown zero.
 *
 * @param values by generator of P_s, where they are not zero
 * @param choices the dimension of the space of classes of Ext(M, N) that could be added to it
 */
public record Cochain(Map<Integer, ModuleElement> values, int choices) {
    /**
     * φ·d = side, for a φ of degree t.
     *
     * @param depth the degree of N through which it is solved
     * @param given by cell, the coefficients that are prescribed there, by generator. Coboundaries must be zero on these cells.
     * @param side the cells of the value on each generator of P_{s+1}
     */
    public record Equation(
            int s,
            int t,
            int depth,
            Map<Integer, Map<Integer, BigFraction>> given,
            IntFunction<Map<Integer, BigFraction>> side) {
        /**
         * Solves it.
         *
         * @param refusal the sentence for the generator of P_{s+1} at which it fails
         * @throws InvalidInputException if there is no solution
         */
        public Cochain solve(
                Classes source, Terms terms, Skeleton target, Field field, Run run, IntFunction<String> refusal) {
            List<Integer> cells = target.cells().degrees();
            HomComplex complex = new HomComplex(source, terms, target.cells(), field, run);
            // Column 0 holds the constant term, and the others the unknowns: a cell at a generator.
            Map<Integer, Map<Integer, BigFraction>> columns =
                    new HashMap<>(Map.of(HomComplex.CONSTANT, Map.of(0, BigFraction.ONE)));
            List<List<Integer>> unknowns = new ArrayList<>(List.of(List.of()));
            Map<Integer, Map<Integer, BigFraction>> values = new TreeMap<>();
            for (int cell : IntStream.range(0, cells.size())
                    .filter(i -> cells.get(i) <= depth)
                    .toArray()) {
                Classes.Group group = source.group(s, t + cells.get(cell));
                Map<Integer, BigFraction> fixed = given.get(cell);
                for (int g = group.first(); g < group.first() + group.count(); g++) {
                    BigFraction value = fixed == null ? null : fixed.get(g);
                    if (source.vertex(s, g) != target.cells().vertex(cell)) {
                        continue;
                    }
                    if (fixed == null) {
                        columns.put(complex.unknown(g, cell), Map.of(unknowns.size(), BigFraction.ONE));
                        unknowns.add(List.of(g, cell));
                    } else if (value != null) {
                        columns.put(complex.unknown(g, cell), Map.of(0, value));
                        values.computeIfAbsent(g, key -> new TreeMap<>()).put(cell, value);
                    }
                }
            }
            Arithmetic arithmetic = Arithmetic.over(field);
            Echelon equations = new Echelon(arithmetic);
            complex.conditions(s, t, depth, side, (row, generator) -> {
                if (equations
                                .add(arithmetic.row(
                                        field.apply(unknown -> columns.getOrDefault(unknown, Map.of()), row)))
                                .lead()
                        == 0) {
                    throw new InvalidInputException(refusal.apply(generator));
                }
            });
            for (Row row : equations.reducedBasis()) {
                List<Integer> unknown = unknowns.get((int) row.lead());
                field.add(
                        values.computeIfAbsent(unknown.get(0), g -> new TreeMap<>()),
                        unknown.get(1),
                        row.entries(field).getOrDefault(0, BigFraction.ZERO).negate());
            }
            Echelon coboundaries = new Echelon(arithmetic);
            if (s > 0) {
                complex.conditions(
                        s - 1,
                        t,
                        depth,
                        generator -> Map.of(),
                        (row, generator) -> coboundaries.add(arithmetic.row(row)));
            }
            Map<Integer, ModuleElement> elements = new TreeMap<>();
            values.forEach((g, value) -> elements.put(g, ModuleElement.of(value).substitute(target.element(), field)));
            return new Cochain(elements, unknowns.size() - 1 - equations.rank() - coboundaries.rank());
        }
    }

    /**
     * A cocycle that goes to a given class of Ext(M, K) under the projection of N onto its one bottom cell, or one at each of some vertices. The resolution
     * is minimal, so every coboundary is zero there.
     *
     * @param t the degree of the cocycle: that of the class, less that of the bottom cell
     * @throws InvalidInputException if there is none
     */
    public static Cochain extending(
            Cocycle x, int t, int depth, Classes source, Terms terms, Skeleton target, Field field, Run run) {
        List<Integer> cells = target.cells().degrees();
        List<Integer> bottoms = IntStream.range(0, cells.size())
                .filter(cell -> cells.get(cell) == x.t() - t)
                .boxed()
                .toList();
        Set<Integer> vertices = bottoms.stream().map(target.cells()::vertex).collect(Collectors.toSet());
        if (bottoms.isEmpty() || vertices.size() < bottoms.size()) {
            throw new InvalidInputException("A 'class' needs a target with one bottom cell, and this one has "
                    + bottoms.size() + " in degree " + (x.t() - t) + ". Give the map by 'images'.");
        }
        if (!x.terms().keySet().stream().allMatch(g -> vertices.contains(source.vertex(x.s(), g)))) {
            throw new InvalidInputException("The target has no bottom cell at the vertex of " + x.text(field) + ".");
        }
        return new Equation(
                        x.s(),
                        t,
                        depth,
                        bottoms.stream().collect(Collectors.toMap(cell -> cell, cell -> x.terms())),
                        generator -> Map.of())
                .solve(
                        source,
                        terms,
                        target,
                        field,
                        run,
                        generator -> "No class of Ext(M, N) goes to " + x.text(field)
                                + " on the target's bottom cell: no choice is a cocycle on the differential of "
                                + GeneratorBlock.name(x.s() + 1, generator) + ".");
    }
}
