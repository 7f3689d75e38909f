package dev.extant.math.steenrod.words;

import dev.extant.math.resolution.SteenrodBasis;
import dev.extant.math.steenrod.SteenrodElement;
import dev.extant.math.steenrod.SteenrodVector;
import java.util.StringJoiner;
import java.util.function.IntFunction;

/**
 * Writes Steenrod operations as expressions that can be given back as input. Terms go by generator and then by the order of Milnor monomials, with coefficients in (0, p). In the Adem basis it refuses, with an {@code InvalidInputException}, a degree whose change of basis would not fit into memory.
 */
public final class SteenrodPrinter {
    private static final String UNIT = "1";

    private final int p;
    private final SteenrodBasis basis;
    private final Alphabet adem;

    public SteenrodPrinter(int p, SteenrodBasis basis) {
        this.p = p;
        this.basis = basis;
        adem = new AdemAlphabet(p);
    }

    /** A generator named {@code 1} is left out of its terms. */
    public String print(SteenrodVector vector, IntFunction<String> generatorNames) {
        StringJoiner sum = sum();
        vector.components(p).forEach((generator, element) -> append(sum, element, generatorNames.apply(generator)));
        return sum.toString();
    }

    public String print(SteenrodElement element) {
        StringJoiner sum = sum();
        append(sum, element, UNIT);
        return sum.toString();
    }

    private void append(StringJoiner sum, SteenrodElement element, String generator) {
        if (basis == SteenrodBasis.MILNOR) {
            element.terms().forEach((monomial, c) -> sum.add(term(c, monomial.name(p), generator)));
        } else {
            WordBasis.express(adem, element).forEach((word, c) -> sum.add(term(c, adem.name(word), generator)));
        }
    }

    public static StringJoiner sum() {
        return new StringJoiner(" + ").setEmptyValue("0");
    }

    /** coefficient*operation*generator, without the factors that are 1 or empty. */
    public static String term(int coefficient, String operation, String generator) {
        StringJoiner product = new StringJoiner("*").setEmptyValue(UNIT);
        if (coefficient != 1) {
            product.add(Integer.toString(coefficient));
        }
        if (!operation.isEmpty()) {
            product.add(operation);
        }
        if (!generator.isEmpty() && !generator.equals(UNIT)) {
            product.add(generator);
        }
        return product.toString();
    }
}
