package dev.extant.math.steenrod.module;

import dev.extant.math.steenrod.MilnorMonomial;

/** M[n]: the same cells, n degrees higher. */
final class Shift extends Construction {
    private final Construction module;
    private final int n;

    Shift(Construction module, int n) {
        super(module.p, module.bottom + n, module.top + n);
        this.module = module;
        this.n = n;
    }

    @Override
    long count(int t) {
        return module.dimension(t - n);
    }

    @Override
    CellMap compute(MilnorMonomial operation, int t) {
        return module.map(operation, t - n);
    }
}
