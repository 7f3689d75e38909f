package dev.extant.math.resolution;

import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.linear.Field;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The part of a module through some degree, on cells, and its translation to and from the words of an engine.
 *
 * @param element each cell as a sum of words on the module's generators
 * @param generator each generator as a combination of cells; zero if it lies too high
 */
public record Skeleton(
        Representation cells, IntFunction<ModuleElement> element, IntFunction<Map<Integer, BigFraction>> generator) {
    /** That of a module whose generators are these cells, and perhaps further ones after them. */
    public static Skeleton of(Representation cells) {
        return new Skeleton(
                cells,
                cell -> ModuleElement.of(BigFraction.ONE, cell),
                cell -> cell < cells.degrees().size() ? Map.of(cell, BigFraction.ONE) : Map.of());
    }

    /** A sum of words on the generators as a combination of cells. */
    public Map<Integer, BigFraction> value(ModuleElement sum, Field field) {
        Map<Integer, BigFraction> value = new TreeMap<>();
        sum.terms()
                .forEach(term -> field.addMultiple(
                        value, term.coefficient(), cells.act(term.word(), generator.apply(term.generator()), field)));
        return value;
    }
}
