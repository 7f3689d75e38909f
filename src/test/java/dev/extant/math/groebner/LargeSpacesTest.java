package dev.extant.math.groebner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.math.algebra.AlgebraPresentation;
import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.algebra.ModulePresentation;
import dev.extant.math.algebra.Polynomial;
import dev.extant.math.algebra.Word;
import dev.extant.math.algebra.WordOrder;
import dev.extant.math.resolution.Engine;
import dev.extant.math.resolution.MemoryResolution;
import dev.extant.math.resolution.Region;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Work in degrees that have more normal words than a machine word can number. */
class LargeSpacesTest {
    private static final int STRETCH = 12;

    /**
     * Puts u·v^n·(its own new letter) for each letter, STRETCH times as long. These words do not overlap, so the new algebra
     * is free over the old one, and from filtration 2 on its resolutions are the old ones with stretched degrees.
     */
    private static Example stretched(Example example) {
        GradedNames old = example.algebra().letters();
        Function<Word, Word> stretch = word -> Word.of(IntStream.of(word.letters())
                .flatMap(letter -> IntStream.range(0, STRETCH * old.degree(letter))
                        .map(i -> i == 0 ? 0 : i < STRETCH * old.degree(letter) - 1 ? 1 : 2 + letter))
                .toArray());
        GradedNames letters = Example.of(0, "u v a b c d e f g h").algebra().letters();
        List<Polynomial> relations = example.algebra().relations().stream()
                .map(relation -> new Polynomial(relation.terms().stream()
                        .map(term -> new Polynomial.Term(term.coefficient(), stretch.apply(term.word())))
                        .toList()))
                .toList();
        return new Example(
                new AlgebraPresentation(example.field(), letters, relations, WordOrder.LEFT),
                ModulePresentation.groundField(letters));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 32003, Integer.MAX_VALUE, 0})
    void stretchingTheLettersStretchesExt(int characteristic) {
        int compared = 0;
        for (int seed = 0; seed < 12; seed++) {
            AlgebraPresentation algebra =
                    RandomExamples.of(characteristic, seed).algebra();
            if (algebra.relations().stream()
                    .flatMap(r -> r.terms().stream())
                    .allMatch(term -> term.word().length() > 1)) {
                Example small = new Example(algebra, ModulePresentation.groundField(algebra.letters()));
                List<List<Integer>> expected =
                        MemoryResolution.of(small.engine(), Region.through(5)).table(Region.through(5)).stream()
                                .filter(group -> group.get(0) > 1)
                                .map(group -> List.of(group.get(0), STRETCH * group.get(1), group.get(2)))
                                .toList();
                Region region = Region.through(5 * STRETCH);
                Engine large = stretched(small).engine();
                MemoryResolution resumed =
                        MemoryResolution.of(large, Region.through(3 * STRETCH)).extendAfresh(region);
                assertThat(resumed.table(region))
                        .filteredOn(group -> group.get(0) > 1)
                        .isEqualTo(expected);
                compared += expected.size();
            }
        }
        assertThat(compared).isGreaterThan(10);
    }

    @Test
    void aShortResolutionGoesToAnyDegree() {
        Region region = Region.through(90);
        assertThat(MemoryResolution.of(Example.of(0, "x y", "x*y*x - y*x*y").engine(), region)
                        .table(region))
                .containsExactly(List.of(0, 0, 1), List.of(1, 1, 2), List.of(2, 3, 1));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 0})
    void longWordsHaveNormalForms(int characteristic) {
        Example example = Example.of(characteristic, "x y z u v w", "y*x - x*y")
                .module("a:0 b:100", "z^100*a - b", "w*y^99*a - x^100*a");
        List<ModuleElement> forms = Toolbox.normalForms(
                Presentations.of(example.algebra(), example.module()),
                120,
                List.of(example.element("y^40*x^40*a"), example.element("y^20*w*y^99*a + z^20*b")),
                new MemoryResolution(example.engine(), 2));
        assertThat(forms).containsExactly(example.element("x^40*y^40*a"), example.element("z^120*a + x^100*y^20*a"));
    }
}
