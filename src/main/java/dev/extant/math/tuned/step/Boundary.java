package dev.extant.math.tuned.step;

import java.util.List;

/** The map out of a term P_s of the resolution, as far as the next term needs it. */
public interface Boundary {
    /**
     * The <em>cycle ends</em> of P_s modulo B_m in degree t: the places at which some cycle has its last non-zero entry, by rising index among the decomposables. They are the basis elements whose images depend on those of earlier ones, and a cycle is determined by its entries there.
     */
    int[] cycleEnds(int t, int m);

    /** For each seed, the nearest to a cycle that differs from it only at basis elements which end no cycle. */
    List<Candidate> lift(int m, List<Seed> seeds);
}
