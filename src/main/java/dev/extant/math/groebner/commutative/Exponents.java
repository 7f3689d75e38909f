package dev.extant.math.groebner.commutative;

import dev.extant.math.algebra.Word;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Monomials in commuting letters, as arrays of exponents that are never changed. */
final class Exponents {
    private Exponents() {}

    static int[] of(int[] word, int letters) {
        int[] exponents = new int[letters];
        for (int letter : word) {
            exponents[letter]++;
        }
        return exponents;
    }

    static Word word(int[] exponents) {
        IntArrayList letters = new IntArrayList();
        for (int letter = exponents.length - 1; letter >= 0; letter--) {
            for (int i = 0; i < exponents[letter]; i++) {
                letters.add(letter);
            }
        }
        return Word.of(letters.toIntArray());
    }

    static int degree(int[] exponents, int[] letterDegrees) {
        int degree = 0;
        for (int letter = 0; letter < exponents.length; letter++) {
            degree += exponents[letter] * letterDegrees[letter];
        }
        return degree;
    }

    static boolean divides(int[] divisor, int[] multiple) {
        for (int letter = 0; letter < divisor.length; letter++) {
            if (divisor[letter] > multiple[letter]) {
                return false;
            }
        }
        return true;
    }

    /** The least monomial whose product with the second is a multiple of the first. */
    static int[] quotient(int[] first, int[] second) {
        int[] quotient = new int[first.length];
        Arrays.setAll(quotient, letter -> Math.max(0, first[letter] - second[letter]));
        return quotient;
    }

    /** The minimal generators of the ideal of all monomials whose product with a factor lies in an ideal. */
    static List<int[]> quotient(List<int[]> ideal, int[] factor) {
        List<int[]> minimal = new ArrayList<>();
        for (int[] generator : ideal) {
            int[] monomial = quotient(generator, factor);
            if (!contains(minimal, monomial)) {
                minimal.removeIf(other -> divides(monomial, other));
                minimal.add(monomial);
            }
        }
        return minimal;
    }

    private static boolean contains(List<int[]> ideal, int[] monomial) {
        for (int[] generator : ideal) {
            if (divides(generator, monomial)) {
                return true;
            }
        }
        return false;
    }
}
