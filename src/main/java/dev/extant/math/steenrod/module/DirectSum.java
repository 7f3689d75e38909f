package dev.extant.math.steenrod.module;

import dev.extant.math.steenrod.MilnorMonomial;

/** M ⊕ N. In each degree the cells of M come first. */
final class DirectSum extends Construction {
    private final Construction first;
    private final Construction second;

    DirectSum(Construction first, Construction second) {
        super(first.p, Math.min(first.bottom, second.bottom), Math.max(first.top, second.top));
        this.first = first;
        this.second = second;
    }

    @Override
    long count(int t) {
        return (long) first.dimension(t) + second.dimension(t);
    }

    @Override
    CellMap compute(MilnorMonomial operation, int t) {
        CellMap map = new CellMap(p);
        map.addMultiple(first.map(operation, t), 1);
        int from = first.dimension(t);
        int to = first.dimension(t + operation.degree(p));
        second.map(operation, t).forEach((source, target, c) -> map.add(from + source, to + target, c, 1));
        return map;
    }
}
