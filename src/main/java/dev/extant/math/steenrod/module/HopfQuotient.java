package dev.extant.math.steenrod.module;

import dev.extant.math.algebra.InvalidInputException;
import dev.extant.math.linear.Residues;
import dev.extant.math.steenrod.MilnorBasis;
import dev.extant.math.steenrod.MilnorMonomial;
import dev.extant.math.steenrod.MilnorProduct;
import dev.extant.math.steenrod.Profile;
import dev.extant.math.steenrod.SteenrodAlgebra;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * The dual of the right module A/B⁺A, for a finite sub-Hopf algebra B. That has as its basis the Milnor monomials with
 * no digit in B, and the others are zero in it. Dualising again, through the antipode, gives the left module A//B.
 */
public final class HopfQuotient extends Construction {
    private static final int MOST_OPERATIONS_IN_A_DEGREE = 1 << 18;

    private final Profile sub;
    private final Map<Integer, Map<MilnorMonomial, Integer>> bases = new ConcurrentHashMap<>();

    private HopfQuotient(Profile sub) {
        super(sub.p(), -UNBOUNDED, 0);
        this.sub = sub;
    }

    /** A//B. */
    public static Construction of(SteenrodAlgebra sub) {
        return new HopfQuotient(sub.profile()).dual();
    }

    @Override
    long count(int t) {
        return basis(-t).size();
    }

    /** (a·f)(m) = f(m·a). */
    @Override
    CellMap compute(MilnorMonomial operation, int t) {
        CellMap map = new CellMap(p);
        Map<MilnorMonomial, Integer> products = basis(-t);
        basis(-t - operation.degree(p))
                .forEach((monomial, target) -> MilnorProduct.multiply(p, monomial, operation, (product, c) -> {
                    Integer source = products.get(product);
                    if (source != null) {
                        map.add(source, target, c, 1);
                    }
                }));
        return map;
    }

    private Map<MilnorMonomial, Integer> basis(int degree) {
        return bases.computeIfAbsent(degree, key -> {
            Map<MilnorMonomial, Integer> basis = new HashMap<>();
            MilnorBasis.list(Profile.whole(p), degree, MOST_OPERATIONS_IN_A_DEGREE)
                    .orElseThrow(() ->
                            new InvalidInputException("The cells of a quotient of A are too many to list in degree "
                                    + degree + "; the limit is " + MOST_OPERATIONS_IN_A_DEGREE + " operations."))
                    .stream()
                    .filter(this::survives)
                    .forEach(monomial -> basis.put(monomial, basis.size()));
            return basis;
        });
    }

    private boolean survives(MilnorMonomial monomial) {
        return IntStream.range(0, Integer.SIZE).noneMatch(k -> (monomial.exterior() >>> k & 1) == 1 && sub.hasQ(k))
                && IntStream.rangeClosed(1, monomial.length())
                        .allMatch(t -> monomial.exponent(t) % Residues.cappedPower(p, sub.height(t)) == 0);
    }
}
