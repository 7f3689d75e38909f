package dev.extant.math.ext.products;

import dev.extant.math.algebra.Polynomial;
import dev.extant.math.algebra.Word;
import dev.extant.math.ext.Classes;
import dev.extant.math.ext.Cocycle;
import dev.extant.math.linear.Field;
import dev.extant.math.linear.rows.Arithmetic;
import dev.extant.math.linear.rows.Echelon;
import dev.extant.math.linear.rows.Row;
import dev.extant.math.resolution.Bidegree;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.Run;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Minimal generators and relations of E = Ext(K, K), through a region.
 *
 * <p>With V the generators, every relation comes from the kernel of E ⊗ V → E. The minimal ones are that kernel modulo
 * V times its lower degrees. Where E commutes, they are the kernel modulo the e·v ⊗ w ∓ e·w ⊗ v, which is the first
 * homology of the Koszul complex; no relation then says that it commutes.
 */
public final class ExtPresentation {
    /** Its letters are the generators' indices. */
    public record Relation(Bidegree place, Polynomial value) {}

    private final Indecomposables algebra;
    private final List<Cocycle> generators;
    private final Classes ground;
    private final Field field;
    private final Arithmetic arithmetic;
    private final boolean commutative;
    private final List<Relation> relations = new ArrayList<>();

    private record LeftProduct(int generator, Bidegree place, int word) {}

    private final Map<LeftProduct, Map<Integer, BigFraction>> leftProducts = new HashMap<>();

    /**
     * Computes it.
     *
     * @param linear the products with filtration one if E is known to commute, and else null
     */
    public ExtPresentation(ExtAlgebra<?> ext, Region region, @Nullable LinearProducts linear, Run run) {
        algebra = new Indecomposables(ext, region, linear, run);
        generators = algebra.generators;
        field = ext.field();
        ground = ext.ground();
        arithmetic = Arithmetic.over(field);
        commutative = linear != null;
        for (Piece piece : algebra.pieces.values()) {
            run.checkpoint();
            int known = leftProducts.size() + relations.size();
            findRelations(piece, run);
            ext.lifter.hold(Cocycle.BYTES_PER_TERM * (leftProducts.size() + relations.size() - known));
        }
    }

    /** By degree. Each is dual to a generator of the resolution. */
    public List<Cocycle> generators() {
        return Collections.unmodifiableList(generators);
    }

    public List<Relation> relations() {
        return Collections.unmodifiableList(relations);
    }

    /** An element of the kernel is known by its entries in the dependent columns, so only those are kept. */
    private void findRelations(Piece piece, Run run) {
        Echelon consequences = new Echelon(arithmetic);
        int dimension = piece.dependent.cardinality();
        BitSet open = (BitSet) piece.dependent.clone();
        Consumer<Map<Integer, BigFraction>> consequence = element -> {
            element.keySet().removeIf(column -> !piece.dependent.get(column));
            Row fresh = element.isEmpty() ? arithmetic.zero() : consequences.add(arithmetic.row(element));
            if (!fresh.isZero()) {
                open.clear((int) fresh.lead());
            }
        };
        for (int v = 0; v < generators.size() && consequences.rank() < dimension; v++) {
            run.checkpoint();
            if (commutative) {
                commute(piece, v, consequence);
            } else {
                multiplyKernel(piece, v, consequence);
            }
        }
        open.stream()
                .mapToObj(column -> relation(piece, column))
                .filter(this::composes)
                .forEach(relations::add);
    }

    /** Over a quiver, each product of two generators that do not compose is a relation, which goes without saying. */
    private boolean composes(Relation relation) {
        Word word = relation.value().terms().get(0).word();
        Cocycle left = generators.get(word.letter(0));
        Cocycle right = generators.get(word.letter(1));
        return ground.root(left.s(), left.terms().firstKey())
                == ground.vertex(right.s(), right.terms().firstKey());
    }

    /** Reports e·v ⊗ w ∓ e·w ⊗ v for each w up to v. */
    private void commute(Piece piece, int v, Consumer<Map<Integer, BigFraction>> consequence) {
        Piece withoutV = algebra.below(piece, v);
        for (int w = 0; w <= v && !withoutV.columns.isEmpty(); w++) {
            int words = algebra.below(withoutV, w).words.size();
            for (int e = 0; e < words; e++) {
                Map<Integer, BigFraction> element = new HashMap<>();
                tensor(element, BigFraction.ONE, piece, algebra.below(piece, w).times(e, v), w);
                tensor(element, algebra.sign(v, w).negate(), piece, withoutV.times(e, w), v);
                consequence.accept(element);
            }
        }
    }

    /** Reports v times each basis element of the kernel in the bidegree below. */
    private void multiplyKernel(Piece piece, int v, Consumer<Map<Integer, BigFraction>> consequence) {
        Piece lower = algebra.below(piece, v);
        lower.dependent.stream().forEach(column -> {
            Map<Integer, BigFraction> element = new HashMap<>();
            kernelElement(lower, column)
                    .forEach((term, c) -> tensor(
                            element,
                            c,
                            piece,
                            leftTimes(v, algebra.below(lower, term.generator()), term.word()),
                            term.generator()));
            consequence.accept(element);
        });
    }

    /** A dependent column less its value. */
    private Map<Piece.Column, BigFraction> kernelElement(Piece piece, int column) {
        Map<Piece.Column, BigFraction> element =
                new LinkedHashMap<>(Map.of(piece.columns.get(column), BigFraction.ONE));
        new TreeMap<>(piece.value(column)).forEach((word, c) -> field.add(element, piece.words.get(word), c.negate()));
        return element;
    }

    /** Adds scalar·(a combination of words) ⊗ generator to an element given by its columns. */
    private void tensor(
            Map<Integer, BigFraction> sum,
            BigFraction scalar,
            Piece piece,
            Map<Integer, BigFraction> words,
            int generator) {
        words.forEach((word, c) -> field.add(sum, piece.column(word, generator), scalar.multiply(c)));
    }

    /** v·(e·w) = (v·e)·w. */
    private Map<Integer, BigFraction> leftTimes(int v, Piece piece, int word) {
        LeftProduct key = new LeftProduct(v, piece.place, word);
        Map<Integer, BigFraction> value = leftProducts.get(key);
        if (value == null) {
            Piece product = Objects.requireNonNull(algebra.pieces.get(new Bidegree(
                    piece.place.s() + generators.get(v).s(),
                    piece.place.t() + generators.get(v).t())));
            Piece.Column last = piece.words.get(word);
            value = last.generator() < 0
                    ? product.times(0, v)
                    : field.apply(
                            lower -> product.times(lower, last.generator()),
                            leftTimes(v, algebra.below(piece, last.generator()), last.word()));
            leftProducts.put(key, value);
        }
        return value;
    }

    private Relation relation(Piece piece, int column) {
        List<Polynomial.Term> terms = new ArrayList<>();
        kernelElement(piece, column).forEach((term, c) -> terms.add(monomial(c, piece, term)));
        BigFraction scale = terms.get(0).coefficient().reciprocal();
        return new Relation(
                piece.place,
                new Polynomial(terms.stream()
                        .map(term -> new Polynomial.Term(field.reduce(scale.multiply(term.coefficient())), term.word()))
                        .toList()));
    }

    /** A column as a word in the generators, which are put in order if they commute. */
    private Polynomial.Term monomial(BigFraction coefficient, Piece piece, Piece.Column column) {
        IntArrayList letters = new IntArrayList();
        BigFraction scalar = coefficient;
        Piece rest = piece;
        for (Piece.Column last = column; last.generator() >= 0; last = rest.words.get(last.word())) {
            int at = 0;
            while (commutative && at < letters.size() && letters.getInt(at) < last.generator()) {
                scalar = scalar.multiply(algebra.sign(last.generator(), letters.getInt(at++)));
            }
            letters.add(at, last.generator());
            rest = algebra.below(rest, last.generator());
        }
        return new Polynomial.Term(field.reduce(scalar), Word.of(letters.toIntArray()));
    }
}
