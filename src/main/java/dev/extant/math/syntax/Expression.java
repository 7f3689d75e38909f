package dev.extant.math.syntax;

import java.math.BigInteger;
import java.util.List;

/** The syntax tree of an expression. Each node knows where it starts in its {@link SourceText}. */
sealed interface Expression {
    int start();

    record Numeral(BigInteger value, int start) implements Expression {}

    record Name(Vocabulary.Symbol symbol, int start, int end) implements Expression {}

    record Negative(Expression operand, int start) implements Expression {}

    record Reciprocal(Expression divisor, int start, int end) implements Expression {}

    record Power(Expression base, int exponent, int start) implements Expression {}

    record Product(List<Expression> factors, int start) implements Expression {}

    record Sum(List<Expression> terms, int start) implements Expression {}

    record Commutator(Expression left, Expression right, int start) implements Expression {}

    /** Only ever the root. */
    record Equation(Expression left, Expression right, int start) implements Expression {}
}
