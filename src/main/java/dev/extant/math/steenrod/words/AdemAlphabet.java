package dev.extant.math.steenrod.words;

import dev.extant.math.algebra.Word;
import dev.extant.math.linear.Residues;
import dev.extant.math.steenrod.MilnorBasis;
import dev.extant.math.steenrod.MilnorMonomial;
import dev.extant.math.steenrod.SteenrodAlgebra;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The whole Steenrod algebra by the Adem relations; the basic words are the admissible ones. The letters are the Sq^a,
 * or β, P^a and βP^a. With βP^a as one letter the relations are quadratic, and a Gröbner basis for the right-most order
 * with letters by degree; with β and P^a alone that would need β to be the largest letter.
 */
public record AdemAlphabet(int p) implements Alphabet {
    @Override
    public SteenrodAlgebra algebra() {
        return SteenrodAlgebra.whole(p);
    }

    @Override
    public String format() {
        return "adem";
    }

    /** The a of β^e·P^a. */
    private int power(int letter) {
        return (int) (letter / MilnorBasis.degreeOfPlace(p, 1));
    }

    /** The e of β^e·P^a. */
    private int bocksteins(int letter) {
        return (int) (letter % MilnorBasis.degreeOfPlace(p, 1));
    }

    /** The lowest degree on which a letter can act in an unstable module: a for Sq^a, and 2a + e for β^e·P^a. */
    public int leastDegree(int letter) {
        return p == 2 ? letter : 2 * power(letter) + bocksteins(letter);
    }

    private int letter(int bocksteins, int power) {
        return Math.toIntExact(bocksteins + power * MilnorBasis.degreeOfPlace(p, 1));
    }

    @Override
    public boolean hasLetter(int degree) {
        return degree > 0 && bocksteins(degree) <= 1;
    }

    @Override
    public MilnorMonomial operation(int letter) {
        return MilnorMonomial.of(bocksteins(letter), power(letter));
    }

    @Override
    public String name(int letter) {
        if (p == 2) {
            return "Sq" + letter;
        }
        return letter == 1 ? "b" : (bocksteins(letter) == 1 ? "b*P" : "P") + power(letter);
    }

    /** Milnor's correspondence: β^{e_0}·P^{s_1}·β^{e_1}·… leads with r_k = s_k − p·s_{k+1} − e_k. */
    @Override
    public MilnorMonomial rest(MilnorMonomial monomial) {
        int length = monomial.length();
        return MilnorMonomial.of(
                monomial.exterior() >>> 1, Arrays.copyOfRange(monomial.exponents(), Math.min(1, length), length));
    }

    @Override
    public Comparator<MilnorMonomial> order() {
        return MilnorMonomial.ORDER;
    }

    @Override
    public List<Relation> relations(int degree) {
        List<Relation> relations = new ArrayList<>();
        for (int first = 1; first < degree; first++) {
            int second = degree - first;
            if (hasLetter(first) && hasLetter(second) && power(first) < (long) p * power(second) + bocksteins(second)) {
                relations.add(relation(first, second));
            }
        }
        return relations;
    }

    /**
     * Minimal relations lie in the degrees of Ext². By Adams these are the 2^i + 2^j; by Liulevicius, at an odd prime,
     * the power has at most three as the sum of its digits.
     */
    @Override
    public boolean hasNewRelations(int degree) {
        return Residues.digitSum(power(degree), p) <= (p == 2 ? 2 : 3);
    }

    /** βP^n is β·P^n, and P^n is a term of P^{n−b}·P^b for the largest power b of p below n. */
    @Override
    public Relation definition(int letter) {
        if (bocksteins(letter) == 1) {
            return relation(1, letter - 1);
        }
        int b = 1;
        while (b <= power(letter) / p) {
            b *= p;
        }
        return relation(letter - letter(0, b), letter(0, b));
    }

    /** The Adem relation for P^a·P^b or P^a·βP^b, after the β of the first letter if it has one. */
    private Relation relation(int first, int second) {
        int e = bocksteins(first);
        int a = power(first);
        int b = power(second);
        Map<Word, Integer> right = new LinkedHashMap<>();
        for (int j = 0; j <= a / p; j++) {
            int sign = (a + j) % 2 == 0 ? 1 : -1;
            int top = (p - 1) * (b - j);
            int bottom = a - p * j;
            int leading = letter(e, a + b - j);
            if (bocksteins(second) == 0) {
                put(right, sign * Residues.binomial(top - 1, bottom, p), leading, letter(0, j));
            } else {
                if (e == 0) {
                    put(right, sign * Residues.binomial(top, bottom, p), leading + 1, letter(0, j));
                }
                put(right, -sign * Residues.binomial(top - 1, bottom - 1, p), leading, letter(1, j));
            }
        }
        return new Relation(Word.of(first, second), right);
    }

    private void put(Map<Word, Integer> sum, int coefficient, int first, int second) {
        if (coefficient != 0) {
            sum.put(second == 0 ? Word.of(first) : Word.of(first, second), Math.floorMod(coefficient, p));
        }
    }
}
