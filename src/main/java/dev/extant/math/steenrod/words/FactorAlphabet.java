package dev.extant.math.steenrod.words;

import dev.extant.math.algebra.Word;
import dev.extant.math.linear.Residues;
import dev.extant.math.steenrod.MilnorBasis;
import dev.extant.math.steenrod.MilnorMonomial;
import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.math.steenrod.SteenrodElement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A sub-Hopf algebra with all its P^s_t and Q_k as letters. The basic word of a monomial has its Q_k, and each P^s_t as
 * often as digit s of r_t says, by falling degree.
 *
 * <p>Give P^s_t May's weight 2t − 1, and Q_k the weight 2k + 1. Up to terms of higher weight the letters commute, and
 * their p-th powers and the squares of the Q_k vanish. So the relations that rewrite such powers and pairs of rising
 * degree bring every word to basic words, and they present the algebra.
 */
record FactorAlphabet(SteenrodAlgebra algebra) implements Alphabet {
    @Override
    public int p() {
        return algebra.p();
    }

    @Override
    public String format() {
        return "pst";
    }

    @Override
    public boolean hasLetter(int degree) {
        return algebra.factors(degree).stream().anyMatch(factor -> factor.degree(p()) == degree);
    }

    @Override
    public MilnorMonomial operation(int letter) {
        List<MilnorMonomial> factors = algebra.factors(letter);
        return factors.get(factors.size() - 1);
    }

    @Override
    public String name(int letter) {
        return algebra.name(operation(letter));
    }

    @Override
    public MilnorMonomial rest(MilnorMonomial monomial) {
        int lastQ = Integer.highestOneBit(monomial.exterior());
        long largest = lastQ == 0 ? 0 : MilnorBasis.degreeOfQ(p(), Integer.numberOfTrailingZeros(lastQ));
        MilnorMonomial rest = MilnorMonomial.of(monomial.exterior() ^ lastQ, monomial.exponents());
        for (int t = 1; t <= monomial.length(); t++) {
            int power = 1;
            while (power <= monomial.exponent(t) / p()) {
                power *= p();
            }
            long degree = power * MilnorBasis.degreeOfPlace(p(), t);
            if (monomial.exponent(t) > 0 && degree > largest) {
                largest = degree;
                int[] exponents = monomial.exponents();
                exponents[t - 1] -= power;
                rest = MilnorMonomial.of(monomial.exterior(), exponents);
            }
        }
        return rest;
    }

    @Override
    public Comparator<MilnorMonomial> order() {
        return Comparator.comparingInt(this::weight).reversed().thenComparing(MilnorMonomial.ORDER);
    }

    private int weight(MilnorMonomial monomial) {
        int weight = 0;
        for (int k = 0; k < monomial.length() || monomial.exterior() >>> k != 0; k++) {
            weight +=
                    (2 * k + 1) * ((monomial.exterior() >>> k & 1) + Residues.digitSum(monomial.exponent(k + 1), p()));
        }
        return weight;
    }

    @Override
    public List<Relation> relations(int degree) {
        List<Relation> relations = new ArrayList<>();
        for (MilnorMonomial factor : algebra.factors(degree / 2)) {
            int letter = factor.degree(p());
            int height = factor.exterior() == 0 ? p() : 2;
            if ((long) letter * height == degree) {
                int[] power = new int[height];
                Arrays.fill(power, letter);
                relations.add(relation(Word.of(power)));
            }
            if (letter < degree - letter && hasLetter(degree - letter)) {
                relations.add(relation(Word.of(letter, degree - letter)));
            }
        }
        return relations;
    }

    @Override
    public boolean hasNewRelations(int degree) {
        return true;
    }

    @Override
    public Relation definition(int letter) {
        return relations(letter).stream()
                .filter(relation -> relation.right().containsKey(Word.of(letter)))
                .findFirst()
                .orElseThrow();
    }

    private Relation relation(Word word) {
        SteenrodElement product = SteenrodElement.one(p());
        for (int letter : word.letters()) {
            product = product.times(SteenrodElement.of(p(), operation(letter)));
        }
        return new Relation(word, WordBasis.express(this, product));
    }
}
