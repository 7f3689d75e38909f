package dev.extant.math.ext.products;

import dev.extant.math.ext.Classes;
import dev.extant.math.ext.Cocycle;
import dev.extant.math.ext.maps.GradedMap;
import dev.extant.math.linear.rows.Arithmetic;
import dev.extant.math.linear.rows.Span;
import dev.extant.math.resolution.Bidegree;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.Run;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Builds Ext(K, K) = E from its indecomposables V, by rising degree. Only those are lifted: their chain maps multiply
 * all of E from the right, and what the products leave out in a bidegree is new in V.
 */
final class Indecomposables {
    private static final long COLUMN_BYTES = 200;
    private static final Bidegree UNIT = new Bidegree(0, 0);

    final List<Cocycle> generators = new ArrayList<>();

    /** Every bidegree that has a column, or the unit, by degree. */
    final NavigableMap<Bidegree, Piece> pieces =
            new TreeMap<>(Comparator.comparingInt(Bidegree::t).thenComparingInt(Bidegree::s));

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
            pieces.computeIfAbsent(place, Piece::new);
        }
    }

    /** The bidegree that is lower by that of a generator; an empty one if it has no column. */
    Piece below(Piece piece, int generator) {
        Cocycle v = generators.get(generator);
        Bidegree place = new Bidegree(piece.place.s() - v.s(), piece.place.t() - v.t());
        Piece lower = pieces.get(place);
        return lower == null ? new Piece(place) : lower;
    }

    private void fill(Piece piece) {
        Classes.Group group = ext.ground().group(piece.place.s(), piece.place.t());
        if (piece.place.equals(UNIT)) {
            piece.words.add(new Piece.Column(0, -1));
            piece.classes.addAll(group.basis());
            return;
        }
        Span span = new Span(ext.field(), arithmetic, group.count() + 1);
        // The latest generator goes first, so that h0^2*h2 is preferred to h1^3.
        for (int v = generators.size() - 1; v >= 0; v--) {
            List<Cocycle> factors = below(piece, v).classes;
            ext.lifter.hold(COLUMN_BYTES * factors.size());
            for (int word = 0; word < factors.size(); word++) {
                piece.add(new Piece.Column(word, v), times(factors.get(word), v, group), span, group.first());
            }
        }
        for (int i = 0; i < group.count() && piece.words.size() < group.count(); i++) {
            if (span.express(Map.of(i, BigFraction.ONE)).isEmpty()) {
                Cocycle v = Cocycle.dual(group.s(), group.t(), group.first() + i);
                piece.add(new Piece.Column(0, generators.size()), v, span, group.first());
                adopt(v);
            }
        }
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
            try (GradedMap<?> map = ext.lift(ext.ground(), v, reach, level -> run.checkpoint())) {
                for (Classes.Group group : groups) {
                    Iterator<Cocycle> factors = group.basis().iterator();
                    map.after(group).forEach(product -> keep.accept(factors.next(), product));
                }
            }
        }
        generators.add(v);
        products.add(table);
        groups.stream()
                .filter(group -> group.s() > 0)
                .forEach(group -> visit(new Bidegree(group.s() + v.s(), group.t() + v.t())));
    }
}
