package dev.extant.math.steenrod.module;

import dev.extant.math.steenrod.MilnorMonomial;
import dev.extant.math.steenrod.SteenrodAlgebra;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * B//C for finite sub-Hopf algebras C ⊂ B, as the B-submodule of A//C that the bottom cell generates. It is a module
 * over B and its subalgebras alone.
 *
 * <p>The cells of A//C are the conjugates of the Milnor monomials with no digit in C, and B//C is spanned by those that
 * lie in B. So its cells are exactly those that occur when the generators of B act, again and again, on the bottom one.
 */
public final class BottomSubmodule extends Construction {
    private final Construction whole;
    private final List<SteenrodAlgebra.Generator> generators;

    /** For each degree so far, which cells of A//C belong, in order. */
    private final List<List<Integer>> reached = new ArrayList<>(List.of(List.of(0)));

    private BottomSubmodule(SteenrodAlgebra algebra, SteenrodAlgebra sub, int top) {
        super(algebra.p(), 0, top);
        whole = HopfQuotient.of(sub);
        generators = algebra.generators(top);
    }

    /** B//C, whose top cell is the product of the highest non-zero powers of the P^s_t and Q_k that C lacks. */
    public static Construction of(SteenrodAlgebra algebra, SteenrodAlgebra sub) {
        int p = algebra.p();
        double top = lacking(algebra, sub).stream()
                .mapToDouble(factor -> (order(factor, p) - 1.0) * factor.degree(p))
                .sum();
        return new BottomSubmodule(algebra, sub, (int) Math.min(top, UNBOUNDED / 2));
    }

    /** The dimension of B//C. */
    public static double cells(SteenrodAlgebra algebra, SteenrodAlgebra sub) {
        return lacking(algebra, sub).stream()
                .mapToDouble(factor -> order(factor, algebra.p()))
                .reduce(1, (a, b) -> a * b);
    }

    private static List<MilnorMonomial> lacking(SteenrodAlgebra algebra, SteenrodAlgebra sub) {
        return algebra.factors(Integer.MAX_VALUE).stream()
                .filter(factor -> !sub.contains(factor))
                .toList();
    }

    private static int order(MilnorMonomial factor, int p) {
        return factor.exterior() == 0 ? p : 2;
    }

    @Override
    long count(int t) {
        return reached(t).size();
    }

    @Override
    CellMap compute(MilnorMonomial operation, int t) {
        List<Integer> sources = reached(t);
        List<Integer> targets = reached(t + operation.degree(p));
        CellMap onWhole = whole.map(operation, t);
        CellMap map = new CellMap(p);
        for (int cell = 0; cell < sources.size(); cell++) {
            int source = cell;
            onWhole.image(sources.get(cell))
                    .forEach((target, c) -> map.add(source, Collections.binarySearch(targets, target), c, 1));
        }
        return map;
    }

    private List<Integer> reached(int t) {
        synchronized (reached) {
            for (int degree = reached.size(); degree <= t; degree++) {
                SortedSet<Integer> cells = new TreeSet<>();
                for (SteenrodAlgebra.Generator generator : generators) {
                    int below = degree - generator.degree();
                    for (int cell : below < 0 ? List.<Integer>of() : reached.get(below)) {
                        cells.addAll(whole.map(generator.operation(), below)
                                .image(cell)
                                .keySet());
                    }
                }
                reached.add(List.copyOf(cells));
            }
            return reached.get(t);
        }
    }
}
