package dev.extant.math.linear;

import java.util.Map;

/** Arithmetic modulo a prime p, on representatives in [0, p). */
public final class Residues {
    private Residues() {}

    public static int times(int a, int b, int p) {
        return p == 2 ? a & b & 1 : Math.floorMod((long) a * b, p);
    }

    /** a + b·c. */
    public static int plusProduct(int a, int b, int c, int p) {
        return Math.floorMod(a + (long) b * c, p);
    }

    /** Adds a·b to one entry of a sparse vector, which holds no zero. */
    public static <K> void add(Map<K, Integer> vector, K key, int a, int b, int p) {
        vector.compute(key, (same, old) -> {
            int sum = plusProduct(old == null ? 0 : old, a, b, p);
            return sum == 0 ? null : sum;
        });
    }

    /** The inverse of a residue in (0, p), by Euclid's algorithm, keeping a ≡ x·residue and b ≡ y·residue. */
    public static int inverse(int residue, int p) {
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

    /** By Lucas's theorem, the product of the binomials of the digits in base p. It is 0 unless 0 ≤ k ≤ n. */
    public static int binomial(int n, int k, int p) {
        if (k < 0 || k > n) {
            return 0;
        }
        if (p == 2) {
            return (n & k) == k ? 1 : 0;
        }
        int numerator = 1;
        int denominator = 1;
        for (int top = n, bottom = k; bottom > 0; top /= p, bottom /= p) {
            int a = top % p;
            int b = bottom % p;
            if (b > a) {
                return 0;
            }
            for (int i = 0; i < Math.min(b, a - b); i++) {
                numerator = times(numerator, a - i, p);
                denominator = times(denominator, i + 1, p);
            }
        }
        return denominator == 1 ? numerator : times(numerator, inverse(denominator, p), p);
    }

    public static int digitSum(int n, int p) {
        int sum = 0;
        for (int rest = n; rest > 0; rest /= p) {
            sum += rest % p;
        }
        return sum;
    }

    /** p^exponent as an integer, or 2^31 if it is larger: that is above every degree and every Milnor exponent. */
    public static long cappedPower(int p, int exponent) {
        long cap = 1L << 31;
        long power = 1;
        for (int i = 0; i < exponent && power < cap; i++) {
            power *= p;
        }
        return Math.min(power, cap);
    }
}
