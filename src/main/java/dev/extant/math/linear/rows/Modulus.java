package dev.extant.math.linear.rows;

/** Reduction modulo a prime below 2^31 without a division, for the inner loops of {@link ModularArithmetic}. */
final class Modulus {
    final int p;
    /** The bits that a residue takes. */
    final int bits;
    /** ⌊2^63 / p⌋, or one less. */
    private final long reciprocal;

    Modulus(int p) {
        this.p = p;
        this.bits = 32 - Integer.numberOfLeadingZeros(p - 1);
        this.reciprocal = Long.MAX_VALUE / p;
    }

    /** Barrett's reduction of a value that is not negative: the estimated quotient is short by at most 3. */
    int reduce(long value) {
        long rest = value - 2 * Math.multiplyHigh(value, reciprocal) * p - 2L * p;
        rest += ((rest >> 63) & (2L * p)) - p;
        return (int) (rest + ((rest >> 63) & p));
    }
}
