package dev.extant.math.steenrod;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.extant.math.steenrod.module.TableModule;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The prover on resolutions of F_2 through degree 2, written out. */
class ResolutionProverTest {
    private static void prove(int[] firstDegrees, List<String> first, int[] secondDegrees, List<String> second) {
        List<int[]> degrees = List.of(new int[] {0}, firstDegrees, secondDegrees, new int[0]);
        List<List<String>> differentials = List.of(List.of("1"), first, second, List.of());
        ResolutionProver.prove(
                SteenrodAlgebra.whole(2), TableModule.groundField(2), degrees::get, differentials::get, 2);
    }

    private static final List<String> FIRST = List.of("Sq(1)*g0_0", "Sq(2)*g0_0");

    @Test
    void acceptsATrueResolution() {
        assertThatCode(() -> prove(new int[] {1, 2}, FIRST, new int[] {2}, List.of("Sq(1)*g1_0")))
                .doesNotThrowAnyException();
    }

    @Test
    void findsAMissingGenerator() {
        assertThatThrownBy(() -> prove(new int[] {1, 2}, FIRST, new int[0], List.of()))
                .hasMessageContaining("not exact: d_2");
    }

    @Test
    void findsAUnitCoefficient() {
        assertThatThrownBy(() -> prove(new int[] {1, 2}, FIRST, new int[] {2}, List.of("Sq(1)*g1_0 + g1_1")))
                .hasMessageContaining("d_2 is minimal");
    }

    @Test
    void findsADifferentialThatIsNoCycle() {
        List<int[]> degrees = List.of(new int[] {0}, new int[] {1, 2}, new int[] {2, 3}, new int[0], new int[0]);
        List<List<String>> differentials =
                List.of(List.of("1"), FIRST, List.of("Sq(1)*g1_0", "Sq(2)*g1_0"), List.of(), List.of());
        assertThatThrownBy(() -> ResolutionProver.prove(
                        SteenrodAlgebra.whole(2), TableModule.groundField(2), degrees::get, differentials::get, 3))
                .hasMessageContaining("d(d(g2_1)) is zero");
    }
}
