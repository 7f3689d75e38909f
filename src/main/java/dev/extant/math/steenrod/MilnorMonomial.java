package dev.extant.math.steenrod;

import java.util.Arrays;
import java.util.Comparator;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The Milnor basis element Q_{k1}·Q_{k2}·…·P(r_1, r_2, …), with k1 < k2 < …; at p = 2, Sq(r_1, r_2, …). */
public final class MilnorMonomial {
    public static final MilnorMonomial ONE = of(0);

    /** Lexicographic from the right on (e_0, r_1, e_1, r_2, …), where e_k is 1 if Q_k is a factor. */
    public static final Comparator<MilnorMonomial> ORDER = MilnorMonomial::compare;

    private final int exterior;
    private final int[] exponents;

    private MilnorMonomial(int exterior, int[] exponents) {
        this.exterior = exterior;
        this.exponents = exponents;
    }

    /** Bit k of {@code exterior} stands for Q_k; at p = 2 it is 0. */
    public static MilnorMonomial of(int exterior, int... exponents) {
        int length = exponents.length;
        while (length > 0 && exponents[length - 1] == 0) {
            length--;
        }
        return new MilnorMonomial(exterior, Arrays.copyOf(exponents, length));
    }

    /** P(0, …, 0, r) with r in place t. */
    public static MilnorMonomial single(int t, int r) {
        int[] exponents = new int[t];
        exponents[t - 1] = r;
        return of(0, exponents);
    }

    private static int compare(MilnorMonomial first, MilnorMonomial second) {
        int lastQ = 31 - Integer.numberOfLeadingZeros(first.exterior ^ second.exterior);
        for (int t = Math.max(first.length(), second.length()); t > Math.max(lastQ, 0); t--) {
            if (first.exponent(t) != second.exponent(t)) {
                return Integer.compare(first.exponent(t), second.exponent(t));
            }
        }
        return Integer.compare(first.exterior, second.exterior);
    }

    /** r_1, r_2, … through the last that is not zero. */
    public int[] exponents() {
        return exponents.clone();
    }

    public int exterior() {
        return exterior;
    }

    /** The place of the last non-zero exponent. */
    public int length() {
        return exponents.length;
    }

    /** r_t, for t ≥ 1. */
    public int exponent(int t) {
        return t <= exponents.length ? exponents[t - 1] : 0;
    }

    /** Whether this is a single Sq^n or P^n with n > 0, or β. */
    public boolean isElementary() {
        return exterior == 0 ? length() == 1 : exterior == 1 && length() == 0;
    }

    /** Such as {@code Sq(0,1)} or {@code Q0*Q1*P(2)}; empty for 1. */
    public String name(int p) {
        StringJoiner product = new StringJoiner("*");
        for (int k = 0; exterior >>> k != 0; k++) {
            if ((exterior >>> k & 1) == 1) {
                product.add("Q" + k);
            }
        }
        if (length() > 0) {
            StringJoiner list = new StringJoiner(",", p == 2 ? "Sq(" : "P(", ")");
            for (int exponent : exponents) {
                list.add(Integer.toString(exponent));
            }
            product.add(list.toString());
        }
        return product.toString();
    }

    public int degree(int p) {
        long sum = 0;
        long power = 1;
        for (int k = 0; k < exponents.length || exterior >>> k != 0; k++) {
            sum += (exterior >>> k & 1) * (2 * power - 1);
            power = Math.multiplyExact(power, p);
            sum = Math.addExact(sum, Math.multiplyExact((p == 2 ? 1 : 2) * (power - 1), exponent(k + 1)));
        }
        return Math.toIntExact(sum);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MilnorMonomial monomial
                && exterior == monomial.exterior
                && Arrays.equals(exponents, monomial.exponents);
    }

    @Override
    public int hashCode() {
        int hash = exterior;
        for (int exponent : exponents) {
            hash = hash * 0x9E3779B1 + exponent;
        }
        return hash;
    }

    @Override
    public String toString() {
        return "Q" + Integer.toBinaryString(exterior) + " P" + Arrays.toString(exponents);
    }
}
