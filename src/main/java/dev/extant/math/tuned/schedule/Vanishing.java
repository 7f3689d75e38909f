package dev.extant.math.tuned.schedule;

import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.work.Memo;
import dev.extant.math.resolution.work.Workspace;
import dev.extant.math.tuned.basis.FreeBasis;
import dev.extant.math.tuned.basis.Letters;
import dev.extant.math.tuned.step.Pieces;
import java.util.stream.IntStream;

/** Knows where Tor^B(K, M) is zero for the subalgebras B = B_m, and so chooses the one to work modulo. */
public final class Vanishing {
    /** Lifting needs the whole multiplication table of B. */
    private static final int MAX_DIMENSION = 1024;

    /** Tor^B is computed for B up to this dimension, when that could shrink a matrix of more than so many rows. */
    private static final int MAX_RESOLVED_DIMENSION = 128;

    private static final int SMALL_MATRIX = 200;

    /** A perturbation is tried in place of a matrix with more rows than this. */
    private static final int LARGE_MATRIX = 600;

    private final Letters letters;
    private final Pieces pieces;
    private final boolean perturbs;
    private final Workspace workspace;
    private final Memo<Integer, TunedResolution> restrictions = new Memo<>();
    private volatile int horizon;

    Vanishing(Letters letters, Pieces pieces, boolean perturbs, Workspace workspace) {
        this.perturbs = perturbs;
        this.letters = letters;
        this.pieces = pieces;
        this.workspace = workspace;
    }

    /** Says how far Tor will be needed. */
    public void expect(int degree) {
        horizon = degree;
    }

    /**
     * The m with which to find the cycles of P_s in degree t. It grows while that is valid and the quotient complex is
     * larger than the subalgebra, and depends only on the resolution in lower degrees.
     */
    public int choose(FreeBasis term, int s, int t, int available) {
        int m = 0;
        while (m < available) {
            int dimension = letters.dimension(m + 1);
            int size = term.decomposables(t, m);
            if (dimension > MAX_DIMENSION || size <= 2 * dimension) {
                break;
            }
            boolean resolvable = s > 0 && m + 1 < available && dimension <= MAX_RESOLVED_DIMENSION;
            if (!bounded(m + 1, s, t) && !(resolvable && size > SMALL_MATRIX && computed(m + 1, s, t))) {
                break;
            }
            m++;
        }
        return m;
    }

    /**
     * The m with which to try a {@link Perturbation}, or the valid one if none would pay. Elimination costs the cube of
     * the quotient complex, and the lifts that replace it grow as its square times the cube of dim B.
     */
    int beyond(FreeBasis term, int t, int valid, int available) {
        if (!perturbs || available < letters.count() || term.decomposables(t, valid) <= LARGE_MATRIX) {
            return valid;
        }
        int m = valid;
        while (m < available && Math.pow(letters.dimension(m + 1), 3) <= term.decomposables(t, m + 1)) {
            m++;
        }
        return letters.dimension(m) > 2 * letters.dimension(valid) ? m : valid;
    }

    /** Whether the degrees from t − top(B) on lie above all of Tor^B_s and Tor^B_{s−1}, by their slope. */
    private boolean bounded(int m, int s, int t) {
        return t - letters.topDegree(m) > pieces.top() + s * letters.slope(m);
    }

    /** Whether those two are zero from t − top(B) to t − 1, by resolving the module over B. */
    private boolean computed(int m, int s, int t) {
        if (pieces.top() == pieces.bottom()) {
            return false;
        }
        TunedResolution over =
                restrictions.get(m, key -> TunedResolution.restricted(letters.first(m), pieces, this, workspace));
        synchronized (over) {
            if (!over.knows(s, t - 1) || !over.knows(s - 1, t - 1)) {
                over.extend(new Region(Math.max(t, horizon), s + 4, null), 1, (filtration, degree, blocks) -> {});
            }
            return IntStream.range(t - (int) letters.topDegree(m), t)
                    .allMatch(n -> over.generators(s, n) == 0 && over.generators(s - 1, n) == 0);
        }
    }
}
