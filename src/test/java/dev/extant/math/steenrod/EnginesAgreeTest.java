package dev.extant.math.steenrod;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.math.resolution.Engine;
import dev.extant.math.resolution.MemoryResolution;
import dev.extant.math.resolution.Region;
import dev.extant.math.steenrod.tuned.TunedEngine;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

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
}
