package dev.extant.math.steenrod;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.extant.math.algebra.InvalidInputException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SteenrodAlgebraTest {
    @Test
    void finiteAlgebrasHaveTheirKnownDimensions() {
        assertThat(dimension(SteenrodAlgebra.a(2, 0))).isEqualTo(2);
        assertThat(dimension(SteenrodAlgebra.a(2, 1))).isEqualTo(8);
        assertThat(dimension(SteenrodAlgebra.a(2, 2))).isEqualTo(64);
        assertThat(dimension(SteenrodAlgebra.a(2, 3))).isEqualTo(1024);
        assertThat(dimension(SteenrodAlgebra.e(2, 2))).isEqualTo(8);
        assertThat(dimension(SteenrodAlgebra.a(3, 0))).isEqualTo(2);
        assertThat(dimension(SteenrodAlgebra.a(3, 1))).isEqualTo(12);
        assertThat(dimension(SteenrodAlgebra.a(3, 2))).isEqualTo(8 * 27);
        assertThat(dimension(SteenrodAlgebra.e(5, 1))).isEqualTo(4);
    }

    private static int dimension(SteenrodAlgebra algebra) {
        return IntStream.range(-1, 100).map(t -> algebra.basis(t).size()).sum();
    }

    @Test
    void generatorsHaveTheirUsualNames() {
        assertThat(names(SteenrodAlgebra.whole(2))).containsExactly("Sq1", "Sq2", "Sq4", "Sq8", "Sq16", "Sq32");
        assertThat(names(SteenrodAlgebra.whole(3))).containsExactly("b", "P1", "P3", "P9");
        assertThat(names(SteenrodAlgebra.whole(Integer.MAX_VALUE))).containsExactly("b");
        assertThat(names(SteenrodAlgebra.a(2, 2))).containsExactly("Sq1", "Sq2", "Sq4");
        assertThat(names(SteenrodAlgebra.e(2, 2))).containsExactly("Sq1", "Q1", "Q2");
        assertThat(names(SteenrodAlgebra.e(3, 2))).containsExactly("b", "Q1", "Q2");
        assertThat(names(RandomModules.profile(2, List.of(1, 2, 1, 0), false))).containsExactly("Sq1", "Q1", "Sq(0,2)");
    }

    private static List<String> names(SteenrodAlgebra algebra) {
        return algebra.generators(50).stream()
                .map(SteenrodAlgebra.Generator::name)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("dev.extant.math.steenrod.RandomModules#algebras")
    void generatorsAreABasisOfTheIndecomposables(SteenrodAlgebra algebra) {
        FreeModule free = new FreeModule(algebra, List.of(0));
        for (int t = 1; t <= 4 * RandomModules.scale(algebra); t++) {
            Span span = new Span(algebra.p());
            for (SteenrodAlgebra.Generator generator : algebra.generators(t)) {
                int rank = span.rank();
                for (MilnorMonomial right : algebra.basis(t - generator.degree())) {
                    SteenrodVector vector = new SteenrodVector(List.of(new SteenrodVector.Term(1, right, 0)));
                    span.add(free.product(generator.operation(), vector, t));
                }
                if (generator.degree() == t) {
                    assertThat(span.rank()).as("%s is needed", generator).isEqualTo(rank + 1);
                }
            }
            assertThat(span.rank()).isEqualTo(algebra.basis(t).size());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aProfileIsAcceptedExactlyIfProductsStayWithinIt(int p) {
        Random random = new Random(p);
        int accepted = 0;
        for (int round = 0; round < 150; round++) {
            Profile profile = new Profile(
                    p,
                    List.of(random.nextInt(3), random.nextInt(3), random.nextInt(2), random.nextInt(4) / 3),
                    List.of(random.nextBoolean(), random.nextBoolean(), random.nextBoolean(), random.nextBoolean()));
            Throwable refusal = catchThrowable(() -> SteenrodAlgebra.of(profile));
            assertThat(refusal == null).as("%s", profile).isEqualTo(isClosed(profile));
            accepted += refusal == null ? 1 : 0;
        }
        assertThat(accepted).isBetween(15, 135);
    }

    private static boolean isClosed(Profile profile) {
        int p = profile.p();
        List<SteenrodElement> factors = SteenrodAlgebra.whole(p).factors(p == 2 ? 70 : 800).stream()
                .filter(factor -> allows(profile, factor))
                .map(factor -> SteenrodElement.of(p, factor))
                .toList();
        return factors.stream()
                .flatMap(left -> factors.stream().map(left::times))
                .map(SteenrodElement::terms)
                .map(Map::keySet)
                .allMatch(terms -> terms.stream().allMatch(term -> allows(profile, term)));
    }

    private static boolean allows(Profile profile, MilnorMonomial monomial) {
        return IntStream.range(0, 20)
                .allMatch(k -> (profile.hasQ(k) || (monomial.exterior() >> k & 1) == 0)
                        && monomial.exponent(k + 1) < Math.pow(profile.p(), profile.height(k + 1)));
    }

    @Test
    void refusalsSayWhy() {
        assertThatThrownBy(() -> RandomModules.profile(2, List.of(2, 0), false))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("holds P^1_1 and P^0_1 but not P^0_2");
        assertThatThrownBy(() -> RandomModules.profile(3, List.of(1, 0), true, false))
                .hasMessageContaining("holds P^0_1 and Q_0 but not Q_1");
        assertThatThrownBy(() -> SteenrodAlgebra.whole(4)).hasMessageContaining("4, which is not a prime");
        assertThatThrownBy(() -> SteenrodAlgebra.a(2, 1000)).hasMessageContaining("not 1000");
        assertThatThrownBy(() -> RandomModules.profile(2, List.of(-1), false)).hasMessageContaining("negative");
    }
}
