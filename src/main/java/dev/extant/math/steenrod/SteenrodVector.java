package dev.extant.math.steenrod;

import dev.extant.math.algebra.GradedNames;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** A homogeneous element of a free module over a Steenrod algebra, in the Milnor basis, with distinct monomials. */
public record SteenrodVector(List<Term> terms) {
    /** coefficient·operation·(the generator with this index), with 0 < coefficient < p. */
    public record Term(int coefficient, MilnorMonomial operation, int generator) {}

    public SteenrodVector {
        terms = List.copyOf(terms);
    }

    /** That of a vector which is not zero. */
    public int degree(int p, GradedNames generators) {
        return Math.addExact(
                terms.get(0).operation().degree(p),
                generators.degree(terms.get(0).generator()));
    }

    /** The operation on each generator that occurs. */
    public SortedMap<Integer, SteenrodElement> components(int p) {
        Map<Integer, Map<MilnorMonomial, Integer>> sums = new HashMap<>();
        for (Term term : terms) {
            sums.computeIfAbsent(term.generator(), generator -> new HashMap<>())
                    .put(term.operation(), term.coefficient());
        }
        SortedMap<Integer, SteenrodElement> components = new TreeMap<>();
        sums.forEach((generator, sum) -> components.put(
                generator, new SteenrodElement(p, sum.keySet().iterator().next().degree(p), sum)));
        return components;
    }
}
