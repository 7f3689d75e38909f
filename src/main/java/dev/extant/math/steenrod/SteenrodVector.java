package dev.extant.math.steenrod;

import java.util.List;

/** A homogeneous element of a free module over a Steenrod algebra, in the Milnor basis, with distinct monomials. */
public record SteenrodVector(List<Term> terms) {
    /** coefficient·operation·(the generator with this index), with 0 < coefficient < p. */
    public record Term(int coefficient, MilnorMonomial operation, int generator) {}

    public SteenrodVector {
        terms = List.copyOf(terms);
    }
}
