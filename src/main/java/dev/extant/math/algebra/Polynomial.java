package dev.extant.math.algebra;

import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** An element of a free algebra: terms with distinct words and non-zero, reduced coefficients. */
public record Polynomial(List<Term> terms) {
    public record Term(BigFraction coefficient, Word word) {}

    public Polynomial {
        terms = List.copyOf(terms);
    }

    public boolean isZero() {
        return terms.isEmpty();
    }

    /** Its multiple of a generator of a free module. */
    public ModuleElement times(int generator) {
        return new ModuleElement(terms.stream()
                .map(term -> new ModuleElement.Term(term.coefficient(), term.word(), generator))
                .toList());
    }
}
