package dev.extant.math.steenrod.module;

import dev.extant.math.steenrod.MilnorMonomial;

/** Hom(M, F_p), where (a·f)(m) = (−1)^(|a||f|) f(χ(a)·m) for the antipode χ. */
final class Dual extends Construction {
    /** The induction takes time with the cube of this, and cannot be interrupted. It allows Sq256. */
    private static final int MOST_TERMS = 300;

    private final Construction module;

    Dual(Construction module) {
        super(module.p, -module.top, -module.bottom);
        this.module = module;
    }

    @Override
    long count(int t) {
        return module.dimension(-t);
    }

    /** From Σ χ(a′)·a″ = 0, by induction on a′. */
    @Override
    CellMap compute(MilnorMonomial operation, int t) {
        CellMap map = new CellMap(p);
        int degree = t + operation.degree(p);
        for (Coproduct.Term term : Coproduct.of(operation, MOST_TERMS)) {
            if (!term.right().equals(MilnorMonomial.ONE)) {
                CellMap transposed = new CellMap(p);
                module.map(term.right(), -degree).forEach((lower, upper, c) -> transposed.add(upper, lower, c, 1));
                if (!transposed.isZero()) {
                    int sign = (t & term.right().degree(p) & 1) == 0 ? -term.sign() : term.sign();
                    map.addMultiple(transposed.after(map(term.left(), t)), sign);
                }
            }
        }
        return map;
    }
}
