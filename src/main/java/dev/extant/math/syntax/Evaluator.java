package dev.extant.math.syntax;

import dev.extant.math.algebra.Word;
import dev.extant.math.algebra.WordOrder;
import dev.extant.math.linear.Field;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;

/** Multiplies out a syntax tree in the free algebra on its letters, or in the free left module on its generators. */
final class Evaluator {
    static final int NONE = -1;

    /** word·generator, or a word alone if the generator is {@link #NONE}. The degree is that of the word. */
    record Monomial(Word word, int degree, int generator, int generatorDegree) {
        long totalDegree() {
            return (long) degree + generatorDegree;
        }
    }

    /** A non-zero coefficient, and where in the text its term comes from. */
    record Coefficient(BigFraction value, int start) {}

    /**
     * @param terms from the greatest monomial down
     * @param firstName where the text first holds a name, or {@link #NONE} for a scalar
     * @param vector whether it holds a generator of the module, even one that cancels
     */
    record Value(NavigableMap<Monomial, Coefficient> terms, int firstName, boolean vector) {}

    private static final Monomial ONE = new Monomial(Word.EMPTY, 0, NONE, 0);

    private final Field field;
    private final Comparator<Monomial> descending;
    private final ExpansionBudget budget;
    private final SourceText source;

    Evaluator(Field field, WordOrder order, ExpansionBudget budget, SourceText source) {
        this.field = field;
        this.descending = Comparator.comparingInt(Monomial::generator)
                .thenComparing(Monomial::word, order)
                .reversed();
        this.budget = budget;
        this.source = source;
    }

    /** An equation stands for the difference of its sides. */
    Value evaluate(Expression expression) {
        int start = expression.start();
        if (expression instanceof Expression.Name name) {
            return symbol(name.symbol(), start);
        } else if (expression instanceof Expression.Numeral numeral) {
            return scalar(BigFraction.of(numeral.value()), start);
        } else if (expression instanceof Expression.Product product) {
            return product(product.factors());
        } else if (expression instanceof Expression.Sum sum) {
            Value total = scalar(BigFraction.ZERO, start);
            for (Expression term : sum.terms()) {
                total = add(total, evaluate(term));
            }
            return total;
        } else if (expression instanceof Expression.Negative negative) {
            return negate(evaluate(negative.operand()), start);
        } else if (expression instanceof Expression.Power power) {
            return power(evaluate(power.base()), power.exponent(), start);
        } else if (expression instanceof Expression.Reciprocal reciprocal) {
            return reciprocal(reciprocal);
        } else if (expression instanceof Expression.Commutator commutator) {
            Value left = evaluate(commutator.left());
            Value right = evaluate(commutator.right());
            return add(expand(left, right, start), negate(expand(right, left, start), start));
        }
        Expression.Equation equation = (Expression.Equation) expression;
        return add(
                evaluate(equation.left()),
                negate(evaluate(equation.right()), equation.right().start()));
    }

    /** The multiple with leading coefficient 1. */
    Value monic(Value value) {
        if (value.terms().isEmpty()) {
            return value;
        }
        BigFraction leading = value.terms().values().iterator().next().value();
        return leading.equals(BigFraction.ONE) ? value : multiply(value, scalar(leading.reciprocal(), 0));
    }

    private Value symbol(Vocabulary.Symbol symbol, int start) {
        Value value = new Value(new TreeMap<>(descending), start, symbol.generator());
        Monomial monomial = symbol.generator()
                ? new Monomial(Word.EMPTY, 0, symbol.index(), symbol.degree())
                : new Monomial(Word.of(symbol.index()), symbol.degree(), NONE, 0);
        value.terms().put(monomial, new Coefficient(BigFraction.ONE, start));
        return value;
    }

    private Value scalar(BigFraction scalar, int start) {
        Value value = new Value(new TreeMap<>(descending), NONE, false);
        addTerm(value, ONE, scalar, start);
        return value;
    }

    private Value reciprocal(Expression.Reciprocal reciprocal) {
        Value divisor = evaluate(reciprocal.divisor());
        int start = reciprocal.start();
        Coefficient number = divisor.terms().get(ONE);
        if (divisor.firstName() != NONE || number == null) {
            String which = divisor.firstName() != NONE ? "not a number" : "0 in " + field.name();
            throw source.refusal(
                    start, "cannot divide by " + source.quote(start, reciprocal.end()) + ", which is " + which);
        }
        return scalar(number.value().reciprocal(), start);
    }

    /** Halves the factors, so that a long word is not copied once for each letter. */
    private Value product(List<Expression> factors) {
        if (factors.size() == 1) {
            return evaluate(factors.get(0));
        }
        int half = factors.size() / 2;
        Value left = product(factors.subList(0, half));
        return times(
                left,
                product(factors.subList(half, factors.size())),
                factors.get(half).start());
    }

    private Value power(Value base, int exponent, int start) {
        if (base.vector() && exponent != 1) {
            throw source.refusal(start, "an element of a module has no powers");
        }
        if (exponent <= 1) {
            return exponent == 1 ? base : scalar(BigFraction.ONE, start);
        }
        Value root = power(base, exponent / 2, start);
        Value square = expand(root, root, start);
        return exponent % 2 == 0 ? square : expand(square, base, start);
    }

    private Value negate(Value value, int start) {
        return times(scalar(BigFraction.ONE.negate(), start), value, start);
    }

    /** A product of two terms is no longer than its text, so it costs nothing. */
    private Value times(Value left, Value right, int start) {
        return left.terms().size() <= 1 && right.terms().size() <= 1
                ? multiply(left, right)
                : expand(left, right, start);
    }

    private Value expand(Value left, Value right, int start) {
        double rows = left.terms().size();
        double columns = right.terms().size();
        double overhead = rows * columns > 1 ? rows * columns * ExpansionBudget.TERM : 0;
        budget.spend(overhead + letters(left) * columns + letters(right) * rows, source, start);
        return multiply(left, right);
    }

    private static long letters(Value value) {
        return value.terms().keySet().stream()
                .mapToLong(monomial -> monomial.word().length())
                .sum();
    }

    private Value multiply(Value left, Value right) {
        if (left.vector() && right.firstName() != NONE) {
            throw source.refusal(
                    right.firstName(),
                    "only a number may stand to the right of a module's generator;"
                            + " modules are left modules, so write x*a and not a*x");
        }
        Value product = combined(new TreeMap<>(descending), left, right);
        left.terms()
                .forEach((u, a) -> right.terms().forEach((v, b) -> {
                    int degree = budget.admitDegree((double) u.degree() + v.degree(), source, a.start());
                    Monomial last = left.vector() ? u : v;
                    Monomial monomial =
                            new Monomial(u.word().times(v.word()), degree, last.generator(), last.generatorDegree());
                    addTerm(product, monomial, a.value().multiply(b.value()), a.start());
                }));
        return product;
    }

    /** Uses up both operands: the smaller moves into the larger. */
    private Value add(Value left, Value right) {
        boolean leftIsLarger = left.terms().size() >= right.terms().size();
        Value sum = combined((leftIsLarger ? left : right).terms(), left, right);
        (leftIsLarger ? right : left).terms().forEach((monomial, c) -> addTerm(sum, monomial, c.value(), c.start()));
        return sum;
    }

    private static Value combined(NavigableMap<Monomial, Coefficient> terms, Value left, Value right) {
        int firstName = left.firstName() != NONE ? left.firstName() : right.firstName();
        return new Value(terms, firstName, left.vector() || right.vector());
    }

    private void addTerm(Value value, Monomial monomial, BigFraction coefficient, int start) {
        value.terms().compute(monomial, (same, old) -> {
            BigFraction sum =
                    field.reduce(old == null ? coefficient : old.value().add(coefficient));
            return sum.signum() == 0 ? null : new Coefficient(budget.admit(sum, source, start), start);
        });
    }
}
