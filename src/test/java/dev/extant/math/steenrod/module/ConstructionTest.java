package dev.extant.math.steenrod.module;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.math.resolution.MemoryResolution;
import dev.extant.math.resolution.Region;
import dev.extant.math.steenrod.CellList;
import dev.extant.math.steenrod.MilnorMonomial;
import dev.extant.math.steenrod.MilnorProduct;
import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.math.steenrod.SteenrodModule;
import dev.extant.math.steenrod.SteenrodVector;
import dev.extant.math.steenrod.words.PresentedSteenrodEngine;
import dev.extant.math.tuned.TunedEngine;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ConstructionTest {
    static Stream<Arguments> modules() {
        return Stream.of(2, 3, 5).flatMap(p -> {
            int q = p == 2 ? 2 : 2 * p - 2;
            Construction moore = Complexes.cone(p, 1);
            Construction stunted = ProjectiveSpace.of(p, p == 2 ? 1 : 2, -3, OptionalInt.of(2 * p + 3));
            Construction odd = moore.shift(1).tensor(stunted).tensor(moore.plus(Complexes.cone(p, q)));
            return Stream.of(
                            stunted,
                            ProjectiveSpace.of(p, 4, -2, OptionalInt.empty()),
                            odd,
                            odd.dual(),
                            HopfQuotient.of(SteenrodAlgebra.a(p, 0)).tensor(moore),
                            HopfQuotient.of(SteenrodAlgebra.e(p, 1)))
                    .map(module -> Arguments.of(p, module));
        });
    }

    @ParameterizedTest
    @MethodSource("modules")
    void operationsComposeByMilnorsFormula(int p, Construction module) {
        SteenrodAlgebra algebra = SteenrodAlgebra.whole(p);
        int span = p == 2 ? 12 : 2 * p * p + 4;
        CellList list = new CellList(module, p, module.bottomDegree() + 2 * span);
        int nonZero = 0;
        for (int cell = 0;
                cell < list.cells().size() && list.cells().degree(cell) <= module.bottomDegree() + span;
                cell++) {
            for (MilnorMonomial a : operations(algebra, span)) {
                for (MilnorMonomial b : operations(algebra, span - a.degree(p))) {
                    List<SteenrodVector.Term> composed = new ArrayList<>();
                    list.act(b, cell).forEach((middle, c) -> composed.add(new SteenrodVector.Term(c, a, middle)));
                    List<SteenrodVector.Term> product = new ArrayList<>();
                    int source = cell;
                    MilnorProduct.multiply(p, a, b, (term, c) -> product.add(new SteenrodVector.Term(c, term, source)));
                    SteenrodVector value = list.value(new SteenrodVector(composed));
                    assertThat(value)
                            .as("%s after %s on %s", a, b, cell)
                            .isEqualTo(list.value(new SteenrodVector(product)));
                    nonZero += value.terms().size();
                }
            }
        }
        assertThat(nonZero).isPositive();
    }

    private static List<MilnorMonomial> operations(SteenrodAlgebra algebra, int top) {
        return IntStream.rangeClosed(1, top)
                .boxed()
                .flatMap(degree -> algebra.basis(degree).stream())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"2, 1, 30", "2, 2, 36", "3, 1, 60"})
    void aQuotientHasTheExtOfItsSubalgebra(int p, int n, int k) {
        for (SteenrodAlgebra sub : List.of(SteenrodAlgebra.a(p, n), SteenrodAlgebra.e(p, n))) {
            assertThat(table(SteenrodAlgebra.whole(p), HopfQuotient.of(sub), k))
                    .isEqualTo(table(sub, TableModule.groundField(p), k));
        }
    }

    @Test
    void theEnginesAgreeOnAnInfiniteModule() {
        SteenrodAlgebra algebra = SteenrodAlgebra.whole(2);
        Construction space = ProjectiveSpace.of(2, 1, -2, OptionalInt.empty());
        Region region = Region.through(44);
        assertThat(table(algebra, space, 44))
                .isEqualTo(MemoryResolution.of(new PresentedSteenrodEngine(algebra, space), region)
                        .table(region));
    }

    private static List<List<Integer>> table(SteenrodAlgebra algebra, SteenrodModule module, int k) {
        return MemoryResolution.of(new TunedEngine(algebra.profile(), module), Region.through(k))
                .table(Region.through(k));
    }
}
