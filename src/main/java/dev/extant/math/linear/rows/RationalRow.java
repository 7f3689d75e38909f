package dev.extant.math.linear.rows;

import java.math.BigInteger;
import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;

/** A row over Q: integers over one positive denominator, with no factor common to all. */
final class RationalRow extends Row {
    final long[] support;
    final BigInteger[] numerators;
    final BigInteger denominator;

    /** Takes the arrays, and cancels common factors. */
    RationalRow(long[] support, BigInteger[] numerators, BigInteger denominator) {
        BigInteger common = denominator.abs();
        for (int i = 0; i < numerators.length && !common.equals(BigInteger.ONE); i++) {
            common = common.gcd(numerators[i]);
        }
        if (denominator.signum() < 0) {
            common = common.negate();
        }
        if (!common.equals(BigInteger.ONE)) {
            for (int i = 0; i < numerators.length; i++) {
                numerators[i] = numerators[i].divide(common);
            }
        }
        this.support = support;
        this.numerators = numerators;
        this.denominator = denominator.divide(common);
    }

    static RationalRow of(long[] support, BigFraction[] coefficients) {
        BigInteger denominator = BigInteger.ONE;
        for (BigFraction coefficient : coefficients) {
            BigInteger next = coefficient.getDenominator().abs();
            if (!next.equals(BigInteger.ONE)) {
                denominator = denominator.multiply(next.divide(denominator.gcd(next)));
            }
        }
        BigInteger[] numerators = new BigInteger[coefficients.length];
        for (int i = 0; i < numerators.length; i++) {
            numerators[i] =
                    coefficients[i].getNumerator().multiply(denominator.divide(coefficients[i].getDenominator()));
        }
        return new RationalRow(support, numerators, denominator);
    }

    @Override
    public long lead() {
        return support.length == 0 ? -1 : support[0];
    }

    @Override
    public long[] columns() {
        return support.clone();
    }

    @Override
    public BigFraction[] coefficients() {
        return Arrays.stream(numerators)
                .map(numerator -> BigFraction.of(numerator, denominator))
                .toArray(BigFraction[]::new);
    }

    @Override
    public long bytes() {
        long bytes = 120;
        for (BigInteger numerator : numerators) {
            bytes += 76 + numerator.bitLength() / 8;
        }
        return bytes;
    }
}
