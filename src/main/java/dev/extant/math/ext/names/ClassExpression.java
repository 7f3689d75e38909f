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
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.syntax.ExpansionBudget;
import dev.extant.math.syntax.ExpressionReader;
import dev.extant.math.syntax.SourceText;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.stream.IntStream;

/** A class as a user writes it: a sum of products of generators' names and usual names, such as {@code h1^2*d0 + g6_5}. */
public final class ClassExpression {
    /** Tells the internal degree of a generator, which only a resolution knows. */
    public interface Degrees {
        int of(int s, int index);
    }

    private final String text;
    private final UsualNames usual;
    private final ClassNames names;
    private final Polynomial sum;

    /** Reads the text, or refuses it. */
    public ClassExpression(String text, UsualNames usual, Field field, ExpansionBudget budget) {
        this.text = text;
        this.usual = usual;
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
                .mapToLong(letter -> {
                    Matcher generator = ClassNames.GENERATOR.matcher(names.name(letter));
                    return generator.matches()
                            ? Integer.parseInt(generator.group(1))
                            : usual.bidegree(names.name(letter)).orElseThrow().s();
                })
                .sum();
    }

    /** The highest internal degree of a term, whose last factor is a class of {@code last}. */
    public long degree(Degrees ground, Degrees last) {
        return sum.terms().stream()
                .map(term -> term.word().letters())
                .mapToLong(letters -> IntStream.range(0, letters.length)
                        .mapToLong(i -> degree(names.name(letters[i]), i == letters.length - 1 ? last : ground))
                        .sum())
                .max()
                .orElseThrow();
    }

    private int degree(String name, Degrees degrees) {
        Matcher generator = ClassNames.GENERATOR.matcher(name);
        return generator.matches()
                ? degrees.of(Integer.parseInt(generator.group(1)), Integer.parseInt(generator.group(2)))
                : usual.bidegree(name).orElseThrow().t();
    }

    /**
     * Its value. The last factor of each term is a class of {@code of}, and the others are classes of the field.
     *
     * @throws InvalidInputException if it does not lie in what is computed
     */
    public Cocycle evaluate(ExtAlgebra<?> ext, Classes of) {
        Cocycle total = null;
        for (Polynomial.Term term : sum.terms()) {
            Cocycle value = product(term.word(), ext, of);
            if (total != null && total.t() != value.t()) {
                throw new InvalidInputException("The terms of " + SourceText.quote(text) + " lie in different degrees, "
                        + total.t() + " and " + value.t() + ".");
            }
            total = (total == null ? Cocycle.zero(value.s(), value.t()) : total)
                    .plus(term.coefficient(), value, ext.field());
        }
        return Objects.requireNonNull(total);
    }

    private Cocycle product(Word word, ExtAlgebra<?> ext, Classes of) {
        String last = word.length() == 0 ? "" : names.name(word.letter(word.length() - 1));
        if (!of.equals(ext.ground()) && !ClassNames.GENERATOR.matcher(last).matches()) {
            throw new InvalidInputException(
                    "In " + SourceText.quote(text)
                            + ", each term must end in a class of the module, as h1*g0_0 does. Usual names belong to the ground field.");
        }
        Cocycle value = named(last.isEmpty() ? GeneratorBlock.name(0, 0) : last, of);
        for (int i = word.length() - 2; i >= 0; i--) {
            Cocycle factor = named(names.name(word.letter(i)), ext.ground());
            requireComputed(SourceText.quote(text), factor.s() + value.s(), factor.t() + value.t(), of);
            value = ext.times(factor, of, value);
        }
        return value;
    }

    private Cocycle named(String name, Classes of) {
        Matcher generator = ClassNames.GENERATOR.matcher(name);
        if (generator.matches()) {
            return of.generator(Integer.parseInt(generator.group(1)), Integer.parseInt(generator.group(2)))
                    .orElseThrow(() -> new InvalidInputException("There is no class " + name
                            + " within the job's bounds. Check the name, or raise the bounds."));
        }
        Bidegree place = usual.bidegree(name).orElseThrow();
        requireComputed(name, place.s(), place.t(), of);
        Classes.Group group = of.group(place.s(), place.t());
        if (group.count() != 1) {
            throw new InvalidInputException("The name " + name + " is ambiguous: its group, with s = " + place.s()
                    + " and t = " + place.t() + ", has dimension " + group.count() + ". Write it in the generators g"
                    + place.s() + "_{i}.");
        }
        return group.basis().get(0);
    }

    /** Refuses what is named unless its bidegree is computed. */
    public static void requireComputed(String what, int s, int t, Classes of) {
        if (!of.stored().frontier().covers(s, t)) {
            throw new InvalidInputException(what + " lies at s = " + s + ", t = " + t + " (stem " + (t - s)
                    + "), outside the job's bounds. Raise them.");
        }
    }
}
