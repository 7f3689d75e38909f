package dev.extant.math.steenrod.words;

import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.algebra.Word;
import dev.extant.math.groebner.Presentations;
import dev.extant.math.linear.Residues;
import dev.extant.math.steenrod.MilnorMonomial;
import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.math.steenrod.SteenrodElement;
import dev.extant.math.steenrod.SteenrodModule;
import dev.extant.math.steenrod.SteenrodVector;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Translates between Steenrod operations and the words in which the general engine works. For one thread. */
public final class SteenrodWords {
    private static final int MOST_TERMS_KEPT = 200_000;

    private final Alphabet alphabet;
    private final IntArrayList letters = new IntArrayList();
    private final Map<Word, SteenrodElement> values = new HashMap<>();
    private int termsKept;

    public SteenrodWords(SteenrodAlgebra algebra) {
        alphabet = Alphabet.of(algebra);
    }

    public Presentations presentations(SteenrodModule module) {
        return new SteenrodPresentations(alphabet, module, false);
    }

    /** The operation for which a letter stands. */
    public MilnorMonomial operation(int letter) {
        for (int degree = letters.isEmpty() ? 1 : letters.getInt(letters.size() - 1) + 1;
                letters.size() <= letter;
                degree++) {
            if (alphabet.hasLetter(degree)) {
                letters.add(degree);
            }
        }
        return alphabet.operation(letters.getInt(letter));
    }

    public ModuleElement inWords(SteenrodVector vector) {
        int degree = vector.terms().stream()
                .mapToInt(term -> term.operation().degree(alphabet.p()))
                .max()
                .orElse(0);
        return SteenrodPresentations.inWords(alphabet, vector, SteenrodPresentations.letters(alphabet, degree));
    }

    public SteenrodVector multiplyOut(ModuleElement element) {
        SortedMap<Integer, Map<MilnorMonomial, Integer>> sums = new TreeMap<>();
        for (ModuleElement.Term term : element.terms()) {
            Map<MilnorMonomial, Integer> sum = sums.computeIfAbsent(term.generator(), index -> new HashMap<>());
            int factor = term.coefficient().getNumerator().intValueExact();
            value(term.word()).terms().forEach((monomial, c) -> Residues.add(sum, monomial, c, factor, alphabet.p()));
        }
        List<SteenrodVector.Term> terms = new ArrayList<>();
        sums.forEach((generator, sum) ->
                sum.forEach((monomial, c) -> terms.add(new SteenrodVector.Term(c, monomial, generator))));
        return new SteenrodVector(terms);
    }

    private SteenrodElement value(Word word) {
        if (word.length() == 0) {
            return SteenrodElement.one(alphabet.p());
        }
        SteenrodElement value = values.get(word);
        if (value == null) {
            Word rest = Word.of(Arrays.copyOfRange(word.letters(), 1, word.length()));
            value = SteenrodElement.of(alphabet.p(), operation(word.letter(0))).times(value(rest));
            if (termsKept > MOST_TERMS_KEPT) {
                values.clear();
                termsKept = 0;
            }
            values.put(word, value);
            termsKept += 1 + value.terms().size();
        }
        return value;
    }
}
