package dev.extant.math.algebra;

import dev.extant.math.linear.Field;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** An element of a free left module: terms with distinct monomials and non-zero, reduced coefficients. */
public record ModuleElement(List<Term> terms) {
    /** coefficient·word·(the generator with this index). */
    public record Term(BigFraction coefficient, Word word, int generator) {}

    public static final ModuleElement ZERO = new ModuleElement(List.of());

    public ModuleElement {
        terms = List.copyOf(terms);
    }

    /** A non-zero multiple of one generator. */
    public static ModuleElement of(BigFraction coefficient, int generator) {
        return new ModuleElement(List.of(new Term(coefficient, Word.EMPTY, generator)));
    }

    public boolean isZero() {
        return terms.isEmpty();
    }

    /** The image under the module map that has these values on the generators. */
    public ModuleElement substitute(IntFunction<ModuleElement> values, Field field) {
        record Monomial(Word word, int generator) {}
        Map<Monomial, BigFraction> sum = new LinkedHashMap<>();
        for (Term outer : terms) {
            for (Term inner : values.apply(outer.generator()).terms()) {
                field.add(
                        sum,
                        new Monomial(outer.word().times(inner.word()), inner.generator()),
                        outer.coefficient().multiply(inner.coefficient()));
            }
        }
        return new ModuleElement(sum.entrySet().stream()
                .map(term -> new Term(
                        term.getValue(), term.getKey().word(), term.getKey().generator()))
                .toList());
    }

    /** A combination of generators, by their non-zero coefficients. */
    public static ModuleElement of(Map<Integer, BigFraction> coefficients) {
        return new ModuleElement(new TreeMap<>(coefficients)
                .entrySet().stream()
                        .map(term -> new Term(term.getValue(), Word.EMPTY, term.getKey()))
                        .toList());
    }

    /** letter·generator less its value: the relation that states one action of a table. */
    public static ModuleElement action(int letter, int generator, Map<Integer, BigFraction> value, Field field) {
        return new ModuleElement(Stream.concat(
                        Stream.of(new Term(BigFraction.ONE, Word.of(letter), generator)),
                        of(value).terms().stream()
                                .map(term -> new Term(
                                        field.reduce(term.coefficient().negate()), Word.EMPTY, term.generator())))
                .toList());
    }
}
