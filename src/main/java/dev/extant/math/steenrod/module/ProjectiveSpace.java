package dev.extant.math.steenrod.module;

import dev.extant.math.linear.Residues;
import dev.extant.math.steenrod.MilnorMonomial;
import java.util.HashSet;
import java.util.OptionalInt;
import java.util.Set;

/**
 * A stunted projective space. Its cells are powers of the class x of degree 1 at p = 2, or of degree 2 at an odd prime,
 * on which P(R) is the multinomial coefficient of the exponent over R.
 */
public final class ProjectiveSpace extends Construction {
    private final int cellDegree;
    private final Set<Integer> cleared;

    private ProjectiveSpace(int p, int cellDegree, int bottom, int top, Set<Integer> cleared) {
        super(p, bottom, top);
        this.cellDegree = cellDegree;
        this.cleared = cleared;
    }

    /**
     * The powers from {@code first} to {@code last} of a class.
     *
     * @param cellDegree 1, 2 or 4, for the real, complex or quaternionic space
     */
    public static Construction of(int p, int cellDegree, int first, OptionalInt last) {
        return new ProjectiveSpace(
                p,
                cellDegree,
                first * cellDegree,
                last.isPresent() ? last.getAsInt() * cellDegree : UNBOUNDED,
                Set.of());
    }

    /** The real space modulo what A(2) reaches from the cells below the first. It is a module over A(2) alone. */
    public static Construction cleared(int first, OptionalInt last) {
        int topOfA2 = 23;
        Set<Integer> reached = new HashSet<>();
        for (int n = first - topOfA2; n < first + topOfA2; n++) {
            for (int r = 1; r <= 4 && (n < first || reached.contains(n)); r *= 2) {
                if ((n & r) != 0) {
                    reached.add(n + r);
                }
            }
        }
        return new ProjectiveSpace(2, 1, first, last.orElse(UNBOUNDED), reached);
    }

    @Override
    long count(int t) {
        return t % cellDegree == 0 && !cleared.contains(t) ? 1 : 0;
    }

    @Override
    CellMap compute(MilnorMonomial operation, int t) {
        int coefficient = operation.exterior() == 0 ? 1 : 0;
        int n = p == 2 ? t : t / 2;
        for (int r : operation.exponents()) {
            // (n over r) = (−1)^r (r − n − 1 over r).
            int binomial =
                    n >= 0 ? Residues.binomial(n, r, p) : (r % 2 == 0 ? 1 : -1) * Residues.binomial(r - n - 1, r, p);
            coefficient = Residues.times(coefficient, binomial, p);
            n -= r;
        }
        CellMap map = new CellMap(p);
        map.add(0, 0, coefficient, 1);
        return map;
    }
}
