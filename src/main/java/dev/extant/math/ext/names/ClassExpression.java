package dev.extant.math.ext.names;

import dev.extant.math.algebra.InvalidInputException;
import dev.extant.math.algebra.Polynomial;
import dev.extant.math.algebra.Word;
import dev.extant.math.algebra.WordOrder;
import dev.extant.math.ext.Classes;
import dev.extant.math.ext.Cocycle;
import dev.extant.math.ext.products.ExtAlgebra;
import dev.extant.math.linear.Field;
import dev.extant.math.resolution.Bidegree;
import dev.extant.math.syntax.ExpansionBudget;
import dev.extant.math.syntax.ExpressionReader;
import dev.extant.math.syntax.SourceText;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** A class as a user writes it: a sum of products of generators' names and usual names, such as {@code h1^2*d0 + g6_5}. */
public final class ClassExpression {
    /** Tells the internal degree of a generator, which only a resolution knows. */
    public interface Degrees {
        int of(int s, int index);
    }

    private final String text;

    private final ClassNames names;
    private final Polynomial sum;

    /** Reads the text, or refuses it. */
    public ClassExpression(String text, UsualNames usual, Field field, ExpansionBudget budget) {
        this.text = text;

        names = new ClassNames(usual);
        sum = new ExpressionReader(field, WordOrder.LEFT, names, budget).polynomial(text);
        if (sum.isZero()) {
            throw new InvalidInputException(
                    "The class " + SourceText.quote(text) + " is zero as it is written, and so has no bidegree.");
        }
        if (sum.terms().stream()
                        .mapToLong(term -> filtration(term.word()))
                        .distinct()
                        .count()
                > 1) {
            throw new InvalidInputException(
                    "The terms of " + SourceText.quote(text) + " lie in different filtrations.");
        }
        if (filtration(sum.terms().get(0).word()) > budget.limits().degree()) {
            throw new InvalidInputException("The filtration of " + SourceText.quote(text)
                    + " is too high; the limit is " + budget.limits().degree() + " (extant.limits.degree).");
        }
    }

    public int filtration() {
        return (int) filtration(sum.terms().get(0).word());
    }

    private long filtration(Word word) {
        return IntStream.of(word.letters())
                .mapToLong(letter -> names.name(letter).s())
                .sum();
    }

    /** The highest internal degree of a term, whose last factor is a class of {@code last}. */
    public long degree(Degrees ground, Degrees last) {
        return sum.terms().stream()
                .map(term -> term.word().letters())
                .mapToLong(letters -> IntStream.range(0, letters.length)
                        .mapToLong(i -> names.name(letters[i]).degree(i == letters.length - 1 ? last : ground))
                        .sum())
                .max()
                .orElseThrow();
    }

    /** The bidegrees whose margins the last factors need, or else the other factors. */
    public Stream<Bidegree> margins(boolean ofLast) {
        return sum.terms().stream()
                .map(Polynomial.Term::word)
                .flatMap(word -> IntStream.range(0, word.length())
                        .filter(i -> ofLast == (i == word.length() - 1))
                        .mapToObj(i -> names.name(word.letter(i))))
                .flatMap(name -> name.needsMargin().stream());
    }

    /** The name, if the text is just one generator. */
    public Optional<ClassName> generator() {
        Polynomial.Term term = sum.terms().get(0);
        return sum.terms().size() == 1
                        && term.word().length() == 1
                        && term.coefficient().equals(BigFraction.ONE)
                ? Optional.of(names.name(term.word().letter(0))).filter(ClassName::isGenerator)
                : Optional.empty();
    }

    /**
     * Its value. The last factor of each term is a class of {@code of}, and the others are classes of the field.
     *
     * @throws InvalidInputException if it does not lie in what is computed
     */
    public Cocycle evaluate(ExtAlgebra<?> ext, Classes of, Function<Classes, StemClasses> stems) {
        Cocycle total = null;
        for (Polynomial.Term term : sum.terms()) {
            Cocycle value = product(term.word(), ext, of, stems);
            if (total != null && total.t() != value.t()) {
                throw new InvalidInputException("The terms of " + SourceText.quote(text) + " lie in different degrees, "
                        + total.t() + " and " + value.t() + ".");
            }
            total = (total == null ? Cocycle.zero(value.s(), value.t()) : total)
                    .plus(term.coefficient(), value, ext.field());
        }
        return Objects.requireNonNull(total);
    }

    private Cocycle product(Word word, ExtAlgebra<?> ext, Classes of, Function<Classes, StemClasses> stems) {
        if (word.length() == 0 && of.equals(ext.ground())) {
            requireComputed("1", 0, 0, of);
            return of.group(0, 0).sum();
        }
        ClassName last = word.length() == 0 ? new ClassName.Numbered(0, 0) : names.name(word.letter(word.length() - 1));
        if (!of.equals(ext.ground()) && (word.length() == 0 || !last.suitsModules())) {
            throw new InvalidInputException(
                    "In " + SourceText.quote(text)
                            + ", each term must end in a class of the module, as h1*g0_0 does. Usual names belong to the ground field.");
        }
        Cocycle value = last.in(of, () -> stems.apply(of));
        for (int i = word.length() - 2; i >= 0; i--) {
            Cocycle factor = names.name(word.letter(i)).in(ext.ground(), () -> stems.apply(ext.ground()));
            requireComputed(SourceText.quote(text), factor.s() + value.s(), factor.t() + value.t(), of);
            value = ext.times(factor, of, value);
        }
        return value;
    }

    /** Refuses what is named unless its bidegree is computed. */
    public static void requireComputed(String what, int s, int t, Classes of) {
        if (!of.stored().frontier().covers(s, t)) {
            throw new InvalidInputException(what + " lies at s = " + s + ", t = " + t + " (stem " + (t - s)
                    + "), outside the job's bounds. Raise them.");
        }
    }
}
