package dev.extant.math.steenrod;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A free module over a Steenrod algebra, in coordinates. */
final class FreeModule {
    record Monomial(MilnorMonomial operation, int generator) {}

    private final SteenrodAlgebra algebra;
    private final List<Integer> degrees;
    private final Map<Integer, List<Monomial>> bases = new HashMap<>();
    private final Map<Monomial, Integer> places = new HashMap<>();

    FreeModule(SteenrodAlgebra algebra, List<Integer> degrees) {
        this.algebra = algebra;
        this.degrees = degrees;
    }

    List<Monomial> basis(int t) {
        return bases.computeIfAbsent(t, degree -> {
            List<Monomial> basis = new ArrayList<>();
            for (int generator = 0; generator < degrees.size(); generator++) {
                for (MilnorMonomial operation : algebra.basis(t - degrees.get(generator))) {
                    places.put(new Monomial(operation, generator), basis.size());
                    basis.add(new Monomial(operation, generator));
                }
            }
            return basis;
        });
    }

    int degree(SteenrodVector.Term term) {
        return term.operation().degree(algebra.p()) + degrees.get(term.generator());
    }

    /** The coordinates of operation·vector, which must be of degree t and over the algebra. */
    int[] product(MilnorMonomial operation, SteenrodVector vector, int t) {
        int p = algebra.p();
        int[] sum = new int[basis(t).size()];
        for (SteenrodVector.Term term : vector.terms()) {
            if (degree(term) + operation.degree(p) != t || !algebra.contains(term.operation())) {
                throw new AssertionError(term + " is of the wrong degree, or outside the algebra");
            }
            MilnorProduct.multiply(p, operation, term.operation(), (monomial, coefficient) -> {
                int place = places.get(new Monomial(monomial, term.generator()));
                sum[place] = (sum[place] + coefficient * term.coefficient()) % p;
            });
        }
        return sum;
    }
}
