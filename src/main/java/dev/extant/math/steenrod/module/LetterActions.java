package dev.extant.math.steenrod.module;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.InvalidInputException;
import dev.extant.math.algebra.Word;
import dev.extant.math.linear.Residues;
import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.math.steenrod.SteenrodElement;
import dev.extant.math.steenrod.words.Alphabet;
import dev.extant.math.steenrod.words.SteenrodPrinter;
import dev.extant.math.steenrod.words.WordBasis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * How every letter of a Steenrod algebra acts on a table, derived from how its generators do, and checked against its
 * relations. A decomposable operation acts through chains of two or more generators, so there is something to derive or
 * check only in the degrees that such a chain spans.
 */
final class LetterActions {
    /** The work of checking one degree grows with its square. */
    static final int LONGEST_CHAIN = 4096;

    private final int p;
    private final GradedNames cells;
    private final Map<Integer, CellMap> letters;
    private final BitSet chainDegrees;
    private final Alphabet alphabet;

    /**
     * Derives and checks.
     *
     * @param generators the action of each generator, by its degree
     * @throws InvalidInputException if a relation fails
     */
    LetterActions(SteenrodAlgebra algebra, GradedNames cells, Map<Integer, CellMap> generators) {
        p = algebra.p();
        this.cells = cells;
        letters = new HashMap<>(generators);
        chainDegrees = chainDegrees(cells, generators);
        int span = Math.max(
                chainDegrees.length() - 1,
                generators.keySet().stream().max(Integer::compare).orElse(0));
        // The Adem relations need no change of basis, so they serve wherever the algebra agrees with the whole one.
        SteenrodAlgebra whole = SteenrodAlgebra.whole(p);
        alphabet = Alphabet.of(algebra.factors(span).equals(whole.factors(span)) ? whole : algebra);
        List<Integer> generatorDegrees = algebra.generators(span).stream()
                .map(SteenrodAlgebra.Generator::degree)
                .toList();
        for (int degree : chainDegrees.stream().toArray()) {
            Map<Word, CellMap> known = new HashMap<>();
            if (alphabet.hasLetter(degree) && !generatorDegrees.contains(degree)) {
                derive(degree, known);
            }
            if (alphabet.hasNewRelations(degree)) {
                alphabet.relations(degree).forEach(relation -> check(relation, known));
            }
        }
    }

    private static BitSet chainDegrees(GradedNames cells, Map<Integer, CellMap> generators) {
        List<BitSet> reached = new ArrayList<>();
        cells.names().forEach(name -> reached.add(new BitSet()));
        BitSet degrees = new BitSet();
        List<Integer> downwards = IntStream.range(0, cells.size())
                .boxed()
                .sorted(Comparator.comparingInt(cells::degree).reversed())
                .toList();
        for (int cell : downwards) {
            BitSet steps = new BitSet();
            generators.values().forEach(action -> action.image(cell).keySet().forEach(steps::set));
            BitSet ends = reached.get(cell);
            steps.stream().forEach(next -> ends.or(reached.get(next)));
            for (int end : ends.stream().toArray()) {
                long degree = (long) cells.degree(end) - cells.degree(cell);
                if (degree > LONGEST_CHAIN) {
                    throw new InvalidInputException("The actions that lead from " + cells.name(cell) + " to "
                            + cells.name(end) + " span " + degree + " degrees, and a table can be checked through "
                            + LONGEST_CHAIN + " at most.");
                }
                degrees.set((int) degree);
            }
            ends.or(steps);
        }
        return degrees;
    }

    private void derive(int letter, Map<Word, CellMap> known) {
        Alphabet.Relation definition = alphabet.definition(letter);
        Map<Word, Integer> others = new HashMap<>(definition.right());
        int inverse = Residues.inverse(Objects.requireNonNull(others.remove(Word.of(letter))), p);
        CellMap action = new CellMap(p);
        action.addMultiple(evaluate(definition.left(), known), inverse);
        action.addMultiple(evaluate(others, known), -inverse);
        letters.put(letter, action);
    }

    private void check(Alphabet.Relation relation, Map<Word, CellMap> known) {
        CellMap left = evaluate(relation.left(), known);
        CellMap difference = evaluate(relation.right(), known);
        difference.addMultiple(left, -1);
        if (!difference.isZero()) {
            int cell = difference.sources().first();
            StringJoiner right = SteenrodPrinter.sum();
            relation.right().forEach((word, c) -> right.add(SteenrodPrinter.term(c, alphabet.name(word), "")));
            throw new InvalidInputException("The table breaks the relation " + alphabet.name(relation.left()) + " = "
                    + right + " on " + cells.name(cell) + ": the left side gives " + write(left.image(cell))
                    + " and the right side "
                    + write(evaluate(relation.right(), known).image(cell)) + ".");
        }
    }

    /** A sum of cells as an expression. */
    String write(Map<Integer, Integer> value) {
        StringJoiner sum = SteenrodPrinter.sum();
        new TreeMap<>(value).forEach((cell, c) -> sum.add(SteenrodPrinter.term(c, "", cells.name(cell))));
        return sum.toString();
    }

    /** An element of the algebra on some cells; the map returned is zero on the others. */
    CellMap on(SteenrodElement operation, IntStream sources) {
        int degree = operation.degree();
        if (degree > 0 && !chainDegrees.get(degree) && !letters.containsKey(degree)) {
            return new CellMap(p);
        }
        CellMap identity = new CellMap(p);
        sources.forEach(cell -> identity.add(cell, cell, 1, 1));
        return evaluate(WordBasis.express(alphabet, operation), new HashMap<>(Map.of(Word.EMPTY, identity)));
    }

    private CellMap evaluate(Map<Word, Integer> polynomial, Map<Word, CellMap> known) {
        CellMap sum = new CellMap(p);
        polynomial.forEach((word, coefficient) -> sum.addMultiple(evaluate(word, known), coefficient));
        return sum;
    }

    /** Words share their suffixes through {@code known}; its value for the empty word, if any, is applied first. */
    private CellMap evaluate(Word word, Map<Word, CellMap> known) {
        CellMap value = known.get(word);
        if (value == null) {
            value = letters.get(word.letter(0));
            if (value == null) {
                return new CellMap(p);
            }
            if (word.length() > 1 || known.containsKey(Word.EMPTY)) {
                value = value.after(evaluate(Word.of(Arrays.copyOfRange(word.letters(), 1, word.length())), known));
            }
            known.put(word, value);
        }
        return value;
    }
}
