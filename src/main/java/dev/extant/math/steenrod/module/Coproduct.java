package dev.extant.math.steenrod.module;

import dev.extant.math.algebra.InvalidInputException;
import dev.extant.math.steenrod.MilnorMonomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The coproduct on the Milnor basis: Q_k is primitive, and P(R) goes to the sum of all P(R′) ⊗ P(R − R′). */
final class Coproduct {
    /** sign·left ⊗ right. */
    record Term(int sign, MilnorMonomial left, MilnorMonomial right) {}

    private Coproduct() {}

    /** Refuses an operation whose coproduct has more than so many terms. */
    static List<Term> of(MilnorMonomial monomial, int mostTerms) {
        double count = IntStream.of(monomial.exponents())
                .mapToDouble(r -> r + 1.0)
                .reduce(Math.pow(2, Integer.bitCount(monomial.exterior())), (a, b) -> a * b);
        if (count > mostTerms) {
            throw new InvalidInputException("An operation on this module has a coproduct of " + (long) count
                    + " terms, and the limit is " + mostTerms + ". Ask for lower degrees.");
        }
        List<Term> terms = new ArrayList<>();
        int all = monomial.exterior();
        int left = 0;
        do {
            split(monomial, left, new int[monomial.length()], 0, terms);
            left = (left - all) & all;
        } while (left != 0);
        return terms;
    }

    /** The sign that sorts the Q_k of a product whose two factors have none in common. */
    private static int sign(int left, int right) {
        int swaps = 0;
        for (int rest = left; rest != 0; rest &= rest - 1) {
            swaps += Integer.bitCount(right & (Integer.lowestOneBit(rest) - 1));
        }
        return swaps % 2 == 0 ? 1 : -1;
    }

    private static void split(MilnorMonomial whole, int exterior, int[] left, int place, List<Term> terms) {
        if (place < left.length) {
            for (int r = 0; r <= whole.exponent(place + 1); r++) {
                left[place] = r;
                split(whole, exterior, left, place + 1, terms);
            }
            return;
        }
        int[] right = whole.exponents();
        Arrays.setAll(right, i -> right[i] - left[i]);
        int others = whole.exterior() ^ exterior;
        terms.add(
                new Term(sign(exterior, others), MilnorMonomial.of(exterior, left), MilnorMonomial.of(others, right)));
    }
}
