package dev.extant.math.groebner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.algebra.ModulePresentation;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.MemoryResolution;
import dev.extant.math.resolution.Region;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Over a polynomial ring bidegrees are skipped by proofs of their own, which must change no byte. */
class PolynomialRingsTest {
    static Stream<Arguments> seeds() {
        return IntStream.of(2, 3, 32003, 0)
                .boxed()
                .flatMap(p -> IntStream.range(0, p == 0 ? 10 : 50).mapToObj(seed -> Arguments.of(p, seed)));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void skippedBidegreesAreEmpty(int characteristic, int seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L + characteristic);
        String letters = List.of("x y z", "w x y z", "v w x y z", "x y:2 z w:3").get(random.nextInt(4));
        String generators =
                List.of("a:0", "a:0", "a:-1", "a:0 b:1", "a:0 b:0 c:4").get(random.nextInt(5));
        Example ring = ring(characteristic, letters).module(generators);
        List<ModuleElement> relations = new ArrayList<>();
        for (int i = 1 + random.nextInt(7); i > 0; i--) {
            relations.add(RandomExamples.element(ring, 1 + random.nextInt(3), random));
        }
        relations.removeIf(ModuleElement::isZero);
        ModulePresentation module = new ModulePresentation(ring.module().generators(), relations);
        Region region = Region.through(10);

        GroebnerEngine engine = new Example(ring.algebra(), module).engine();
        MemoryResolution stepwise =
                MemoryResolution.of(engine, new Region(8, 1 + random.nextInt(4), random.nextInt(5)));

        // A needless relation hides that the ring is a polynomial ring.
        GroebnerEngine plain =
                new Example(ring(characteristic, letters, "z*x*y-y*x*z").algebra(), module).engine();
        List<GeneratorBlock> expected = MemoryResolution.of(plain, region).allBlocks();
        assertThat(MemoryResolution.of(engine, region).allBlocks()).isEqualTo(expected);
        assertThat(stepwise.extendAfresh(region).allBlocks()).isEqualTo(expected);
    }

    @Test
    void theTwistedCubicIsResolvedInAllDegreesAtOnce() {
        Example cubic = ring(32003, "w x y z").module("m:0", "w*y-x*x", "w*z-x*y", "x*z-y*y");
        Region region = Region.through(2000);

        assertThat(MemoryResolution.of(cubic.engine(), region).table(region))
                .containsExactly(List.of(0, 0, 1), List.of(1, 2, 3), List.of(2, 3, 2));
    }

    /** For six degrees all leads lie in one component, and the one syzygy comes later still. It is the minors. */
    @ParameterizedTest
    @ValueSource(ints = {2, 32003, 0})
    void aLateSyzygyHoldsInTheComponentsThatWereLeftOut(int characteristic) {
        Example ring = ring(characteristic, "x y z", "z*x*y-y*x*z");
        GroebnerEngine engine = ring.module("a:0 b:0", "z^6*a+x^6*b", "x^6*a+y^6*b", "y^6*a+z^6*b")
                .engine();
        Region region = Region.through(24);

        MemoryResolution resolution = MemoryResolution.of(engine, region);

        assertThat(resolution.table(region)).containsExactly(List.of(0, 0, 2), List.of(1, 6, 3), List.of(2, 18, 1));
        ModuleElement minors = ring.module("e f g").element("z^6*x^6*e-y^12*e+y^6*x^6*f-z^12*f+z^6*y^6*g-x^12*g");
        assertThat(engine.decode(resolution.blocks(2).get(0)).get(0).terms())
                .containsExactlyInAnyOrderElementsOf(minors.terms());
    }

    private static Example ring(int characteristic, String letters, String... more) {
        List<String> names =
                Example.of(characteristic, letters).algebra().letters().names();
        List<String> relations = new ArrayList<>(List.of(more));
        for (int i = 0; i < names.size(); i++) {
            for (String other : names.subList(0, i)) {
                relations.add("%s*%s-%2$s*%1$s".formatted(names.get(i), other));
            }
        }
        return Example.of(characteristic, letters, relations.toArray(String[]::new));
    }
}
