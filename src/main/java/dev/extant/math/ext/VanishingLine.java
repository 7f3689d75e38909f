package dev.extant.math.ext;

import dev.extant.math.steenrod.SteenrodAlgebra;

/** How high Ext over a Steenrod algebra reaches through a stem, for any module that is bounded below. */
public final class VanishingLine {
    /** At p = 2, Adams's line passes through stem 8k + this in filtration 4k + i. */
    private static final int[] ADAMS = {0, 1, 2, 4};

    private VanishingLine() {}

    /**
     * A filtration above which there are only towers. If the algebra holds Q_0, whose class is h0 or a0, multiplication by
     * that class is an isomorphism from this filtration on. If it does not, there is nothing above it at all.
     *
     * @param stems the last stem, counted from the module's bottom degree
     */
    public static int filtration(SteenrodAlgebra algebra, int stems) {
        int least = algebra.generators(Integer.MAX_VALUE).stream()
                .mapToInt(SteenrodAlgebra.Generator::degree)
                .min()
                .orElse(Integer.MAX_VALUE);
        if (least > 1) {
            // Each step of a minimal resolution raises the lowest degree by at least that of the lowest operation.
            return Math.max(0, stems) / (least - 1);
        }
        // The kernel and cokernel of h0 on Ext(M) make up Ext(M ⊗ Cp), the kernel one stem higher.
        int s = 0;
        while (firstStem(algebra.p(), s) <= stems + 1L) {
            s++;
        }
        return s;
    }

    /**
     * Below this stem Ext^s is zero, for a module that starts in degree 0 and is free over A(0). That is the theorem of
     * Adams at p = 2, and of Liulevicius at odd primes. It holds over each subalgebra B with Q_0 too, since A ⊗_B M is
     * then such a module.
     */
    private static long firstStem(int p, int s) {
        return p == 2 ? 8L * (s / 4) + ADAMS[s % 4] : Math.max(0, (2L * p - 2) * s - 1);
    }
}
