package dev.extant.math.groebner;

import dev.extant.math.algebra.AlgebraPresentation;
import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.algebra.ModulePresentation;
import dev.extant.math.algebra.Polynomial;
import dev.extant.math.algebra.Word;
import dev.extant.math.algebra.WordOrder;
import dev.extant.math.linear.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;

/** An algebra and a module, written briefly: names as "x y z:2", elements as sums of distinct monomials. */
public record Example(AlgebraPresentation algebra, ModulePresentation module) {
    /** The ground field over an algebra. */
    public static Example of(int characteristic, String letters, String... relations) {
        GradedNames names = names(letters);
        Field field = new Field(characteristic);
        Example free = new Example(
                new AlgebraPresentation(field, names, List.of(), WordOrder.LEFT),
                ModulePresentation.groundField(names));
        List<Polynomial> parsed = Arrays.stream(relations)
                .map(free::polynomial)
                .filter(r -> !r.isZero())
                .toList();
        return new Example(new AlgebraPresentation(field, names, parsed, WordOrder.LEFT), free.module);
    }

    Example ordered(WordOrder order) {
        return new Example(new AlgebraPresentation(field(), algebra.letters(), algebra.relations(), order), module);
    }

    public Example module(String generators, String... relations) {
        Example free = new Example(algebra, new ModulePresentation(names(generators), List.of()));
        List<ModuleElement> parsed = Arrays.stream(relations)
                .map(free::element)
                .filter(r -> !r.isZero())
                .toList();
        return new Example(algebra, new ModulePresentation(names(generators), parsed));
    }

    public Field field() {
        return algebra.field();
    }

    public GroebnerEngine engine() {
        return new GroebnerEngine(Presentations.of(algebra, module));
    }

    Polynomial polynomial(String text) {
        return new Polynomial(element(text).terms().stream()
                .map(term -> new Polynomial.Term(term.coefficient(), term.word()))
                .toList());
    }

    public ModuleElement element(String text) {
        return new ModuleElement(Pattern.compile("(-?)([^+-]+)")
                .matcher(text.replace(" ", ""))
                .results()
                .map(match -> term(match.group(1).isEmpty() ? 1 : -1, match.group(2)))
                .filter(term -> term.coefficient().signum() != 0)
                .toList());
    }

    private ModuleElement.Term term(int sign, String text) {
        BigFraction coefficient = BigFraction.of(sign);
        Word word = Word.EMPTY;
        int generator = 0;
        for (String factor : text.split("\\*", -1)) {
            String[] power = factor.split("\\^", -1);
            int letter = algebra.letters().names().indexOf(power[0]);
            if (Character.isDigit(factor.charAt(0))) {
                coefficient = coefficient.multiply(BigFraction.parse(factor));
            } else if (letter < 0) {
                generator = module.generators().names().indexOf(factor);
            } else {
                for (int i = power.length == 1 ? 1 : Integer.parseInt(power[1]); i > 0; i--) {
                    word = word.times(Word.of(letter));
                }
            }
        }
        return new ModuleElement.Term(field().reduce(coefficient), word, generator);
    }

    private static GradedNames names(String text) {
        List<String> names = new ArrayList<>();
        List<Integer> degrees = new ArrayList<>();
        for (String name : text.isEmpty() ? new String[0] : text.split(" ", -1)) {
            String[] parts = name.split(":", -1);
            names.add(parts[0]);
            degrees.add(parts.length == 1 ? 1 : Integer.parseInt(parts[1]));
        }
        return new GradedNames(names, degrees);
    }
}
