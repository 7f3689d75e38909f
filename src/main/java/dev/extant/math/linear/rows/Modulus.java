package dev.extant.math.linear.rows;

/** Reduction modulo a prime below 2^31 without a division, for the inner loops of {@link ModularArithmetic}. */
final class Modulus {
    final int p;
    /** The bits that a residue takes. */
    final int bits;
    /** ⌊2^63 / p⌋, or one less. */
    private final long reciprocal;
    /** ⌊2^32 / p⌋. */
    private final long shortReciprocal;
    /** A multiple of p that brings a sum which has reached the sign bit back to a positive long. */
    private final long wrap;

    Modulus(int p) {
        this.p = p;
        this.bits = 32 - Integer.numberOfLeadingZeros(p - 1);
        this.reciprocal = Long.MAX_VALUE / p;
        this.shortReciprocal = (1L << 32) / p;
        this.wrap = ((1L << 62) / p + 1) * p;
    }

    /** Barrett's reduction of a value that is not negative: the estimated quotient is short by at most 3. */
    int reduce(long value) {
        long rest = value - 2 * Math.multiplyHigh(value, reciprocal) * p - 2L * p;
        rest += ((rest >> 63) & (2L * p)) - p;
        return (int) (rest + ((rest >> 63) & p));
    }

    /** The product of two residues. Below 2^32 the estimated quotient takes one word, and is short by at most 1. */
    int times(int a, int b) {
        long product = (long) a * b;
        if (bits > 16) {
            return reduce(product);
        }
        int rest = (int) (product - ((product * shortReciprocal) >>> 32) * p) - p;
        return rest + ((rest >> 31) & p);
    }

    /** A value that is not negative and is congruent to sum + product, for a product of two residues. */
    long plus(long sum, long product) {
        long total = sum + product;
        return total - ((total >> 63) & wrap);
    }
}
