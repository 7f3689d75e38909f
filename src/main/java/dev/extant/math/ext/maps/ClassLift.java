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
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A cocycle P_s → N that goes to a given class of Ext(M, K) under the projection of N onto its one bottom cell.
 *
 * @param values by generator of P_s, where they are not zero
 * @param choices the dimension of the space of classes that go to zero, any of which could be added
 */
public record ClassLift(Map<Integer, ModuleElement> values, int choices) {
    /**
     * Solves for it, with every free unknown zero.
     *
     * @param t the degree of the cocycle: that of the class, less that of the bottom cell
     * @param depth the degree of N through which it is solved
     * @throws InvalidInputException if there is none
     */
    public static ClassLift of(
            Cocycle x, int t, int depth, Classes source, Terms terms, Skeleton target, Field field, Run run) {
        List<Integer> cells = target.cells().degrees();
        int bottoms = Collections.frequency(cells, x.t() - t);
        if (bottoms != 1) {
            throw new InvalidInputException("A 'class' needs a target with one bottom cell, and this one has " + bottoms
                    + " in degree " + (x.t() - t) + ". Give the map by 'images'.");
        }
        HomComplex complex = new HomComplex(source, terms, target.cells(), field, run);
        // Column 0 holds the constant term, and the others the unknowns: a cell above the bottom at a generator.
        Map<Integer, Map<Integer, BigFraction>> columns = new HashMap<>();
        List<List<Integer>> unknowns = new ArrayList<>(List.of(List.of()));
        Map<Integer, Map<Integer, BigFraction>> values = new TreeMap<>();
        for (int cell : IntStream.range(0, cells.size())
                .filter(i -> cells.get(i) <= depth)
                .toArray()) {
            Classes.Group group = source.group(x.s(), t + cells.get(cell));
            for (int g = group.first(); g < group.first() + group.count(); g++) {
                BigFraction given = x.terms().get(g);
                if (group.t() > x.t()) {
                    columns.put(complex.unknown(g, cell), Map.of(unknowns.size(), BigFraction.ONE));
                    unknowns.add(List.of(g, cell));
                } else if (given != null) {
                    columns.put(complex.unknown(g, cell), Map.of(0, given));
                    values.put(g, Map.of(cell, given));
                }
            }
        }
        Arithmetic arithmetic = Arithmetic.over(field);
        Echelon equations = new Echelon(arithmetic);
        complex.conditions(x.s(), t, depth, (row, generator) -> {
            if (equations
                            .add(arithmetic.row(field.apply(unknown -> columns.getOrDefault(unknown, Map.of()), row)))
                            .lead()
                    == 0) {
                throw new InvalidInputException("No class of Ext(M, N) goes to " + x.text(field)
                        + " on the target's bottom cell: no choice is a cocycle on the differential of "
                        + GeneratorBlock.name(x.s() + 1, generator) + ".");
            }
        });
        for (Row row : equations.reducedBasis()) {
            List<Integer> unknown = unknowns.get((int) row.lead());
            field.add(
                    values.computeIfAbsent(unknown.get(0), g -> new TreeMap<>()),
                    unknown.get(1),
                    row.entries(field).getOrDefault(0, BigFraction.ZERO).negate());
        }
        // The resolution is minimal, so every coboundary is zero on the bottom cell.
        Echelon coboundaries = new Echelon(arithmetic);
        if (x.s() > 0) {
            complex.conditions(x.s() - 1, t, depth, (row, generator) -> coboundaries.add(arithmetic.row(row)));
        }
        Map<Integer, ModuleElement> elements = new TreeMap<>();
        values.forEach((g, value) -> elements.put(g, ModuleElement.of(value).substitute(target.element(), field)));
        return new ClassLift(elements, unknowns.size() - 1 - equations.rank() - coboundaries.rank());
    }
}
