package dev.extant.math.syntax;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.algebra.ModulePresentation;
import dev.extant.math.algebra.Polynomial;
import dev.extant.math.algebra.Word;
import dev.extant.math.linear.Field;
import java.math.BigInteger;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Writes terms {@code coefficient*letter*…*generator} in the order given, joined by {@code +} or {@code -}. Over F_p a
 * coefficient is the residue nearest to zero. Canonical definitions are written this way, so the form is for good.
 */
public final class ExpressionPrinter {
    private final StringBuilder text = new StringBuilder();
    private final Field field;
    private final GradedNames letters;

    private ExpressionPrinter(Field field, GradedNames letters) {
        this.field = field;
        this.letters = letters;
    }

    public static String print(Polynomial polynomial, Field field, GradedNames letters) {
        ExpressionPrinter printer = new ExpressionPrinter(field, letters);
        for (Polynomial.Term term : polynomial.terms()) {
            printer.term(term.coefficient(), term.word(), ModulePresentation.UNIT);
        }
        return printer.finish();
    }

    public static String print(
            ModuleElement element, Field field, GradedNames letters, IntFunction<String> generatorNames) {
        ExpressionPrinter printer = new ExpressionPrinter(field, letters);
        for (ModuleElement.Term term : element.terms()) {
            printer.term(term.coefficient(), term.word(), generatorNames.apply(term.generator()));
        }
        return printer.finish();
    }

    private String finish() {
        return text.isEmpty() ? "0" : text.toString();
    }

    /** Writes each factor with a {@code *} after it, and takes the last one back if no generator follows. */
    private void term(BigFraction coefficient, Word word, String generator) {
        boolean unit = generator.equals(ModulePresentation.UNIT);
        coefficient(coefficient, unit && word.length() == 0);
        int start = 0;
        while (start < word.length()) {
            int end = start + 1;
            while (end < word.length() && word.letter(end) == word.letter(start)) {
                end++;
            }
            text.append(letters.name(word.letter(start)));
            if (end - start > 1) {
                text.append('^').append(end - start);
            }
            text.append('*');
            start = end;
        }
        if (unit) {
            text.setLength(text.length() - 1);
        } else {
            text.append(generator);
        }
    }

    private void coefficient(BigFraction value, boolean alone) {
        if (field.isFinite()) {
            int p = field.characteristic();
            int residue = value.getNumerator().intValue();
            int size = Math.min(residue, p - residue);
            sign(size != residue);
            if (size != 1 || alone) {
                text.append(size).append('*');
            }
            return;
        }
        sign(value.signum() < 0);
        BigInteger numerator = value.getNumerator().abs();
        BigInteger denominator = value.getDenominator().abs();
        if (!denominator.equals(BigInteger.ONE)) {
            text.append(numerator).append('/').append(denominator).append('*');
        } else if (!numerator.equals(BigInteger.ONE) || alone) {
            text.append(numerator).append('*');
        }
    }

    private void sign(boolean negative) {
        if (!text.isEmpty()) {
            text.append(negative ? " - " : " + ");
        } else if (negative) {
            text.append('-');
        }
    }
}
