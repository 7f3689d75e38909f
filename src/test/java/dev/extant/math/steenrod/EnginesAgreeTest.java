package dev.extant.math.steenrod;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.resolution.Engine;
import dev.extant.math.resolution.MemoryResolution;
import dev.extant.math.resolution.Region;
import dev.extant.math.steenrod.module.SteenrodReader;
import dev.extant.math.steenrod.module.TableModule;
import dev.extant.math.steenrod.words.PresentedSteenrodEngine;
import dev.extant.math.syntax.ExpansionBudget;
import dev.extant.math.syntax.ExpressionLimits;
import dev.extant.math.syntax.Vocabulary;
import dev.extant.math.tuned.TunedEngine;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Both engines on the same seeded modules: each passes the prover, and their tables are equal. */
class EnginesAgreeTest {
    private static final String ALGEBRAS = "dev.extant.math.steenrod.RandomModules#algebras";
    private static final int SEEDS = 2;

    @ParameterizedTest
    @MethodSource(ALGEBRAS)
    void onTheGroundField(SteenrodAlgebra algebra) {
        agreedTable(algebra, TableModule.groundField(algebra.p()), RandomModules.scale(algebra) + 16);
    }

    @ParameterizedTest
    @MethodSource(ALGEBRAS)
    void onFiniteTables(SteenrodAlgebra algebra) {
        for (int seed = 0; seed < SEEDS; seed++) {
            agreedTable(algebra, RandomModules.table(algebra, seed), RandomModules.scale(algebra) + 6);
        }
    }

    @ParameterizedTest
    @MethodSource(ALGEBRAS)
    void onPresentedModulesAndOnTheirCells(SteenrodAlgebra algebra) {
        int maxDegree = RandomModules.scale(algebra) + 6;
        for (int seed = 0; seed < SEEDS; seed++) {
            PresentedModule presented = RandomModules.presented(algebra, seed);
            assertThat(agreedTable(algebra, new QuotientModule(algebra, presented), maxDegree))
                    .isEqualTo(agreedTable(algebra, presented, maxDegree));
        }
    }

    private static List<List<Integer>> agreedTable(SteenrodAlgebra algebra, SteenrodModule module, int maxDegree) {
        List<List<Integer>> general =
                provedTable(new PresentedSteenrodEngine(algebra, module), algebra, module, maxDegree);
        assertThat(provedTable(new TunedEngine(algebra.profile(), module), algebra, module, maxDegree))
                .isEqualTo(general);
        return general;
    }

    private static List<List<Integer>> provedTable(
            Engine engine, SteenrodAlgebra algebra, SteenrodModule module, int maxDegree) {
        Region region = Region.through(maxDegree);
        MemoryResolution resolution = MemoryResolution.of(engine, region);
        ResolutionProver.prove(algebra, module, resolution, maxDegree);
        return resolution.table(region);
    }

    /** Far enough for the tuned engine to resolve the module over subalgebras, where it has more generators. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Sq1 u, Sq2 u, Sq8 u + Sq1 v, Sq7 v",
                "Sq2 u, Sq4 u, Sq16 u + Sq9 v",
                "Sq1 u, Sq4 u, Sq8 u, Sq2 v"
            })
    void onThickPresentedModules(String relations) {
        SteenrodAlgebra algebra = SteenrodAlgebra.whole(2);
        SteenrodReader reader =
                new SteenrodReader(algebra, new ExpansionBudget(new ExpressionLimits(100, 10, 100, 1000, 10)));
        reader.declare(new Vocabulary.Symbol("u", 0, true, 0));
        reader.declare(new Vocabulary.Symbol("v", 7, true, 1));
        PresentedModule module = new PresentedModule(
                new GradedNames(List.of("u", "v"), List.of(0, 7)),
                Stream.of(relations.split(", ")).map(reader::relation).toList());
        Region region = Region.through(52);
        assertThat(MemoryResolution.of(new TunedEngine(algebra.profile(), module), region)
                        .table(region))
                .isEqualTo(MemoryResolution.of(new PresentedSteenrodEngine(algebra, module), region)
                        .table(region));
    }
}
