package dev.extant.math.steenrod.module;

import dev.extant.math.steenrod.MilnorMonomial;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** M ⊗ N, where a(m ⊗ n) = Σ (−1)^(|a″||m|) a′m ⊗ a″n. In each degree the cells go by m, and then by n. */
final class TensorProduct extends Construction {
    private static final int MOST_TERMS = 20_000;

    private final Construction left;
    private final Construction right;

    TensorProduct(Construction left, Construction right) {
        super(left.p, left.bottom + right.bottom, left.top + right.top);
        this.left = left;
        this.right = right;
    }

    @Override
    long count(int t) {
        return leftDegrees(t).mapToLong(u -> cells(u, t)).sum();
    }

    private IntStream leftDegrees(int t) {
        return IntStream.rangeClosed(Math.max(left.bottom, t - right.top), Math.min(left.top, t - right.bottom));
    }

    private long cells(int u, int t) {
        return left.dimension(u) == 0 ? 0 : (long) left.dimension(u) * right.dimension(t - u);
    }

    /** For each degree of m that occurs in degree t, the first cell with such an m. */
    private Map<Integer, Integer> starts(int t) {
        Map<Integer, Integer> starts = new HashMap<>();
        int next = 0;
        for (int u : leftDegrees(t).filter(u -> cells(u, t) > 0).toArray()) {
            starts.put(u, next);
            next += (int) cells(u, t);
        }
        return starts;
    }

    @Override
    CellMap compute(MilnorMonomial operation, int t) {
        CellMap map = new CellMap(p);
        int degree = t + operation.degree(p);
        Map<Integer, Integer> sources = starts(t);
        Map<Integer, Integer> targets = starts(degree);
        for (Coproduct.Term term : Coproduct.of(operation, MOST_TERMS)) {
            int rise = term.left().degree(p);
            sources.forEach((u, from) -> {
                Integer to = targets.get(u + rise);
                if (to != null) {
                    int sign = (u & term.right().degree(p) & 1) == 0 ? term.sign() : -term.sign();
                    int width = right.dimension(t - u);
                    int targetWidth = right.dimension(degree - u - rise);
                    CellMap onRight = right.map(term.right(), t - u);
                    left.map(term.left(), u)
                            .forEach((m, am, a) -> onRight.forEach((n, bn, b) ->
                                    map.add(from + m * width + n, to + am * targetWidth + bn, sign * a, b)));
                }
            });
        }
        return map;
    }
}
