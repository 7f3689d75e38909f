package dev.extant.math.linear.rows;

/** Reduction and inversion modulo a prime below 2^31. */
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

    /** Euclid's algorithm, keeping a ≡ x·residue and b ≡ y·residue. */
    int inverse(int residue) {
        int a = p;
        int b = residue;
        int x = 0;
        int y = 1;
        while (b != 1) {
            int quotient = a / b;
            int remainder = a - quotient * b;
            int next = x - quotient * y;
            a = b;
            b = remainder;
            x = y;
            y = next;
        }
        return y < 0 ? y + p : y;
    }
}
