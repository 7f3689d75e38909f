package dev.extant.math.groebner.module;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.algebra.ModulePresentation;
import dev.extant.math.algebra.Word;
import dev.extant.math.groebner.ring.QuotientAlgebra;
import dev.extant.math.linear.rows.Arithmetic;
import dev.extant.math.linear.rows.Columns;
import dev.extant.math.linear.rows.Echelon;
import dev.extant.math.linear.rows.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The free module on a minimal subset of a presented module's generators, and the relations rewritten in it. A generator
 * is left out if the module has it as a combination of earlier ones of its degree and multiples of lower ones.
 */
public final class MinimalCover {
    private final QuotientAlgebra algebra;
    private final Arithmetic arithmetic;
    private final FreeModule free;
    private final Map<Integer, List<Integer>> generatorsByDegree = new HashMap<>();
    private final Map<Integer, List<ModuleElement>> relationsByDegree = new HashMap<>();
    /** The presentation's index of each generator of the cover, and the reverse. */
    private final List<Integer> kept = new ArrayList<>();

    private final Map<Integer, Integer> places = new HashMap<>();
    /** The generators left out, written in the cover. */
    private final Map<Integer, Row> substitutes = new HashMap<>();

    private final Map<Integer, List<Row>> rewritten = new HashMap<>();
    private GradedNames generators = GradedNames.NONE;
    private int reached;

    public MinimalCover(QuotientAlgebra algebra, int bottomDegree) {
        this.algebra = algebra;
        this.arithmetic = algebra.arithmetic();
        this.free = new FreeModule(algebra);
        this.reached = bottomDegree - 1;
    }

    /** Takes a presentation that only appends to the one before. */
    public void present(ModulePresentation module) {
        generators = module.generators();
        generatorsByDegree.clear();
        relationsByDegree.clear();
        for (int i = 0; i < generators.size(); i++) {
            generatorsByDegree
                    .computeIfAbsent(generators.degree(i), key -> new ArrayList<>())
                    .add(i);
        }
        for (ModuleElement relation : module.relations()) {
            relationsByDegree
                    .computeIfAbsent(degree(relation.terms().get(0)), key -> new ArrayList<>())
                    .add(relation);
        }
    }

    private int degree(ModuleElement.Term term) {
        return generators.degree(term.generator())
                + Arrays.stream(term.word().letters())
                        .map(algebra::letterDegree)
                        .sum();
    }

    /** It has its generators through the degree last given to {@link #reach}. */
    public FreeModule free() {
        return free;
    }

    /** The presentation's index of a generator of the cover. */
    public int origin(int generator) {
        return kept.get(generator);
    }

    /** The highest degree in which the presentation has a generator or a relation. */
    public int topDegree() {
        return Stream.concat(generatorsByDegree.keySet().stream(), relationsByDegree.keySet().stream())
                .max(Integer::compare)
                .orElse(Integer.MIN_VALUE);
    }

    public boolean hasRelationOfDegree(int t) {
        return relationsByDegree.containsKey(t);
    }

    /** With the multiples of lower ones, these span the kernel of the cover in degree t. */
    public List<Row> relations(int t) {
        reach(t);
        return rewritten.getOrDefault(t, List.of());
    }

    /** An element of degree t in the presentation's generators, rewritten in those of the cover. */
    public Row preimage(ModuleElement element, int t) {
        if (element.terms().stream().anyMatch(term -> degree(term) != t)) {
            throw new IllegalArgumentException("the element is not of degree " + t);
        }
        reach(t);
        free.reach(t);
        return row(element, Map.of());
    }

    public void reach(int t) {
        while (reached < t) {
            minimise(++reached);
        }
    }

    /** The generators of degree t take the last columns, so a relation that holds one of them leads with it. */
    private void minimise(int t) {
        List<Integer> fresh = generatorsByDegree.getOrDefault(t, List.of());
        List<ModuleElement> relations = relationsByDegree.get(t);
        if (relations == null) {
            keep(fresh, t);
            return;
        }
        free.reach(t);
        long width = free.layout(t).width();
        Columns numbering = arithmetic.columns();
        Map<Integer, Row> columns = new HashMap<>();
        fresh.forEach(generator -> columns.put(generator, arithmetic.unit(numbering.plus(width, columns.size()))));
        Echelon echelon = new Echelon(arithmetic);
        for (ModuleElement relation : relations) {
            algebra.workspace().charge(100 + echelon.add(row(relation, columns)).bytes());
        }
        List<Row> basis = echelon.reducedBasis();
        long[] leads = basis.stream()
                .mapToLong(Row::lead)
                .filter(lead -> numbering.compare(lead, width) >= 0)
                .toArray();
        for (Row row : basis.subList(basis.size() - leads.length, basis.size())) {
            Row tail = arithmetic.subtract(arithmetic.unit(row.lead()), row);
            substitutes.put(
                    fresh.get((int) numbering.minus(row.lead(), width)),
                    arithmetic.relabel(tail, column -> numbering.without(leads, column)));
        }
        rewritten.put(t, basis.subList(0, basis.size() - leads.length));
        keep(
                fresh.stream()
                        .filter(generator -> !substitutes.containsKey(generator))
                        .toList(),
                t);
    }

    private void keep(List<Integer> minimal, int t) {
        for (int generator : minimal) {
            places.put(generator, kept.size());
            kept.add(generator);
            free.addGenerator(t, generators.vertex(generator));
        }
    }

    /** @param fresh the generators that are not yet kept or left out */
    private Row row(ModuleElement element, Map<Integer, Row> fresh) {
        return arithmetic.combine(
                element.terms().stream().map(ModuleElement.Term::coefficient).toList(),
                element.terms().stream()
                        .map(term -> Objects.requireNonNullElseGet(
                                fresh.get(term.generator()), () -> multiple(term.word(), term.generator())))
                        .toList());
    }

    private Row multiple(Word word, int generator) {
        Integer place = places.get(generator);
        Row value = place == null ? Objects.requireNonNull(substitutes.get(generator)) : free.generator(place);
        return free.multiply(word, value, generators.degree(generator));
    }
}
