package dev.extant.math.syntax;

/**
 * How large expressions may be. Refusals name the setting under {@code extant.limits} that each field comes from.
 *
 * @param length the characters of one expression
 * @param nesting the depth of brackets
 * @param degree the degree of a word, and any exponent
 * @param terms the terms that expansion may make, see {@link ExpansionBudget}
 * @param digits the decimal digits of a numerator or denominator
 */
public record ExpressionLimits(int length, int nesting, int degree, int terms, int digits) {}
