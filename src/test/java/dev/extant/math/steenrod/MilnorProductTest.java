package dev.extant.math.steenrod;

import static dev.extant.math.steenrod.Operations.power;
import static dev.extant.math.steenrod.Operations.q;
import static dev.extant.math.steenrod.Operations.sq;
import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.math.linear.Residues;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MilnorProductTest {
    @Test
    void operationsActOnTheLeft() {
        assertThat(sq(2).times(sq(1))).isEqualTo(sq(3).plus(sq(0, 1)));
        assertThat(sq(1).times(sq(2))).isEqualTo(sq(3));
        assertThat(sq(2).times(sq(2))).isEqualTo(sq(1, 1));
        assertThat(power(3, 1).times(power(3, 1))).isEqualTo(power(3, 2).scale(-1));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 5, 7})
    void theMilnorPrimitivesAreCommutatorsAndAnticommute(int p) {
        for (int k = 0; k < 4; k++) {
            SteenrodElement operation = power(p, (int) Math.pow(p, p == 2 ? k + 1 : k));
            assertThat(operation.times(q(p, k)).plus(q(p, k).times(operation).scale(-1)))
                    .isEqualTo(q(p, k + 1));
            for (int j = 0; j <= k; j++) {
                assertThat(q(p, k).times(q(p, j)))
                        .isEqualTo(q(p, j).times(q(p, k)).scale(-1));
                assertThat(q(p, k).times(q(p, j)).isZero()).isEqualTo(j == k);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("dev.extant.math.steenrod.RandomModules#algebras")
    void productsAreAssociativeAndStayInTheAlgebra(SteenrodAlgebra algebra) {
        Random random = new Random(1);
        int range = 3 * RandomModules.scale(algebra);
        for (int round = 0; round < 50 * (algebra.p() - 1) * (algebra.p() - 1); round++) {
            SteenrodElement a = RandomModules.element(algebra, random.nextInt(range), random);
            SteenrodElement b = RandomModules.element(algebra, random.nextInt(range), random);
            SteenrodElement c = RandomModules.element(algebra, random.nextInt(range), random);
            assertThat(a.times(b).times(c)).isEqualTo(a.times(b.times(c)));
            assertThat(algebra.contains(a.times(b))).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 5, 32003, Integer.MAX_VALUE})
    void binomialsAgreeWithExactOnes(int p) {
        for (int n = 0; n < 60; n++) {
            BigInteger exact = BigInteger.ONE;
            for (int k = 0; k <= n + 1; k++) {
                assertThat(Residues.binomial(n, k, p))
                        .isEqualTo(exact.mod(BigInteger.valueOf(p)).intValue());
                exact = exact.multiply(BigInteger.valueOf(n - k)).divide(BigInteger.valueOf(k + 1));
            }
        }
    }
}
