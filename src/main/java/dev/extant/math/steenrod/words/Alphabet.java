package dev.extant.math.steenrod.words;

import dev.extant.math.algebra.Word;
import dev.extant.math.steenrod.MilnorMonomial;
import dev.extant.math.steenrod.SteenrodAlgebra;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A presentation of a Steenrod algebra whose letters are Milnor monomials, the algebra's generators among them. No
 * degree has two letters, so a {@link Word} here lists the degrees of its letters.
 *
 * <p>Each Milnor monomial has a basic word, which is a unit multiple of it plus monomials that come earlier in {@link
 * #order}. So the basic words are a basis, and {@link WordBasis} changes to it by elimination.
 */
public sealed interface Alphabet permits AdemAlphabet, FactorAlphabet {
    /** A word that is not basic, and its value in basic words. */
    record Relation(Word left, Map<Word, Integer> right) {}

    static Alphabet of(SteenrodAlgebra algebra) {
        return algebra.profile().isWhole() ? new AdemAlphabet(algebra.p()) : new FactorAlphabet(algebra);
    }

    SteenrodAlgebra algebra();

    int p();

    /** Names the choice of letters in a stored format. */
    String format();

    boolean hasLetter(int degree);

    MilnorMonomial operation(int letter);

    String name(int letter);

    /** The monomial whose basic word is that of this one, which is not 1, without its first letter. */
    MilnorMonomial rest(MilnorMonomial monomial);

    Comparator<MilnorMonomial> order();

    /** The relations of one degree. Those of all degrees present the algebra. */
    List<Relation> relations(int degree);

    /** Whether the relations of a degree may say more than those below and {@link #definition} do. */
    boolean hasNewRelations(int degree);

    /** For a letter that is no generator of the algebra: a relation that has the letter alone as a term. */
    Relation definition(int letter);

    default Word basicWord(MilnorMonomial monomial) {
        IntStream.Builder letters = IntStream.builder();
        MilnorMonomial remaining = monomial;
        while (!remaining.equals(MilnorMonomial.ONE)) {
            MilnorMonomial rest = rest(remaining);
            letters.add(remaining.degree(p()) - rest.degree(p()));
            remaining = rest;
        }
        return Word.of(letters.build().toArray());
    }

    /** The letters joined by {@code *}; empty for the empty word. */
    default String name(Word word) {
        return IntStream.of(word.letters()).mapToObj(this::name).collect(Collectors.joining("*"));
    }
}
