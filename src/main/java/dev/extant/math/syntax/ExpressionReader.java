package dev.extant.math.syntax;

import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.algebra.Polynomial;
import dev.extant.math.algebra.WordOrder;
import dev.extant.math.linear.Field;
import dev.extant.math.syntax.Evaluator.Coefficient;
import dev.extant.math.syntax.Evaluator.Monomial;
import dev.extant.math.syntax.Evaluator.Value;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * Reads homogeneous expressions as elements of a free algebra or a free left module. Terms come greatest first: by
 * generator, then by word. Bad text gives an {@code InvalidInputException} that points at the place.
 */
public final class ExpressionReader {
    /** A line of a table: a non-zero element of the free module on the cells, and its value, a sum of cells. */
    public record Action(ModuleElement left, ModuleElement right) {}

    private record Parsed(SourceText source, Expression tree) {}

    private final Field field;
    private final WordOrder order;
    private final Vocabulary vocabulary;
    private final ExpansionBudget budget;

    public ExpressionReader(Field field, WordOrder order, Vocabulary vocabulary, ExpansionBudget budget) {
        this.field = field;
        this.order = order;
        this.vocabulary = vocabulary;
        this.budget = budget;
    }

    /** An element of the algebra. The vocabulary must hold no generators of a module. */
    public Polynomial polynomial(String text) {
        Parsed parsed = parse(text);
        return toPolynomial(homogeneous(parsed.tree(), parsed.source()));
    }

    /** A relation of the algebra, made monic. It may be zero, but no other constant. */
    public Polynomial relation(String text) {
        Parsed parsed = parse(text);
        SourceText source = parsed.source();
        Value value = homogeneous(parsed.tree(), source);
        if (value.terms().keySet().stream().anyMatch(monomial -> monomial.degree() == 0)) {
            throw source.refusal(0, "a relation cannot be a non-zero constant, which would make the algebra zero");
        }
        return toPolynomial(evaluator(source).monic(value));
    }

    public ModuleElement element(String text) {
        Parsed parsed = parse(text);
        return toElement(homogeneous(parsed.tree(), parsed.source()), parsed.source());
    }

    /** A relation of the module, made monic. It may be zero. */
    public ModuleElement moduleRelation(String text) {
        Parsed parsed = parse(text);
        SourceText source = parsed.source();
        return toElement(evaluator(source).monic(homogeneous(parsed.tree(), source)), source);
    }

    public Action action(String text) {
        Parsed parsed = parse(text);
        SourceText source = parsed.source();
        if (!(parsed.tree() instanceof Expression.Equation equation)) {
            throw source.refusal(0, "an action is an equation, such as 'x*a = b' or 'Sq2 a = b'");
        }
        Value left = homogeneous(equation.left(), source);
        Value right = homogeneous(equation.right(), source);
        Action action = new Action(toElement(left, source), toElement(right, source));
        int rightStart = equation.right().start();
        if (action.left().isZero() || left.terms().keySet().stream().anyMatch(monomial -> monomial.degree() == 0)) {
            throw source.refusal(0, "the left side must be an operation applied to a basis element");
        }
        if (action.right().terms().stream().anyMatch(term -> term.word().length() > 0)) {
            throw source.refusal(rightStart, "the right side must be 0 or a combination of basis elements");
        }
        if (!action.right().isZero() && degree(left) != degree(right)) {
            throw source.refusal(
                    rightStart,
                    "the left side has degree " + degree(left) + ", but the right side has degree " + degree(right));
        }
        return action;
    }

    private Parsed parse(String text) {
        int limit = budget.limits().length();
        if (text.length() > limit) {
            throw ExpansionBudget.exceeded(
                    new SourceText(text.substring(0, limit)), 0, "the text is too long", "expression-length", limit);
        }
        return SourceText.parse(text, source -> new Parsed(source, ExpressionParser.parse(source, vocabulary, budget)));
    }

    private Evaluator evaluator(SourceText source) {
        return new Evaluator(field, order, budget, source);
    }

    private static long degree(Value value) {
        return value.terms().firstKey().totalDegree();
    }

    private Value homogeneous(Expression expression, SourceText source) {
        Value value = evaluator(source).evaluate(expression);
        if (value.vector()) {
            requireGenerators(value, source);
        }
        if (value.terms().keySet().stream().allMatch(monomial -> monomial.totalDegree() == degree(value))) {
            return value;
        }
        List<Map.Entry<Monomial, Coefficient>> asWritten = value.terms().entrySet().stream()
                .sorted(Comparator.comparingInt(term -> term.getValue().start()))
                .toList();
        long first = asWritten.get(0).getKey().totalDegree();
        var other = asWritten.stream()
                .filter(term -> term.getKey().totalDegree() != first)
                .findFirst()
                .orElseThrow();
        throw source.refusal(
                other.getValue().start(),
                "the expression is not homogeneous; it has terms of degree " + first + " and of degree "
                        + other.getKey().totalDegree());
    }

    private static void requireGenerators(Value value, SourceText source) {
        value.terms().forEach((monomial, coefficient) -> {
            if (monomial.generator() == Evaluator.NONE) {
                throw source.refusal(coefficient.start(), "each term must end in a generator of the module");
            }
        });
    }

    private static Polynomial toPolynomial(Value value) {
        return new Polynomial(value.terms().entrySet().stream()
                .map(term -> new Polynomial.Term(
                        term.getValue().value(), term.getKey().word()))
                .toList());
    }

    private static ModuleElement toElement(Value value, SourceText source) {
        requireGenerators(value, source);
        return new ModuleElement(value.terms().entrySet().stream()
                .map(term -> new ModuleElement.Term(
                        term.getValue().value(),
                        term.getKey().word(),
                        term.getKey().generator()))
                .toList());
    }
}
