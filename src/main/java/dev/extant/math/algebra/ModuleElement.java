package dev.extant.math.algebra;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** An element of a free left module: terms with distinct monomials and non-zero, reduced coefficients. */
public record ModuleElement(List<Term> terms) {
    /** coefficient·word·(the generator with this index). */
    public record Term(BigFraction coefficient, Word word, int generator) {}

    public ModuleElement {
        terms = List.copyOf(terms);
    }

    public boolean isZero() {
        return terms.isEmpty();
    }
}
