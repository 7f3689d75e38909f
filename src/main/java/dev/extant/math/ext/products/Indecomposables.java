package dev.extant.math.ext.products;

import dev.extant.math.ext.Classes;
import dev.extant.math.ext.Cocycle;
import dev.extant.math.ext.maps.GradedMap;
import dev.extant.math.linear.rows.Arithmetic;
import dev.extant.math.linear.rows.Echelon;
import dev.extant.math.linear.rows.Span;
import dev.extant.math.resolution.Bidegree;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.Run;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Builds Ext(K, K) = E from its indecomposables V, by rising degree. Only those are lifted: their chain maps multiply
 * all of E from the right, and what the products leave out in a bidegree is new in V.
 *
 * <p>Where E commutes, most products need no chain map. Generators are ranked: filtration one first, then by falling
 * degree. If a word e·w ends in a generator that ranks before v, then e·w·v = ±(e·v)·w is known already. So the map of v
 * must reach only the words in v and the generators that rank after it.
 */
final class Indecomposables {
    private static final long COLUMN_BYTES = 200;
    private static final Bidegree UNIT = new Bidegree(0, 0);
    private static final Piece NONE = new Piece(new Bidegree(-1, -1));

    final List<Cocycle> generators = new ArrayList<>();

    /** Every bidegree that has a column, or the unit, by degree. */
    final NavigableMap<Bidegree, Piece> pieces =
            new TreeMap<>(Comparator.comparingInt(Bidegree::t).thenComparingInt(Bidegree::s));

    private final Map<Bidegree, Piece> byPlace = new HashMap<>();
    private final List<Integer> ranking = new ArrayList<>();

    /** Where E commutes: the bidegrees in which a basis word without a factor of filtration one can lie, so far. */
    private final Set<Bidegree> reachable = new HashSet<>(Set.of(UNIT));

    /** Those that the multiples of filtration one span. */
    private final Set<Bidegree> spanned = new HashSet<>();

    private final ExtAlgebra<?> ext;
    private final Arithmetic arithmetic;
    private final Region region;
    private final @Nullable LinearProducts linear;
    private final Run run;

    /** For each generator v, and each class x that is dual to a generator of the resolution: x·v, unless it is zero. */
    private final List<Map<List<Integer>, Cocycle>> products = new ArrayList<>();

    /** @param linear where E commutes, its products with filtration one, which then need no chain map */
    Indecomposables(ExtAlgebra<?> ext, Region region, @Nullable LinearProducts linear, Run run) {
        this.ext = ext;
        this.region = region;
        this.linear = linear;
        this.run = run;
        arithmetic = Arithmetic.over(ext.field());
        Map<Bidegree, Echelon> multiples = new HashMap<>();
        for (Product product : linear == null ? List.<Product>of() : linear.all()) {
            Cocycle value = product.value();
            Bidegree place = new Bidegree(value.s(), value.t());
            Echelon span = multiples.computeIfAbsent(place, key -> new Echelon(arithmetic));
            span.add(arithmetic.row(value.terms()));
            if (span.rank() == ext.ground().group(value.s(), value.t()).count()) {
                spanned.add(place);
            }
        }
        ext.ground().within(region).forEach(group -> visit(new Bidegree(group.s(), group.t())));
        for (Bidegree place = pieces.ceilingKey(UNIT); place != null; place = pieces.higherKey(place)) {
            run.checkpoint();
            fill(Objects.requireNonNull(pieces.get(place)));
            // The lowest generators have the longest chain maps.
            run.progress(GradedMap.progress(place.t(), Math.max(1, region.topDegree(0))));
        }
    }

    private void visit(Bidegree place) {
        if (region.contains(place.s(), place.t())) {
            byPlace.computeIfAbsent(place, key -> pieces.computeIfAbsent(key, Piece::new));
        }
    }

    /** The bidegree that is lower by that of a generator; an empty one if it has no column. */
    Piece below(Piece piece, int generator) {
        Cocycle v = generators.get(generator);
        Bidegree place = new Bidegree(piece.place.s() - v.s(), piece.place.t() - v.t());
        return byPlace.getOrDefault(place, NONE);
    }

    private void fill(Piece piece) {
        Classes.Group group = ext.ground().group(piece.place.s(), piece.place.t());
        if (piece.place.equals(UNIT)) {
            piece.words.add(new Piece.Column(0, -1));
            piece.classes.add(group.sum());
            return;
        }
        Span span = new Span(ext.field(), arithmetic, group.count() + 1);
        for (int v : ranking) {
            Piece lower = below(piece, v);
            piece.begin(v);
            ext.lifter.hold(COLUMN_BYTES * lower.words.size());
            for (int word = 0; word < lower.words.size(); word++) {
                Piece.Column last = lower.words.get(word);
                if (group.count() == 0) {
                    piece.addDependent(new Piece.Column(word, v), Map.of());
                } else if (linear != null
                        && last.generator() >= 0
                        && last.generator() != v
                        && piece.has(last.generator())) {
                    piece.addDependent(new Piece.Column(word, v), commuted(piece, last, v));
                } else {
                    piece.add(new Piece.Column(word, v), times(lower.classes.get(word), v, group), span, group.first());
                }
            }
        }
        for (int i = 0; i < group.count() && piece.words.size() < group.count(); i++) {
            if (span.express(Map.of(i, BigFraction.ONE)).isEmpty()) {
                Cocycle v = Cocycle.dual(group.s(), group.t(), group.first() + i);
                piece.begin(generators.size());
                piece.add(new Piece.Column(0, generators.size()), v, span, group.first());
                adopt(v);
            }
        }
    }

    /** e·w·v as ±(e·v)·w. */
    private Map<Integer, BigFraction> commuted(Piece piece, Piece.Column word, int v) {
        int w = word.generator();
        Map<Integer, BigFraction> value = new HashMap<>();
        below(piece, w)
                .times(word.word(), v)
                .forEach((e, c) -> ext.field().addMultiple(value, c.multiply(sign(v, w)), piece.times(e, w)));
        return value;
    }

    BigFraction sign(int v, int w) {
        return Products.sign(
                generators.get(v).s(),
                generators.get(v).t(),
                generators.get(w).s(),
                generators.get(w).t());
    }

    private Cocycle times(Cocycle x, int generator, Classes.Group group) {
        Map<List<Integer>, Cocycle> table = products.get(generator);
        return new Cocycle(
                group.s(),
                group.t(),
                ext.field()
                        .apply(
                                index -> {
                                    Cocycle product = table.get(List.of(x.s(), index));
                                    return product == null ? Map.<Integer, BigFraction>of() : product.terms();
                                },
                                x.terms()));
    }

    private void adopt(Cocycle v) {
        Map<List<Integer>, Cocycle> table = new HashMap<>();
        BiConsumer<Cocycle, Cocycle> keep = (x, product) -> {
            if (!product.isZero()) {
                ext.lifter.hold(COLUMN_BYTES * (1L + product.terms().size()));
                table.put(List.of(x.s(), x.terms().firstKey()), product);
            }
        };
        Region reach = region.minus(v.s(), v.t());
        List<Classes.Group> groups = ext.ground().within(reach);
        if (linear != null && v.s() == 1) {
            linear.by(v)
                    .forEach(product -> keep.accept(
                            product.right(),
                            Cocycle.zero(0, 0)
                                    .plus(
                                            Products.sign(
                                                    v.s(),
                                                    v.t(),
                                                    product.right().s(),
                                                    product.right().t()),
                                            product.value(),
                                            ext.field())));
        } else {
            List<Classes.Group> needed = linear == null ? groups : factors(v, groups);
            Region part = needed.stream()
                    .map(group -> Region.under(group.s(), group.t()))
                    .reduce(Region.under(0, 0), (one, other) -> one.hull(other, 0));
            try (GradedMap<?> map =
                    ext.lift(ext.ground(), v, linear == null ? reach : part, level -> run.checkpoint())) {
                for (Classes.Group group : needed) {
                    Iterator<Cocycle> factors = group.basis().iterator();
                    map.after(group).forEach(product -> keep.accept(factors.next(), product));
                }
            }
        }
        ranking.add(
                (int) ranking.stream()
                        .filter(w -> v.s() > 1 && generators.get(w).s() == 1)
                        .count(),
                generators.size());
        generators.add(v);
        products.add(table);
        groups.stream()
                .filter(group -> group.s() > 0)
                .forEach(group -> visit(new Bidegree(group.s() + v.s(), group.t() + v.t())));
    }

    /** Of some groups by rising s, those that hold a word which only the chain map of v can multiply by it. */
    private List<Classes.Group> factors(Cocycle v, List<Classes.Group> groups) {
        List<Classes.Group> needed = new ArrayList<>();
        List<Cocycle> letters = Stream.concat(generators.stream().filter(w -> w.s() > 1), Stream.of(v))
                .toList();
        for (Classes.Group group : groups) {
            Bidegree place = new Bidegree(group.s(), group.t());
            if (!spanned.contains(place)
                    && !reachable.contains(place)
                    && letters.stream()
                            .anyMatch(w -> reachable.contains(new Bidegree(group.s() - w.s(), group.t() - w.t())))) {
                reachable.add(place);
            }
            if (reachable.contains(place)
                    && ext.ground().group(group.s() + v.s(), group.t() + v.t()).count() > 0) {
                needed.add(group);
            }
        }
        return needed;
    }
}
