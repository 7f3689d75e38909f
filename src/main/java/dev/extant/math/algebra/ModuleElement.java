package dev.extant.math.algebra;

import java.util.List;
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
}
