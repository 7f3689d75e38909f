package dev.extant.math.steenrod.module;

import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.algebra.Word;
import dev.extant.math.algebra.WordOrder;
import dev.extant.math.linear.Field;
import dev.extant.math.linear.Residues;
import dev.extant.math.steenrod.MilnorMonomial;
import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.math.steenrod.SteenrodElement;
import dev.extant.math.steenrod.SteenrodVector;
import dev.extant.math.syntax.ExpansionBudget;
import dev.extant.math.syntax.ExpressionReader;
import dev.extant.math.syntax.SourceText;
import dev.extant.math.syntax.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Reads expressions over a Steenrod algebra into the Milnor basis. Products are taken in the whole algebra and only the
 * result must lie in the subalgebra, since {@code Sq3 + Sq2*Sq1} is how the Adem basis writes Q_1 of E(1).
 */
public final class SteenrodReader {
    /** Trying this many of Milnor's matrices costs about as much as one unit of an {@link ExpansionBudget}. */
    private static final double MATRICES_PER_UNIT = 8;

    private final SteenrodAlgebra algebra;
    private final int p;
    private final ExpansionBudget budget;
    private final SteenrodVocabulary vocabulary;
    private final ExpressionReader words;

    public SteenrodReader(SteenrodAlgebra algebra, ExpansionBudget budget) {
        this.algebra = algebra;
        this.p = algebra.p();
        this.budget = budget;
        vocabulary = new SteenrodVocabulary(p, budget);
        words = new ExpressionReader(new Field(p), WordOrder.LEFT, vocabulary, budget);
    }

    /** Adds a generator or cell of the module, unless its name cannot be used. */
    public void declare(Vocabulary.Symbol generator) {
        vocabulary.declare(generator);
    }

    /** Terms go by generator and then by {@link MilnorMonomial#ORDER}. */
    public SteenrodVector vector(String text) {
        return vector(words.element(text), text);
    }

    /** An element of the algebra, as a multiple of generator 0. No generator may be declared. */
    public SteenrodVector operation(String text) {
        return vector(words.polynomial(text).times(0), text);
    }

    private SteenrodVector vector(ModuleElement element, String text) {
        List<SteenrodVector.Term> terms = new ArrayList<>();
        multiplyOut(element, text)
                .forEach((generator, operation) -> operation
                        .terms()
                        .forEach((monomial, c) -> terms.add(new SteenrodVector.Term(c, monomial, generator))));
        return new SteenrodVector(terms);
    }

    /** The vector, scaled so that its first coefficient is 1. It may be zero. */
    public SteenrodVector relation(String text) {
        List<SteenrodVector.Term> terms = vector(text).terms();
        int scale = terms.isEmpty() ? 1 : Residues.inverse(terms.get(0).coefficient(), p);
        return new SteenrodVector(terms.stream()
                .map(term -> new SteenrodVector.Term(
                        Residues.times(term.coefficient(), scale, p), term.operation(), term.generator()))
                .toList());
    }

    public TableModule.Action action(String text) {
        ExpressionReader.Action action = words.action(text);
        SortedMap<Integer, SteenrodElement> left = multiplyOut(action.left(), text);
        if (left.size() != 1) {
            throw new SourceText(text).refusal(0, "the left side must act on a single basis element");
        }
        Map<Integer, Integer> value = new HashMap<>();
        action.right().terms().forEach(term -> value.put(term.generator(), residue(term)));
        return new TableModule.Action(left.values().iterator().next(), left.firstKey(), value);
    }

    /** The operation on each generator that occurs, even where it comes to zero. */
    private SortedMap<Integer, SteenrodElement> multiplyOut(ModuleElement element, String text) {
        Map<Integer, Map<MilnorMonomial, Integer>> sums = new HashMap<>();
        Map<Integer, Integer> degrees = new HashMap<>();
        for (ModuleElement.Term term : element.terms()) {
            SteenrodElement product = product(term.word(), text);
            degrees.put(term.generator(), product.degree());
            Map<MilnorMonomial, Integer> sum = sums.computeIfAbsent(term.generator(), same -> new HashMap<>());
            product.terms().forEach((monomial, c) -> Residues.add(sum, monomial, c, residue(term), p));
        }
        SortedMap<Integer, SteenrodElement> operations = new TreeMap<>();
        degrees.forEach((generator, degree) ->
                operations.put(generator, new SteenrodElement(p, degree, sums.getOrDefault(generator, Map.of()))));
        operations.values().forEach(operation -> requireMember(operation, text));
        return operations;
    }

    private void requireMember(SteenrodElement operation, String text) {
        for (MilnorMonomial monomial : operation.terms().keySet()) {
            if (!algebra.contains(monomial)) {
                String name = monomial.name(p);
                throw new SourceText(text)
                        .refusal(0, "the Milnor basis element " + name + " is not in this subalgebra");
            }
        }
    }

    private SteenrodElement product(Word word, String text) {
        SteenrodElement product = SteenrodElement.one(p);
        for (int i = word.length() - 1; i >= 0; i--) {
            MilnorMonomial letter = vocabulary.letter(word.letter(i));
            double units = 0;
            for (MilnorMonomial right : product.terms().keySet()) {
                units += right.equals(MilnorMonomial.ONE) ? 0 : 1 + matrices(letter, right) / MATRICES_PER_UNIT;
            }
            budget.spend(units, () -> "Multiplying out " + SourceText.quote(text));
            product = SteenrodElement.of(p, letter).times(product);
        }
        return product;
    }

    /**
     * A bound on the matrices in Milnor's formula for left·right. Entry (i, j) is at most r_i/p^j and at most s_j, and
     * each Q_k on the right may be absorbed in any place of the left.
     */
    private double matrices(MilnorMonomial left, MilnorMonomial right) {
        double count = Math.pow(left.length() + 1.0, Integer.bitCount(right.exterior()));
        for (int i = 1; i <= left.length(); i++) {
            int row = left.exponent(i);
            for (int j = 1; j <= right.length(); j++) {
                row /= p;
                count *= Math.min(row, right.exponent(j)) + 1.0;
            }
        }
        return count;
    }

    private static int residue(ModuleElement.Term term) {
        return term.coefficient().getNumerator().intValue();
    }
}
