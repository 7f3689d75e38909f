package dev.extant.math.steenrod;

import dev.extant.math.linear.Residues;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A homogeneous element of the mod p Steenrod algebra. Zero keeps a degree too.
 *
 * @param terms coefficients on the Milnor basis; they are reduced into (0, p) and put in {@link MilnorMonomial#ORDER}
 */
public record SteenrodElement(int p, int degree, Map<MilnorMonomial, Integer> terms) {
    public SteenrodElement {
        SortedMap<MilnorMonomial, Integer> reduced = new TreeMap<>(MilnorMonomial.ORDER);
        for (Map.Entry<MilnorMonomial, Integer> term : terms.entrySet()) {
            if (term.getKey().degree(p) != degree) {
                throw new IllegalArgumentException(term.getKey() + " is not of degree " + degree);
            }
            if (term.getValue() % p != 0) {
                reduced.put(term.getKey(), Math.floorMod(term.getValue(), p));
            }
        }
        terms = Collections.unmodifiableSortedMap(reduced);
    }

    public static SteenrodElement of(int p, MilnorMonomial monomial) {
        return new SteenrodElement(p, monomial.degree(p), Map.of(monomial, 1));
    }

    public static SteenrodElement one(int p) {
        return of(p, MilnorMonomial.ONE);
    }

    public static SteenrodElement zero(int p, int degree) {
        return new SteenrodElement(p, degree, Map.of());
    }

    public boolean isZero() {
        return terms.isEmpty();
    }

    /** The sum with an element of the same degree; zero may be added to anything. */
    public SteenrodElement plus(SteenrodElement other) {
        if (other.isZero()) {
            return this;
        }
        Map<MilnorMonomial, Integer> sum = new HashMap<>(terms);
        other.terms.forEach((monomial, coefficient) -> Residues.add(sum, monomial, coefficient, 1, p));
        return new SteenrodElement(p, other.degree, sum);
    }

    /** The multiple by any integer. */
    public SteenrodElement scale(int factor) {
        Map<MilnorMonomial, Integer> multiple = new HashMap<>();
        terms.forEach((monomial, coefficient) -> Residues.add(multiple, monomial, coefficient, factor, p));
        return new SteenrodElement(p, degree, multiple);
    }

    /** This after {@code right}. */
    public SteenrodElement times(SteenrodElement right) {
        int productDegree = Math.addExact(degree, right.degree);
        Map<MilnorMonomial, Integer> product = new HashMap<>();
        terms.forEach((first, a) -> right.terms.forEach((second, b) -> {
            int factor = Residues.times(a, b, p);
            MilnorProduct.multiply(p, first, second, (monomial, c) -> Residues.add(product, monomial, c, factor, p));
        }));
        return new SteenrodElement(p, productDegree, product);
    }
}
