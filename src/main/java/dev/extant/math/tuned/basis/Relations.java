package dev.extant.math.tuned.basis;

import dev.extant.math.resolution.work.Memo;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The rewriting rules among the letters: y·x for x before y, and x to the power of its order. They are a Gröbner basis,
 * and each is found once from Milnor's product formula.
 */
final class Relations {
    /** A sum of words in Horner's form: a constant, plus each letter times a further sum. */
    static final class Sum {
        final SortedMap<Integer, Sum> byFirstLetter = new TreeMap<>();
        int constant;
    }

    private record Pair(int left, int right) {}

    private final BasisWords words;
    private final MilnorForms forms;
    private final Memo<Pair, Sum> rules = new Memo<>();

    Relations(BasisWords words, MilnorForms forms) {
        this.words = words;
        this.forms = forms;
    }

    /** The power of {@code right} that {@code left} cannot precede in a basis word. */
    int power(int left, int right) {
        return left == right ? words.letters().order(left) - 1 : 1;
    }

    /** left·right^power in basis words. */
    Sum rewrite(int left, int right) {
        return rules.get(new Pair(left, right), pair -> derive(left, right));
    }

    private Sum derive(int left, int right) {
        int power = power(left, right);
        int n = power * words.letters().degree(right);
        int degree = n + words.letters().degree(left);
        int[] milnor = new int[words.count(degree)];
        forms.addProduct(milnor, left, n, words.index(n, letter -> letter == right ? power : 0));
        int[] coefficients = forms.toWords(degree, milnor);
        Sum root = new Sum();
        for (int index = 0; index < coefficients.length; index++) {
            if (coefficients[index] != 0) {
                Sum node = root;
                int[] exponents = words.exponents(degree, index);
                for (int letter = 0; letter < exponents.length; letter++) {
                    for (int e = 0; e < exponents[letter]; e++) {
                        node = node.byFirstLetter.computeIfAbsent(letter, absent -> new Sum());
                    }
                }
                node.constant = coefficients[index];
            }
        }
        return root;
    }
}
