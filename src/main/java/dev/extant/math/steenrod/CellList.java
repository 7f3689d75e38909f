package dev.extant.math.steenrod;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.linear.Residues;
import dev.extant.math.resolution.Representation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The cells of a module up to some degree, numbered in one list by degree. */
public final class CellList {
    private final CellModule module;
    private final int p;
    private final GradedNames cells;
    private final Map<Integer, Integer> firstInDegree = new HashMap<>();

    public CellList(CellModule module, int p, int maxDegree) {
        this.module = module;
        this.p = p;
        cells = module.cellsThrough(maxDegree);
        IntStream.range(0, cells.size()).forEach(cell -> firstInDegree.putIfAbsent(cells.degree(cell), cell));
    }

    /** All cells of a finite module. */
    public static CellList of(CellModule module, int p) {
        return new CellList(module, p, module.topDegree().orElseThrow());
    }

    public GradedNames cells() {
        return cells;
    }

    /** From the lowest cell to the highest. */
    public int span() {
        return cells.size() == 0 ? 0 : cells.degree(cells.size() - 1) - cells.degree(0);
    }

    /** The non-zero coefficients of operation·cell, which must lie within the list's degrees. */
    public SortedMap<Integer, Integer> act(MilnorMonomial operation, int cell) {
        SortedMap<Integer, Integer> value = new TreeMap<>();
        int t = cells.degree(cell);
        Integer first = firstInDegree.get(t + operation.degree(p));
        if (first != null) {
            int[] image = module.act(operation, t, cell - firstInDegree.getOrDefault(t, 0));
            IntStream.range(0, image.length).filter(i -> image[i] != 0).forEach(i -> value.put(first + i, image[i]));
        }
        return value;
    }

    /** A combination of operations on cells, as a sum of cells. */
    public SteenrodVector value(SteenrodVector vector) {
        SortedMap<Integer, Integer> sum = new TreeMap<>();
        vector.terms()
                .forEach(term -> act(term.operation(), term.generator())
                        .forEach((cell, c) -> Residues.add(sum, cell, c, term.coefficient(), p)));
        return new SteenrodVector(sum.entrySet().stream()
                .map(term -> new SteenrodVector.Term(term.getValue(), MilnorMonomial.ONE, term.getKey()))
                .toList());
    }

    /** For an engine whose letters stand for these operations. */
    public Representation representation(IntFunction<MilnorMonomial> operations) {
        return new Representation() {
            @Override
            public List<Integer> degrees() {
                return cells.degrees();
            }

            @Override
            public Map<Integer, BigFraction> act(int letter, int cell) {
                Map<Integer, BigFraction> image = new HashMap<>();
                CellList.this
                        .act(operations.apply(letter), cell)
                        .forEach((target, c) -> image.put(target, BigFraction.of(c)));
                return image;
            }
        };
    }
}
