package dev.extant.math.syntax;

import dev.extant.math.algebra.InvalidInputException;
import java.math.BigInteger;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The work that all the expressions of one definition may cause beyond reading them. It is spent before the work is
 * done. The unit is a letter: a term costs its letters and {@link #TERM} more, and large coefficients cost extra.
 */
public final class ExpansionBudget {
    public static final int TERM = 8;

    private final ExpressionLimits limits;
    private double left;

    public ExpansionBudget(ExpressionLimits limits) {
        this.limits = limits;
        this.left = (double) TERM * limits.terms();
    }

    public ExpressionLimits limits() {
        return limits;
    }

    public void spend(double units, SourceText source, int index) {
        left -= units;
        if (left < 0) {
            throw exceeded(source, index, "multiplying out takes too many terms", "terms", limits.terms());
        }
    }

    /** Pays for work that belongs to no one expression; {@code what} starts the sentence of the refusal. */
    public void spend(double units, Supplier<String> what) {
        left -= units;
        if (left < 0) {
            throw new InvalidInputException(past(what.get() + " takes too many terms", "terms", limits.terms()) + ".");
        }
    }

    /** Arithmetic on a fraction takes a greatest common divisor, which is quadratic in its length. */
    static double cost(BigFraction value) {
        double bits = value.getNumerator().bitLength() + value.getDenominator().bitLength();
        return bits > Long.SIZE ? bits * bits / 4096 : 0;
    }

    /** Refuses a coefficient that is too long, and pays for it. */
    BigFraction admit(BigFraction value, SourceText source, int index) {
        if (isTooLong(value.getNumerator()) || isTooLong(value.getDenominator())) {
            throw tooManyDigits(source, index);
        }
        spend(cost(value), source, index);
        return value;
    }

    private boolean isTooLong(BigInteger n) {
        return n.bitLength() > 3L * limits.digits() && n.abs().compareTo(BigInteger.TEN.pow(limits.digits())) >= 0;
    }

    InvalidInputException tooManyDigits(SourceText source, int index) {
        return exceeded(source, index, "a coefficient has too many digits", "digits", limits.digits());
    }

    /** Refuses the degree of a word or an operation if it is past the limit. */
    public int admitDegree(double degree, SourceText source, int index) {
        if (degree > limits.degree()) {
            throw exceeded(source, index, "the degree is too high", "degree", limits.degree());
        }
        return (int) degree;
    }

    static InvalidInputException exceeded(SourceText source, int index, String what, String setting, int limit) {
        return source.refusal(index, past(what, setting, limit));
    }

    private static String past(String what, String setting, int limit) {
        return what + "; the limit is " + limit + " (extant.limits." + setting + ")";
    }
}
