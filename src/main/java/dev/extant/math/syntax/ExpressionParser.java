package dev.extant.math.syntax;

import dev.extant.math.algebra.InvalidInputException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns text into a syntax tree, in one pass.
 *
 * <pre>
 * text    = sum ["=" sum] {"," | ";"}
 * sum     = signs product {("+" | "-") signs product}
 * product = power {"*" signs power | "/" signs power | power}
 * power   = (numeral | names | "(" sum ")" | "[" sum "," sum "]") ["^" exponent]
 * </pre>
 */
final class ExpressionParser {
    private final SourceText source;
    private final Vocabulary vocabulary;
    private final ExpansionBudget budget;
    private final ExpressionLimits limits;
    private int at;
    private int depth;

    private ExpressionParser(SourceText source, Vocabulary vocabulary, ExpansionBudget budget) {
        this.source = source;
        this.vocabulary = vocabulary;
        this.budget = budget;
        this.limits = budget.limits();
    }

    static Expression parse(SourceText source, Vocabulary vocabulary, ExpansionBudget budget) {
        return new ExpressionParser(source, vocabulary, budget).text();
    }

    private Expression text() {
        if (peek() < 0) {
            throw source.refusal(0, "the expression is empty");
        }
        Expression result = sum();
        if (accept('=')) {
            result = new Expression.Equation(result, sum(), result.start());
        }
        int end = at;
        while (peek() == ',' || peek() == ';') {
            at++;
        }
        if (peek() < 0) {
            return result;
        }
        if (at > end || peek() == '=') {
            throw source.refusal(end, "give each relation or action as a string of its own");
        }
        throw peek() == ')' || peek() == ']' ? source.refusal(at, here() + " closes nothing") : unexpected();
    }

    private Expression sum() {
        int start = source.skipSpaces(at);
        List<Expression> terms = new ArrayList<>();
        do {
            int signAt = source.skipSpaces(at);
            boolean negative = signs();
            Expression term = product();
            terms.add(negative ? new Expression.Negative(term, signAt) : term);
        } while (peek() == '+' || peek() == '-');
        return terms.size() == 1 ? terms.get(0) : new Expression.Sum(terms, start);
    }

    /** Reads any number of signs, and tells whether they make a minus. */
    private boolean signs() {
        boolean negative = false;
        while (peek() == '+' || peek() == '-') {
            negative ^= source.at(at++) == '-';
        }
        return negative;
    }

    private Expression product() {
        int start = source.skipSpaces(at);
        List<Expression> factors = new ArrayList<>();
        power(factors);
        while (true) {
            int next = peek();
            if (next == '*' || next == '/') {
                at++;
                int operandAt = source.skipSpaces(at);
                if (signs()) {
                    factors.add(new Expression.Numeral(BigInteger.ONE.negate(), operandAt));
                }
                int first = factors.size();
                power(factors);
                if (next == '/') {
                    factors.set(first, new Expression.Reciprocal(factors.get(first), operandAt, at));
                }
            } else if (SourceText.isDigit(next)) {
                String number = source.quote(at, source.skipDigits(at));
                throw source.refusal(
                        at, number + " is ambiguous: write ^ before it for a power, or * for a coefficient");
            } else if (next == '(' || next == '[' || Character.isLetter(next)) {
                if (source.startsLine(at)) {
                    throw source.refusal(
                            at, "a new line is ambiguous: write * for a product, or a new string for a new relation");
                }
                power(factors);
            } else {
                return factors.size() == 1 ? factors.get(0) : new Expression.Product(factors, start);
            }
        }
    }

    /** Adds the factors of one operand. An exponent belongs to the last of them, so {@code xy^2} is x·y². */
    private void power(List<Expression> factors) {
        operand(factors);
        int operandEnd = at;
        if (!accept('^')) {
            return;
        }
        Expression base = factors.remove(factors.size() - 1);
        int exponent = exponent();
        boolean indexed = base instanceof Expression.Name name
                && name.end() == operandEnd
                && source.plain().substring(name.start(), name.end()).contains("^");
        if (indexed || peek() == '^') {
            throw source.refusal(
                    base.start(), "a double exponent is ambiguous: x^a^b may be (x^a)^b or x to the power a^b");
        }
        factors.add(new Expression.Power(base, exponent, base.start()));
    }

    private int exponent() {
        int open = source.skipSpaces(at);
        int closing = accept('{') ? '}' : accept('(') ? ')' : 0;
        int start = source.skipSpaces(at);
        at = source.skipDigits(start);
        if (at == start) {
            throw source.refusal(start, "an exponent must be a whole number, 0 or more");
        }
        double value = Double.parseDouble(source.plain().substring(start, at));
        if (value > limits.degree()) {
            throw ExpansionBudget.exceeded(source, start, "the exponent is too high", "degree", limits.degree());
        }
        if (closing != 0) {
            close(open, closing);
        }
        return (int) value;
    }

    private void operand(List<Expression> factors) {
        int next = peek();
        if (SourceText.isDigit(next)) {
            factors.add(numeral());
        } else if (Character.isLetter(next)) {
            List<Expression.Name> names = NameSplitter.split(source, at, vocabulary);
            factors.addAll(names);
            at = names.get(names.size() - 1).end();
        } else if (next == '(' || next == '[') {
            factors.add(bracket());
        } else {
            throw unexpected();
        }
    }

    private Expression numeral() {
        int start = at;
        at = source.skipDigits(start);
        if (source.at(at) == '.') {
            throw source.refusal(start, "decimals are not exact; write a fraction, such as 3/2");
        }
        if (at - start > limits.digits()) {
            throw budget.tooManyDigits(source, start);
        }
        return new Expression.Numeral(new BigInteger(source.plain().substring(start, at)), start);
    }

    private Expression bracket() {
        int open = at++;
        if (++depth > limits.nesting()) {
            throw ExpansionBudget.exceeded(source, open, "brackets are nested too deeply", "nesting", limits.nesting());
        }
        Expression inner = sum();
        if (source.at(open) == '[') {
            if (!accept(',')) {
                throw source.refusal(open, "square brackets hold a commutator of two elements, as in [x, y]");
            }
            inner = new Expression.Commutator(inner, sum(), open);
        }
        close(open, source.at(open) == '[' ? ']' : ')');
        depth--;
        return inner;
    }

    private void close(int open, int closing) {
        if (peek() < 0) {
            throw source.refusal(open, source.quote(open, open + 1) + " is never closed");
        }
        if (!accept(closing)) {
            throw source.refusal(at, "expected '" + (char) closing + "', but found " + here());
        }
    }

    private InvalidInputException unexpected() {
        return source.refusal(at, peek() < 0 ? "a name or a number is missing at the end" : "unexpected " + here());
    }

    private String here() {
        return source.quoteCharacter(at);
    }

    private int peek() {
        at = source.skipSpaces(at);
        return source.at(at);
    }

    private boolean accept(int expected) {
        boolean found = peek() == expected;
        if (found) {
            at++;
        }
        return found;
    }
}
