package dev.extant.math.groebner.commutative;

import dev.extant.math.groebner.module.FreeModule;
import dev.extant.math.groebner.module.MinimalCover;
import dev.extant.math.groebner.module.Monomial;
import dev.extant.math.linear.rows.Arithmetic;
import dev.extant.math.linear.rows.Echelon;
import dev.extant.math.linear.rows.Row;
import dev.extant.math.resolution.work.Account;
import dev.extant.math.resolution.work.Workspace;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * The leads of a Gröbner basis of a module's relations, found degree by degree. By Schreyer's theorem it is enough to
 * reduce each element times the minimal monomials that make its lead a multiple of an earlier one.
 */
final class LeadingModule {
    private final MinimalCover cover;
    private final FreeModule free;
    private final Workspace workspace;
    private final Arithmetic arithmetic;
    private final Account account;
    private final int[] letterDegrees;
    /** By generator. */
    private final Map<Integer, List<Element>> basis = new HashMap<>();
    /** The S-vectors that are still to be reduced, by degree. */
    private final Map<Integer, List<Supplier<Row>>> waiting = new HashMap<>();

    private final List<Integer> relationDegrees = new ArrayList<>();
    private int degree;

    @SuppressWarnings("ArrayRecordComponent") // Exponents are never changed.
    private record Element(int[] lead, Row row, int degree) {}

    LeadingModule(MinimalCover cover, int[] letterDegrees, int bottom, Account account) {
        this.cover = cover;
        this.free = cover.free();
        this.workspace = free.algebra().workspace();
        this.arithmetic = free.algebra().arithmetic();
        this.account = account;
        this.letterDegrees = letterDegrees;
        this.degree = bottom - 1;
    }

    /** The leads are known through this degree. */
    int degree() {
        return degree;
    }

    /** Whether they are known in all degrees. */
    boolean isComplete() {
        return waiting.isEmpty() && degree >= cover.topDegree();
    }

    /** The degrees of a minimal set of the relations so far, rising. */
    List<Integer> relationDegrees() {
        return relationDegrees;
    }

    /** The leads so far that are multiples of a generator. None divides another. */
    List<int[]> leads(int generator) {
        return basis.getOrDefault(generator, List.of()).stream()
                .map(Element::lead)
                .toList();
    }

    void advance() {
        workspace.checkpoint();
        List<Row> relations = cover.relations(++degree);
        List<Supplier<Row>> sVectors = Objects.requireNonNullElse(waiting.remove(degree), List.of());
        if (relations.isEmpty() && sVectors.isEmpty()) {
            return;
        }
        free.reach(degree);
        Echelon fresh = new Echelon(arithmetic);
        try (Account batch = new Account(workspace)) {
            Long2ObjectOpenHashMap<Row> divisors = new Long2ObjectOpenHashMap<>();
            sVectors.forEach(sVector -> batch.charge(
                    fresh.add(reduce(sVector.get(), divisors, batch)).bytes()));
            int implied = fresh.rank();
            relations.forEach(relation ->
                    batch.charge(fresh.add(reduce(relation, divisors, batch)).bytes()));
            relationDegrees.addAll(Collections.nCopies(fresh.rank() - implied, degree));
        }
        fresh.reducedBasis().forEach(this::add);
    }

    private Row reduce(Row row, Long2ObjectOpenHashMap<Row> known, Account batch) {
        workspace.checkpoint();
        Arithmetic.Divisors divisors = column -> {
            Row divisor = known.get(column);
            if (divisor == null) {
                divisor = earliestDivisor(column);
                batch.charge(32 + divisor.bytes());
                known.put(column, divisor);
            }
            return divisor.isZero() ? null : divisor;
        };
        return arithmetic.divide(row, divisors, true).remainder();
    }

    /** The multiple with this lead of the earliest element that has one, or zero. */
    private Row earliestDivisor(long column) {
        Monomial monomial = free.monomial(column, degree);
        int[] exponents = Exponents.of(monomial.word, letterDegrees.length);
        for (Element element : basis.getOrDefault(monomial.generator, List.of())) {
            if (Exponents.divides(element.lead, exponents)) {
                return times(Exponents.quotient(exponents, element.lead), element);
            }
        }
        return arithmetic.zero();
    }

    private Row times(int[] factor, Element element) {
        return free.multiply(Exponents.word(factor), element.row, element.degree);
    }

    private void add(Row row) {
        Monomial monomial = free.monomial(row.lead(), degree);
        Element element = new Element(Exponents.of(monomial.word, letterDegrees.length), row, degree);
        List<int[]> factors = Exponents.quotient(leads(monomial.generator), element.lead);
        account.charge(row.bytes() + (1L + factors.size()) * (48 + 4L * letterDegrees.length));
        for (int[] factor : factors) {
            waiting.computeIfAbsent(degree + Exponents.degree(factor, letterDegrees), key -> new ArrayList<>())
                    .add(() -> times(factor, element));
        }
        basis.computeIfAbsent(monomial.generator, key -> new ArrayList<>()).add(element);
    }
}
