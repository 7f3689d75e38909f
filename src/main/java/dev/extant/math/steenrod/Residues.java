package dev.extant.math.steenrod;

/** Arithmetic modulo a prime p, on representatives in [0, p). */
final class Residues {
    private Residues() {}

    static int times(int a, int b, int p) {
        return p == 2 ? a & b & 1 : Math.floorMod((long) a * b, p);
    }

    /** a + b·c. */
    static int plusProduct(int a, int b, int c, int p) {
        return Math.floorMod(a + (long) b * c, p);
    }

    /** The inverse of a unit, as a^(p − 2). */
    static int inverse(int a, int p) {
        int result = 1;
        int square = a;
        for (int exponent = p - 2; exponent > 0; exponent /= 2) {
            if (exponent % 2 == 1) {
                result = times(result, square, p);
            }
            square = times(square, square, p);
        }
        return result;
    }

    /** By Lucas's theorem, the product of the binomials of the digits in base p. It is 0 unless 0 ≤ k ≤ n. */
    static int binomial(int n, int k, int p) {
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

    static int digitSum(int n, int p) {
        int sum = 0;
        for (int rest = n; rest > 0; rest /= p) {
            sum += rest % p;
        }
        return sum;
    }

    /** p^exponent as an integer, or 2^31 if it is larger: that is above every degree and every Milnor exponent. */
    static long cappedPower(int p, int exponent) {
        long cap = 1L << 31;
        long power = 1;
        for (int i = 0; i < exponent && power < cap; i++) {
            power *= p;
        }
        return Math.min(power, cap);
    }
}
