package dev.extant.math.algebra;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** A graded left module by generators of any degrees and non-zero homogeneous relations. It need not be minimal. */
public record ModulePresentation(GradedNames generators, List<ModuleElement> relations) {
    /** The name of the ground field's generator. */
    public static final String UNIT = "1";

    public ModulePresentation {
        relations = List.copyOf(relations);
    }

    /** The ground field: one generator of degree 0 that every letter kills. */
    public static ModulePresentation groundField(GradedNames letters) {
        return simples(letters, Quiver.NONE, List.of(UNIT));
    }

    /** The sum of the simple modules: a generator of degree 0 at each vertex, with these names. */
    public static ModulePresentation simples(GradedNames letters, Quiver quiver, List<String> names) {
        List<ModuleElement> relations = IntStream.range(0, letters.size())
                .mapToObj(letter -> new ModuleElement(
                        List.of(new ModuleElement.Term(BigFraction.ONE, Word.of(letter), quiver.from(letter)))))
                .toList();
        return new ModulePresentation(
                new GradedNames(
                        names,
                        Collections.nCopies(names.size(), 0),
                        IntStream.range(0, quiver.vertices().size()).boxed().toList()),
                relations);
    }
}
