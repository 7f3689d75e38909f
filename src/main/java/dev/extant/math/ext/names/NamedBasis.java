package dev.extant.math.ext.names;

import dev.extant.math.ext.Classes;
import dev.extant.math.ext.Cocycle;
import dev.extant.math.linear.Field;
import dev.extant.math.linear.rows.Arithmetic;
import dev.extant.math.linear.rows.Span;
import dev.extant.math.resolution.Bidegree;
import dev.extant.math.resolution.Region;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/** A basis of each of some groups, or of their subquotients, whose members may have labels. For one thread. */
public final class NamedBasis {
    /** A class of the basis, and an expression for it if one is known. */
    public record Member(Cocycle value, Optional<String> label) {}

    /** The members have the span's first labels, and what is divided out has those from {@code count} on. */
    private record Group(int first, int count, Span span, List<Member> members, List<Cocycle> divided) {}

    private final Classes classes;
    private final Field field;
    private final Arithmetic arithmetic;
    private final Map<Bidegree, Group> groups = new HashMap<>();

    /** It is empty so far. */
    public NamedBasis(Classes classes, Field field) {
        this(classes, field, Arithmetic.over(field));
    }

    NamedBasis(Classes classes, Field field, Arithmetic arithmetic) {
        this.classes = classes;
        this.field = field;
        this.arithmetic = arithmetic;
    }

    /** The generators of a region. */
    public static NamedBasis ofGenerators(Classes classes, Field field, Region region, Labels labels) {
        NamedBasis basis = new NamedBasis(classes, field);
        classes.within(region).forEach(group -> group.basis().forEach(x -> basis.offer(new Member(x, labels.of(x)))));
        return basis;
    }

    public List<Member> members(int s, int t) {
        Group group = groups.get(new Bidegree(s, t));
        return group == null ? List.of() : Collections.unmodifiableList(group.members);
    }

    /** Takes a class unless it depends on those taken. */
    public boolean offer(Member member) {
        if (member.value.isZero()) {
            return false;
        }
        Group group = group(member.value);
        return group.span
                        .add(group.members.size(), entries(group, member.value))
                        .isEmpty()
                && group.members.add(member);
    }

    /** Counts a class as zero from now on. */
    public void divide(Cocycle x) {
        if (!x.isZero()) {
            Group group = group(x);
            if (group.span
                    .add(group.count + group.divided.size(), entries(group, x))
                    .isEmpty()) {
                group.divided.add(x);
            }
        }
    }

    /** The coefficients of a class that the members span, by their positions. */
    public SortedMap<Integer, BigFraction> express(Cocycle x) {
        if (x.isZero()) {
            return Collections.emptySortedMap();
        }
        Group group = group(x);
        return group.span.express(entries(group, x)).orElseThrow().headMap(group.count);
    }

    /**
     * The next page of a spectral sequence, in the groups of a region. Members that are cycles stay as far as they can.
     *
     * @param boundaries what the differential hits
     */
    public NamedBasis homology(Region region, UnaryOperator<Cocycle> differential, Collection<Cocycle> boundaries) {
        NamedBasis next = new NamedBasis(classes, field);
        boundaries.stream().filter(x -> region.contains(x.s(), x.t())).forEach(next::divide);
        for (Classes.Group group : classes.within(region)) {
            List<Member> members = members(group.s(), group.t());
            kernel(
                            members.stream()
                                    .map(member ->
                                            differential.apply(member.value).terms())
                                    .toList(),
                            field,
                            arithmetic)
                    .stream()
                    .sorted(Comparator.comparingInt(Map::size))
                    .forEach(cycle -> next.offer(combination(members, cycle)));
        }
        return next;
    }

    /** At p = 2, where no coefficient needs writing. */
    private Member combination(List<Member> members, SortedMap<Integer, BigFraction> coefficients) {
        List<Member> terms = coefficients.keySet().stream().map(members::get).toList();
        Cocycle first = terms.get(0).value;
        return new Member(
                new Cocycle(
                        first.s(),
                        first.t(),
                        field.apply(i -> members.get(i).value.terms(), coefficients)),
                terms.stream().allMatch(term -> term.label.isPresent())
                        ? Optional.of(terms.stream()
                                .map(term -> term.label.orElseThrow())
                                .collect(Collectors.joining(" + ")))
                        : Optional.empty());
    }

    /** The reduced echelon basis of the relations among some vectors. */
    static List<SortedMap<Integer, BigFraction>> kernel(
            List<? extends Map<Integer, BigFraction>> vectors, Field field, Arithmetic arithmetic) {
        Span span = new Span(field, arithmetic, vectors.size());
        List<SortedMap<Integer, BigFraction>> relations = new ArrayList<>();
        for (int i = 0; i < vectors.size(); i++) {
            SortedMap<Integer, BigFraction> relation = new TreeMap<>(Map.of(i, BigFraction.ONE));
            span.add(i, vectors.get(i)).ifPresent(earlier -> {
                field.addMultiple(relation, BigFraction.of(-1), earlier);
                relations.add(relation);
            });
        }
        return relations;
    }

    private Group group(Cocycle x) {
        return groups.computeIfAbsent(new Bidegree(x.s(), x.t()), place -> {
            Classes.Group group = classes.group(x.s(), x.t());
            return new Group(
                    group.first(),
                    group.count(),
                    new Span(field, arithmetic, 2 * group.count() + 1),
                    new ArrayList<>(),
                    new ArrayList<>());
        });
    }

    private static Map<Integer, BigFraction> entries(Group group, Cocycle x) {
        Map<Integer, BigFraction> entries = new HashMap<>();
        x.terms().forEach((index, c) -> entries.put(index - group.first, c));
        return entries;
    }
}
