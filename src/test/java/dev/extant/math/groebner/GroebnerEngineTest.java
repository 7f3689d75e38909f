package dev.extant.math.groebner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.extant.math.algebra.WordOrder;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.MemoryLimitException;
import dev.extant.math.resolution.MemoryResolution;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.Resolver;
import dev.extant.math.resolution.SteenrodBasis;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class GroebnerEngineTest {
    private static final Example FOMIN_KIRILLOV = Example.of(
            32003,
            "a b c d e f",
            ("a^2, b^2, c^2, d^2, e^2, f^2, a*f - f*a, b*e - e*b, c*d - d*c,"
                            + "a*d - d*b - b*a, d*a - b*d - a*b, a*e - e*c - c*a, e*a - c*e - a*c,"
                            + "b*f - f*c - c*b, f*b - c*f - b*c, d*f - f*e - e*d, f*d - e*f - d*e")
                    .split(",", -1));

    private static String table(Example example, int k) {
        return MemoryResolution.of(example.engine(), Region.through(k))
                .table(Region.through(k))
                .toString()
                .replace(" ", "");
    }

    private static MemoryResolution within(long bytes, GroebnerEngine engine) {
        return new MemoryResolution(engine, 2) {
            @Override
            public long memoryLimit() {
                return bytes;
            }
        };
    }

    @Test
    void resolvesTheFominKirillovAlgebra() {
        assertThat(table(FOMIN_KIRILLOV, 7))
                .isEqualTo("[[0,0,1],[1,1,6],[2,2,17],[3,3,30],[4,4,38],[4,6,8],[5,5,42],[5,7,30],[6,6,45],[7,7,48]]");
    }

    @Test
    void findsKostantsCohomologyOfTheUpperTriangularMatrices() {
        Example serre = Example.of(
                0,
                "x y z",
                "x*z - z*x",
                "x^2*y - 2*x*y*x + y*x^2",
                "y^2*x - 2*y*x*y + x*y^2",
                "y^2*z - 2*y*z*y + z*y^2",
                "z^2*y - 2*z*y*z + y*z^2");
        assertThat(table(serre, 12))
                .isEqualTo(
                        "[[0,0,1],[1,1,3],[2,2,1],[2,3,4],[3,4,2],[3,5,2],[3,6,2],[4,7,4],[4,8,1],[5,9,3],[6,10,1]]");
    }

    @Test
    void resolvesAQuadraticAlgebraThatIsNotKoszul() {
        assertThat(table(Example.of(32003, "x y z", "x*y", "y*z + x^2", "z*x - y^2 + x*z"), 8))
                .isEqualTo("[[0,0,1],[1,1,3],[2,2,3],[3,4,2],[3,5,2],[3,6,1],[3,7,2],[4,5,2],[4,6,4],[4,7,3],[4,8,5],"
                        + "[5,7,4],[5,8,6],[6,8,2]]");
    }

    @Test
    void resolvesASklyaninAlgebraExactly() {
        Example sklyanin = Example.of(0, "x y z", "y*z + 2*z*y + 3*x^2", "z*x + 2*x*z + 3*y^2", "x*y + 2*y*x + 3*z^2");
        assertThat(table(sklyanin, 13)).isEqualTo("[[0,0,1],[1,1,3],[2,2,3],[3,3,1]]");
    }

    @Test
    void minimisesAPresentation() {
        Example module = Example.of(0, "x y", "y*x - x*y - x^2")
                .module(
                        "a:0 b:1 c:1 d:2",
                        "b - x*a - 1/2*c",
                        "d - y*b + x*c",
                        "x*d",
                        "y*c - x^2*a",
                        "x*y*c - x^3*a",
                        "y^3*a");
        assertThat(table(module, 9)).isEqualTo("[[0,0,1],[0,1,1],[1,2,1],[1,3,2],[2,7,1]]");
    }

    @Test
    void resolvesTheZeroModuleByNothing() {
        Example algebra = Example.of(3, "x y", "x^2");
        assertThat(table(algebra.module("a:0 b:0", "a + b", "a - b"), 6)).isEqualTo("[]");
        assertThat(table(algebra.module(""), 6)).isEqualTo("[]");
        assertThat(table(Example.of(0, ""), 6)).isEqualTo("[[0,0,1]]");
    }

    @Test
    void isNotMisledByAnUnluckyPrime() {
        int one = ModularShadow.PRIME + 1;
        assertThat(table(Example.of(0, "x y", "x*y - y*x", "x*y - " + one + "*y*x"), 4))
                .isEqualTo("[[0,0,1],[1,1,2],[2,2,2],[3,3,2],[4,4,2]]");
        Example plane = Example.of(0, "x y", "x*y - y*x");
        assertThat(table(plane.module("a:0", "x*a + y*a", "x*a + " + one + "*y*a"), 4))
                .isEqualTo("[[0,0,1],[1,1,2],[2,2,1]]");
        // Here a coefficient has no value modulo the prime.
        assertThat(table(Example.of(0, "x y", "x*y - 1/" + ModularShadow.PRIME + "*y*x"), 4))
                .isEqualTo("[[0,0,1],[1,1,2],[2,2,1]]");
    }

    @Test
    void holdsLittleOnceTheResolutionHasEnded() {
        GroebnerEngine engine =
                Example.of(0, "x y z w", "x*y - y*x", "x*z - z*x", "y*z - z*y").engine();
        Region region = Region.through(1000);
        assertThat(within(1 << 20, engine).extendAfresh(region).table(region))
                .isEqualTo(List.of(List.of(0, 0, 1), List.of(1, 1, 4), List.of(2, 2, 3), List.of(3, 3, 1)));
    }

    @Test
    void worksInDegreesTooLargeToList() {
        Example module = Example.of(5, "x y", "x*y*x - y*x*y").module("a:0", "x^20*y^20*a");
        assertThat(table(module, 42)).isEqualTo("[[0,0,1],[1,40,1]]");
    }

    @Test
    void worksInDegreesTooLargeForAMachineWord() {
        assertThat(table(Example.of(2, "x y").module("a:0", "x^70*a"), 70)).isEqualTo("[[0,0,1],[1,70,1]]");
    }

    @Test
    void stopsAtTheMemoryLimitAndKeepsWhatItFound() {
        GroebnerEngine engine = Example.of(2, "x y z", "x^2,x*y,x*z,y*x,y^2,y*z,z*x,z*y,z^2".split(",", -1))
                .engine();
        MemoryResolution resolution = within(2 << 20, engine);
        assertThatThrownBy(() -> resolution.extendAfresh(Region.through(30))).isInstanceOf(MemoryLimitException.class);
        assertThat(resolution.frontier().covers(Region.through(5))).isTrue();
        assertThat(resolution.degrees(5)).hasSize(243);
    }

    @Test
    void givesTheSameBytesOnAnyThreadsAndWithTrimmedCaches() {
        GroebnerEngine engine = FOMIN_KIRILLOV.engine();
        MemoryResolution alone = new MemoryResolution(engine, 1);
        Resolver resolver = engine.resume(alone.snapshot());
        resolver.extend(Region.through(10), alone);

        assertThat(new MemoryResolution(engine, 4)
                        .extendAfresh(Region.through(10))
                        .allBlocks())
                .isEqualTo(alone.allBlocks());
        assertThat(within(resolver.retainedBytes(), engine)
                        .extendAfresh(Region.through(10))
                        .allBlocks())
                .isEqualTo(alone.allBlocks());
    }

    @Test
    void goesOnAfterBeingCancelled() {
        GroebnerEngine engine = FOMIN_KIRILLOV.engine();
        AtomicInteger checkpoints = new AtomicInteger();
        MemoryResolution resolution = new MemoryResolution(engine, 2) {
            @Override
            public void checkpoint() {
                if (checkpoints.incrementAndGet() == 1500) {
                    throw new CancellationException();
                }
            }
        };
        assertThatThrownBy(() -> resolution.extendAfresh(Region.through(8))).isInstanceOf(CancellationException.class);
        assertThat(resolution.extendAfresh(Region.through(8)).allBlocks())
                .isEqualTo(MemoryResolution.of(engine, Region.through(8)).allBlocks());
    }

    @Test
    void writesTheSameDifferentialsForEitherOrder() {
        for (WordOrder order : WordOrder.values()) {
            MemoryResolution resolution = MemoryResolution.of(
                    Example.of(0, "x y", "x*y - 1/2*y*x").ordered(order).engine(), Region.through(3));
            assertThat(resolution.differentials(0, SteenrodBasis.MILNOR)).containsExactly("1");
            assertThat(resolution.differentials(1, SteenrodBasis.MILNOR)).containsExactly("x*g0_0", "y*g0_0");
            assertThat(resolution.differentials(2, SteenrodBasis.MILNOR)).containsExactly("x*g1_1 - 1/2*y*g1_0");
        }
    }

    @Test
    void keepsItsStoredFormat() {
        for (var stored : List.of(
                List.of("2", "0102" + "0101000100" + "0101010101"),
                List.of("7", "0102" + "010100010002" + "010101010104"),
                List.of("0", "0102" + "01010001000201" + "01010101010103"))) {
            Example plane = Example.of(Integer.parseInt(stored.get(0)), "x y", "x*y - 1/3*y*x");
            GeneratorBlock block = MemoryResolution.of(plane.engine(), Region.through(2))
                    .blocks(2)
                    .get(0);
            assertThat(HexFormat.of().formatHex(block.differentials())).isEqualTo(stored.get(1));
        }
    }

    @Test
    void storesLargeFractions() {
        String fraction = "1" + "0".repeat(40) + "/" + "7".repeat(30);
        MemoryResolution resolution = MemoryResolution.of(
                Example.of(0, "x y", "x*y - " + fraction + "*y*x").engine(), Region.through(2));
        assertThat(resolution.differentials(2, SteenrodBasis.MILNOR))
                .containsExactly("x*g1_1 - " + fraction + "*y*g1_0");
    }

    @Test
    void refusesDamagedBytes() {
        GroebnerEngine engine = Example.of(7, "x y", "x*y - y*x").engine();
        byte[] bytes =
                MemoryResolution.of(engine, Region.through(2)).blocks(2).get(0).differentials();
        assertThatThrownBy(() -> engine.decode(new GeneratorBlock(2, 2, 0, 1, Arrays.copyOf(bytes, bytes.length - 1))))
                .hasMessageContaining("damaged");
        assertThatThrownBy(() -> engine.decode(new GeneratorBlock(2, 2, 0, 1, new byte[] {2})))
                .hasMessageContaining("version 2");
    }
}
