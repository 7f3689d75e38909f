package dev.extant.math.steenrod.words;

import dev.extant.math.algebra.Word;
import dev.extant.math.linear.Residues;
import dev.extant.math.steenrod.MilnorMonomial;
import dev.extant.math.steenrod.MilnorProduct;
import dev.extant.math.steenrod.SteenrodElement;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The change from the Milnor basis to an alphabet's basic words, for an element with few terms in a large degree. Its
 * greatest monomial leads one basic word, so that word is multiplied out and subtracted, until nothing is left. The
 * cost follows the words that occur.
 */
final class SparseWordBasis {
    private static final class TooManyTerms extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final Alphabet alphabet;
    private final long mostTerms;
    /** The values of the basic words that end others, by their leading monomials. */
    private final Map<MilnorMonomial, SteenrodElement> endings = new HashMap<>();

    private long terms;

    private SparseWordBasis(Alphabet alphabet, long mostTerms) {
        this.alphabet = alphabet;
        this.mostTerms = mostTerms;
    }

    /** The element in basic words, in the alphabet's order; empty if multiplying out makes more than so many terms. */
    static Optional<Map<Word, Integer>> express(Alphabet alphabet, SteenrodElement element, long mostTerms) {
        try {
            return Optional.of(new SparseWordBasis(alphabet, mostTerms).eliminate(element));
        } catch (TooManyTerms e) {
            return Optional.empty();
        }
    }

    private Map<Word, Integer> eliminate(SteenrodElement element) {
        int p = alphabet.p();
        NavigableMap<MilnorMonomial, Integer> remainder = new TreeMap<>(alphabet.order());
        remainder.putAll(element.terms());
        SortedMap<MilnorMonomial, Integer> found = new TreeMap<>(alphabet.order());
        while (!remainder.isEmpty()) {

            Map.Entry<MilnorMonomial, Integer> lead = remainder.lastEntry();
            Map<MilnorMonomial, Integer> word = value(lead.getKey()).terms();
            int c = Residues.times(
                    lead.getValue(), Residues.inverse(Objects.requireNonNull(word.get(lead.getKey())), p), p);
            found.put(lead.getKey(), c);
            word.forEach((monomial, d) -> Residues.add(remainder, monomial, -c, d, p));
        }
        Map<Word, Integer> words = new LinkedHashMap<>();
        found.forEach((monomial, c) -> words.put(alphabet.basicWord(monomial), c));
        return words;
    }

    private SteenrodElement value(MilnorMonomial lead) {
        int p = alphabet.p();
        if (lead.equals(MilnorMonomial.ONE)) {
            return SteenrodElement.one(p);
        }
        MilnorMonomial rest = alphabet.rest(lead);
        SteenrodElement ending = endings.get(rest);
        if (ending == null) {
            ending = value(rest);
            endings.put(rest, ending);
        }
        MilnorMonomial first = alphabet.operation(lead.degree(p) - rest.degree(p));
        Map<MilnorMonomial, Integer> value = new HashMap<>();
        ending.terms()
                .forEach((right, c) -> MilnorProduct.multiply(p, first, right, (monomial, d) -> {
                    if (++terms > mostTerms) {
                        throw new TooManyTerms();
                    }
                    Residues.add(value, monomial, c, d, p);
                }));
        return new SteenrodElement(p, lead.degree(p), value);
    }
}
