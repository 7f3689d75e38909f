package dev.extant.math.tuned.step;

/** The map out of a term P_s of the resolution, as far as the next term needs it. */
public interface Boundary {
    /**
     * Where the cycles of K ⊗ P_s over B_m end in degree t: the decomposables whose image depends on those of the ones
     * before them, by rising index among the decomposables. A cycle is determined by its entries there.
     */
    int[] cycleEnds(int t, int m);

    /** For each of some cycle ends, a cycle of P_s that reduces to the one which ends there. It is not padded. */
    long[][] cycles(int t, int m, int[] ends);
}
