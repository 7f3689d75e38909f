package dev.extant.math.steenrod.words;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.resolution.Engine;
import dev.extant.math.resolution.MemoryResolution;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.SteenrodBasis;
import dev.extant.math.steenrod.PresentedModule;
import dev.extant.math.steenrod.QuotientModule;
import dev.extant.math.steenrod.RandomModules;
import dev.extant.math.steenrod.ResolutionProver;
import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.math.steenrod.SteenrodModule;
import dev.extant.math.steenrod.SteenrodVector;
import dev.extant.math.steenrod.module.TableModule;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PresentedSteenrodEngineTest {
    private static MemoryResolution proved(SteenrodAlgebra algebra, SteenrodModule module, int maxDegree) {
        MemoryResolution resolution =
                MemoryResolution.of(new PresentedSteenrodEngine(algebra, module), Region.through(maxDegree));
        ResolutionProver.prove(algebra, module, resolution, maxDegree);
        return resolution;
    }

    @Test
    void theSphereStartsWithTheHopfMapsAndTheirRelations() {
        MemoryResolution sphere = proved(SteenrodAlgebra.whole(2), TableModule.groundField(2), 24);
        assertThat(sphere.differentials(0, SteenrodBasis.ADEM)).containsExactly("1");
        assertThat(sphere.degrees(1)).containsExactly(1, 2, 4, 8, 16);
        assertThat(sphere.degrees(2)).containsExactly(2, 4, 5, 8, 9, 10, 16, 17, 18, 20);
        assertThat(sphere.differentials(2, SteenrodBasis.ADEM)).startsWith("Sq1*g1_0", "Sq3*g1_0 + Sq2*g1_1");
        assertThat(sphere.differentials(2, SteenrodBasis.MILNOR)).startsWith("Sq(1)*g1_0", "Sq(3)*g1_0 + Sq(2)*g1_1");
    }

    @ParameterizedTest
    @MethodSource("dev.extant.math.steenrod.RandomModules#algebras")
    void extendingGivesTheSameBytes(SteenrodAlgebra algebra) {
        int scale = RandomModules.scale(algebra);
        PresentedModule presented = RandomModules.presented(algebra, 5);
        for (SteenrodModule module : List.of(presented, new QuotientModule(algebra, presented))) {
            Engine engine = new PresentedSteenrodEngine(algebra, module);
            MemoryResolution inSteps = MemoryResolution.of(engine, Region.through(0))
                    .extendAfresh(new Region(scale, 2, null))
                    .extendAfresh(Region.through(2 * scale));
            assertThat(inSteps.allBlocks())
                    .isEqualTo(MemoryResolution.of(engine, Region.through(2 * scale))
                            .allBlocks());
        }
    }

    @Test
    void changeOfRingsTakesAQuotientOfAToItsSubalgebra() {
        List<SteenrodVector> relations = List.of(
                ResolutionProver.parse("Sq(1)*u", List.of("u")), ResolutionProver.parse("Sq(2)*u", List.of("u")));
        PresentedModule quotient = new PresentedModule(new GradedNames(List.of("u"), List.of(0)), relations);
        Region region = Region.through(24);
        assertThat(proved(SteenrodAlgebra.whole(2), quotient, 24).table(region))
                .isEqualTo(proved(SteenrodAlgebra.a(2, 1), TableModule.groundField(2), 24)
                        .table(region));
    }

    @Test
    void theZeroModuleHasNoGenerators() {
        SteenrodAlgebra algebra = SteenrodAlgebra.whole(3);
        TableModule zero = new TableModule(algebra, new GradedNames(List.of(), List.of()), List.of());
        assertThat(proved(algebra, zero, 10).allBlocks()).isEmpty();
    }

    @Test
    void theFormatNamesTheLetters() {
        TableModule field = TableModule.groundField(2);
        assertThat(new PresentedSteenrodEngine(SteenrodAlgebra.whole(2), field).format())
                .endsWith("+adem-1");
        assertThat(new PresentedSteenrodEngine(SteenrodAlgebra.a(2, 1), field).format())
                .endsWith("+pst-1");
    }

    @Test
    void lettersKeepTheirStoredNumbers() {
        assertThat(letters(SteenrodAlgebra.whole(2), 4)).containsExactly("Sq1", "Sq2", "Sq3", "Sq4");
        assertThat(letters(SteenrodAlgebra.whole(3), 9)).containsExactly("b", "P1", "b*P1", "P2", "b*P2");
        assertThat(letters(SteenrodAlgebra.a(2, 2), 99)).containsExactly("Sq1", "Sq2", "Q1", "Sq4", "Sq(0,2)", "Q2");
        assertThat(letters(SteenrodAlgebra.a(3, 2), 99)).containsExactly("b", "P1", "Q1", "P3", "P(0,1)", "Q2");
    }

    private static List<String> letters(SteenrodAlgebra algebra, int maxDegree) {
        return new SteenrodPresentations(Alphabet.of(algebra), TableModule.groundField(algebra.p()), false)
                .algebra(maxDegree)
                .letters()
                .names();
    }
}
