package dev.extant.math.tuned.basis;

import dev.extant.math.linear.Residues;
import dev.extant.math.linear.packed.PackedField;
import dev.extant.math.resolution.work.Memo;
import dev.extant.math.steenrod.MilnorMonomial;
import dev.extant.math.steenrod.MilnorProduct;
import dev.extant.math.steenrod.SteenrodElement;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The change between words and the Milnor basis, whose elements are numbered like the words with their digits. A word
 * is a multiple of that Milnor element plus terms of higher May weight. Elements are arrays of all their coefficients.
 */
public final class MilnorForms {
    /** The memo is emptied when it holds this many terms. */
    private static final long MAX_TERMS = 4 << 20;

    private final BasisWords words;
    private final Letters letters;
    private final PackedField field;
    private final Runnable checkpoint;

    /** Each word's Milnor form, as pairs of index and coefficient. */
    private final Map<Long, int[]> forms = new ConcurrentHashMap<>();

    private final AtomicLong terms = new AtomicLong();
    private final Memo<Integer, int[]> byWeight = new Memo<>();

    MilnorForms(BasisWords words, PackedField field, Runnable checkpoint) {
        this.words = words;
        this.field = field;
        this.checkpoint = checkpoint;
        letters = words.letters();
    }

    /** Adds a multiple of a word to an element in the Milnor basis. */
    public void addWord(int[] milnor, int n, int index, int scalar) {
        int[] form = form(n, index);
        for (int i = 0; i < form.length; i += 2) {
            milnor[form[i]] = Residues.plusProduct(milnor[form[i]], scalar, form[i + 1], field.p());
        }
    }

    /** Adds letter·word to an element in the Milnor basis. */
    void addProduct(int[] milnor, int letter, int n, int index) {
        product(letter, n, form(n, index))
                .forEach((term, c) -> milnor[term] = Residues.plusProduct(milnor[term], c, 1, field.p()));
    }

    /** An element of the algebra in words. */
    public int[] toWords(SteenrodElement element) {
        int n = element.degree();
        int[] milnor = new int[words.count(n)];
        element.terms().forEach((monomial, c) -> milnor[words.index(n, monomial)] = c);
        return toWords(n, milnor);
    }

    /** Rewrites an element in words, by peeling off its term of least weight until it is zero. */
    public int[] toWords(int n, int[] milnor) {
        int[] result = new int[milnor.length];
        for (int index : byWeight.get(n, this::sortByWeight)) {
            if (milnor[index] != 0) {
                checkpoint.run();
                int[] form = form(n, index);
                int lead = 0;
                while (form[lead] != index) {
                    lead += 2;
                }
                result[index] = Residues.times(milnor[index], field.inverse(form[lead + 1]), field.p());
                addWord(milnor, n, index, field.negate(result[index]));
            }
        }
        return result;
    }

    private int[] sortByWeight(int n) {
        long[] keys = new long[words.count(n)];
        for (int index = 0; index < keys.length; index++) {
            int[] exponents = words.exponents(n, index);
            long weight = 0;
            for (int letter = 0; letter < exponents.length; letter++) {
                weight += (long) exponents[letter] * letters.weight(letter);
            }
            keys[index] = weight * keys.length + index;
        }
        return Arrays.stream(keys)
                .sorted()
                .mapToInt(key -> (int) (key % keys.length))
                .toArray();
    }

    private int[] form(int n, int index) {
        if (n == 0) {
            return new int[] {0, 1};
        }
        Long key = (long) index * (Letters.MAX_DEGREE + 1) + n;
        int[] form = forms.get(key);
        if (form == null) {
            int letter = words.regular().firstLetter(n, index);
            int lower = n - letters.degree(letter);
            IntArrayList pairs = new IntArrayList();
            product(letter, lower, form(lower, words.rest(n, index, letter))).forEach((term, c) -> {
                if (c != 0) {
                    pairs.add(term);
                    pairs.add(c);
                }
            });
            form = pairs.toIntArray();
            if (terms.addAndGet(form.length / 2 + 10) > MAX_TERMS) {
                terms.set(0);
                forms.clear();
            }
            forms.put(key, form);
        }
        return form;
    }

    private Int2IntMap product(int letter, int n, int[] form) {
        MilnorMonomial left = letters.monomial(letter);
        int degree = n + letters.degree(letter);
        Int2IntMap sum = new Int2IntOpenHashMap();
        for (int i = 0; i < form.length; i += 2) {
            int scalar = form[i + 1];
            MilnorProduct.multiply(field.p(), left, words.monomial(n, form[i]), (term, c) -> {
                int index = words.index(degree, term);
                sum.put(index, Residues.plusProduct(sum.get(index), scalar, c, field.p()));
            });
        }
        return sum;
    }
}
