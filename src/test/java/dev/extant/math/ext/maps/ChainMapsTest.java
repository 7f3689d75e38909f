package dev.extant.math.ext.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.ext.Cocycle;
import dev.extant.math.ext.Resolved;
import dev.extant.math.groebner.Example;
import dev.extant.math.groebner.RandomExamples;
import dev.extant.math.linear.Field;
import dev.extant.math.linear.rows.Arithmetic;
import dev.extant.math.linear.rows.Echelon;
import dev.extant.math.resolution.Bidegree;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.Lifter;
import dev.extant.math.resolution.Region;
import dev.extant.math.steenrod.PresentedModule;
import dev.extant.math.steenrod.RandomModules;
import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.math.steenrod.SteenrodEngine;
import dev.extant.math.steenrod.SteenrodModule;
import dev.extant.math.steenrod.module.Complexes;
import dev.extant.math.steenrod.module.ProjectiveSpace;
import dev.extant.math.steenrod.module.SteenrodReader;
import dev.extant.math.steenrod.module.TableModule;
import dev.extant.math.syntax.ExpansionBudget;
import dev.extant.math.syntax.ExpressionLimits;
import dev.extant.math.syntax.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChainMapsTest {
    private static final SteenrodAlgebra A = SteenrodAlgebra.whole(2);
    private static final ModuleElement FIRST = ModuleElement.of(BigFraction.ONE, 0);

    private static void assertIdentity(Resolved module, Map<Cocycle, Cocycle> induced) {
        assertThat(induced)
                .hasSize(module.stored.allBlocks().stream()
                        .mapToInt(GeneratorBlock::count)
                        .sum());
        induced.forEach((x, value) -> assertThat(value).isEqualTo(x));
    }

    /** The non-zero ranks, by the bidegree of the argument. */
    private static Map<Bidegree, Integer> ranks(Map<Cocycle, Cocycle> induced, Field field) {
        Arithmetic arithmetic = Arithmetic.over(field);
        Map<Bidegree, Echelon> spans = new HashMap<>();
        Map<Bidegree, Integer> ranks = new HashMap<>();
        induced.forEach((x, value) -> {
            Bidegree place = new Bidegree(x.s(), x.t());
            if (!spans.computeIfAbsent(place, key -> new Echelon(arithmetic))
                    .add(arithmetic.row(value.terms()))
                    .isZero()) {
                ranks.merge(place, 1, Integer::sum);
            }
        });
        return ranks;
    }

    private static SteenrodReader reader(SteenrodAlgebra algebra) {
        SteenrodReader reader =
                new SteenrodReader(algebra, new ExpansionBudget(new ExpressionLimits(100, 10, 100, 1000, 10)));
        reader.declare(new Vocabulary.Symbol("u", 0, true, 0));
        return reader;
    }

    /** The module on one generator u of degree 0. */
    private static PresentedModule cyclic(SteenrodAlgebra algebra, String relations) {
        return new PresentedModule(
                new GradedNames(List.of("u"), List.of(0)),
                Stream.of(relations.split(", ")).map(reader(algebra)::relation).toList());
    }

    @ParameterizedTest
    @MethodSource("dev.extant.math.steenrod.RandomModules#algebras")
    void theIdentityInducesTheIdentityOverASteenrodAlgebra(SteenrodAlgebra algebra) {
        int top = RandomModules.scale(algebra) + 6;
        for (SteenrodModule module : List.of(
                RandomModules.table(algebra, 1),
                RandomModules.presented(algebra, 1),
                RandomModules.presented(algebra, 3))) {
            for (boolean tuned : List.of(true, false)) {
                Resolved resolved = Resolved.of(tuned, algebra, module, top);
                assertIdentity(resolved, LiftedMap.identity(resolved).proved(Region.through(top)));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2, 5})
    void theIdentityInducesTheIdentityOverAPresentedAlgebra(int characteristic) {
        for (int seed = 0; seed < 15; seed++) {
            Resolved resolved = Resolved.of(RandomExamples.of(characteristic, seed), 4);
            assertIdentity(resolved, LiftedMap.identity(resolved).proved(Region.through(4)));
        }
    }

    /** Far enough that each is lifted modulo subalgebras: by the slope bound, or by its resolution over them. */
    @Test
    void theIdentityInducesTheIdentityInHighDegrees() {
        for (SteenrodModule module : List.of(
                Complexes.joker().shift(-7),
                ProjectiveSpace.of(2, 1, 1, OptionalInt.empty()),
                cyclic(A, "Sq1 u, Sq4 u, Sq16 u"),
                cyclic(A, "Sq2 u"))) {
            Resolved resolved = Resolved.of(true, A, module, 56);
            assertIdentity(resolved, LiftedMap.identity(resolved).induced(Region.through(56)));
        }
    }

    /** The sequence 0 → K[1] → Cp → K → 0 gives a long exact one, whose connecting map is the product with h0 or a0. */
    @ParameterizedTest
    @CsvSource({"true, 2, 24", "false, 2, 20", "true, 3, 60", "false, 3, 50"})
    void theCellsOfTheMooreSpectrumGiveALongExactSequence(boolean tuned, int p, int top) {
        SteenrodAlgebra algebra = SteenrodAlgebra.whole(p);
        Resolved sphere = Resolved.of(tuned, algebra, TableModule.groundField(p), top + 1);
        Resolved moore = Resolved.of(tuned, algebra, Complexes.cone(p, 1), top);
        Region reach = Region.through(top);
        Map<Bidegree, Integer> bottomCell = ranks(
                LiftedMap.of(moore, sphere, 0, cell -> cell == 0 ? FIRST : ModuleElement.ZERO)
                        .proved(reach),
                sphere.field);
        Map<Bidegree, Integer> topCell = ranks(
                LiftedMap.of(sphere, moore, -1, cell -> ModuleElement.of(BigFraction.ONE, 1))
                        .proved(reach),
                sphere.field);
        Map<Bidegree, Integer> connecting = ranks(
                new LiftedMap(sphere, sphere, 1, 1, g -> g == 0 ? FIRST : ModuleElement.ZERO).proved(reach),
                sphere.field);
        for (int s = 0; s <= top; s++) {
            for (int t = s; t <= top; t++) {
                int into = bottomCell.getOrDefault(new Bidegree(s, t), 0);
                int out = topCell.getOrDefault(new Bidegree(s, t), 0);
                assertThat(into + out).isEqualTo(moore.classes.group(s, t).count());
                assertThat(connecting.getOrDefault(new Bidegree(s - 1, t - 1), 0) + into)
                        .isEqualTo(sphere.classes.group(s, t).count());
                assertThat(out + connecting.getOrDefault(new Bidegree(s, t - 1), 0))
                        .isEqualTo(sphere.classes.group(s, t - 1).count());
            }
        }
    }

    /** The tuned engine writes these resolutions in few letters, and the image or the source needs more than the target. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "2; Sq1 u; Sq1 u, Sq2 u; Sq4 u; 4; 18",
                "2; Sq1 u, Sq2 u; Sq1 u; Sq2 Sq3 u; 5; 18",
                "2; Sq1 u, Sq2 u, Sq4 u; Sq1 u, Sq2 u; Sq4 Sq6 Sq7 u; 17; 27",
                "2; Sq1 u, Sq2 u; Sq1 u, Sq2 u, Sq4 u; u; 0; 20",
                "3; b u; b u, P1 u; 2 b P3 u; 13; 40",
                "3; b u, P1 u; b u, P1 u, P3 u; 2 u; 0; 50"
            })
    void theEnginesAgreeOnMapsOfPresentedModules(int p, String from, String to, String image, int degree, int top) {
        SteenrodAlgebra algebra = SteenrodAlgebra.whole(p);
        List<Map<Bidegree, Integer>> ranks = new ArrayList<>();
        for (boolean tuned : List.of(true, false)) {
            Resolved source = Resolved.of(tuned, algebra, cyclic(algebra, from), top - degree);
            Resolved target = Resolved.of(tuned, algebra, cyclic(algebra, to), top);
            ModuleElement value =
                    ((SteenrodEngine) target.engine).inWords(reader(algebra).vector(image));
            ranks.add(ranks(
                    LiftedMap.of(source, target, -degree, generator -> value).proved(Region.through(top)),
                    target.field));
        }
        assertThat(ranks.get(0)).isEqualTo(ranks.get(1));
    }

    /** Over K[x, y], the generator goes to −3 times a needless one, which is 2v. */
    @ParameterizedTest
    @ValueSource(ints = {0, 5})
    void aMapKeepsItsScalarsInOddDegrees(int characteristic) {
        Example plane = Example.of(characteristic, "x y", "x*y - y*x");
        Example shifted = plane.module("v:-1 w:-1", "w - 2*v", "x*v", "y*v");
        Resolved source = Resolved.of(plane, 4);
        Resolved target = Resolved.of(shifted, 3);
        Map<Cocycle, Cocycle> induced = LiftedMap.of(source, target, 1, generator -> shifted.element("-3*w"))
                .proved(new Region(3, 2, 0));
        assertThat(induced).hasSize(4);
        induced.forEach((x, value) -> assertThat(value.terms())
                .isEqualTo(Map.of(x.terms().firstKey(), plane.field().reduce(BigFraction.of(-6)))));
    }

    /** Sending 1 to the bottom cell of C2 is not linear over Sq1, but is over Sq2. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void whatIsNoMapIsSeenAndNeverLifted(boolean tuned) {
        Resolved moore = Resolved.of(tuned, A, Complexes.cone(2, 1), 6);
        LiftedMap wrong = LiftedMap.of(Resolved.of(tuned, A, TableModule.groundField(2), 6), moore, 0, cell -> FIRST);
        List<Boolean> linear = moore.engine.lift(moore.stored, moore.stored, new Lifter.Work<List<Boolean>>() {
            @Override
            public <E> List<Boolean> with(Lifter<E> lifter) {
                try (GradedMap<E> map = wrong.start(lifter);
                        Lifter.Homomorphism<E> first = map.at(0, 1)) {
                    return Stream.of(1, 2)
                            .map(t -> lifter.isBoundary(
                                    t, first.onDifferentials(t).get(0)))
                            .toList();
                }
            }
        });
        assertThat(linear).containsExactly(false, true);
        assertThatThrownBy(() -> wrong.induced(Region.through(6))).isInstanceOf(IllegalStateException.class);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aWrongDegreeEngineOrRegionIsRefused(boolean tuned) {
        Resolved far = Resolved.of(tuned, A, TableModule.groundField(2), 10);
        Resolved near = Resolved.of(tuned, A, TableModule.groundField(2), 6);
        Resolved other = Resolved.of(!tuned, A, TableModule.groundField(2), 6);
        Region reach = Region.through(6);
        assertThatThrownBy(() -> LiftedMap.of(far, near, 0, cell -> FIRST).induced(Region.through(10)))
                .hasMessageContaining("not computed");
        assertThatThrownBy(() -> LiftedMap.of(near, far, 0, cell -> FIRST).induced(Region.through(10)))
                .hasMessageContaining("not computed");
        assertThatThrownBy(() -> LiftedMap.of(far, near, -1, cell -> FIRST).induced(reach))
                .hasMessageContaining("not of degree 1");
        assertThatThrownBy(() -> LiftedMap.of(other, near, 0, cell -> FIRST).induced(reach))
                .hasMessageContaining("another engine");
    }
}
