package dev.extant.math.groebner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.math.resolution.MemoryResolution;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.Resolver;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RandomResolutionsTest {
    static Stream<Arguments> seeds() {
        return IntStream.of(2, 3, Integer.MAX_VALUE, 0)
                .boxed()
                .flatMap(p -> IntStream.range(0, 20).mapToObj(seed -> Arguments.of(p, seed)));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void areProvedAndAgreeWithPlainLinearAlgebra(int characteristic, int seed) {
        Example example = RandomExamples.of(characteristic, seed);
        int k = example.engine().bottomDegree() + RandomExamples.reach(example);
        MemoryResolution resolution = MemoryResolution.of(example.engine(), Region.through(k));

        PlainResolution plain = new PlainResolution(example, k);
        plain.prove(resolution);
        assertThat(resolution.table(Region.through(k))).isEqualTo(plain.table());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void haveTheSameBytesAfterAnyExtensionsAndRestarts(int characteristic, int seed) {
        Example example = RandomExamples.of(characteristic, seed);
        GroebnerEngine engine = example.engine();
        int bottom = engine.bottomDegree();
        int reach = RandomExamples.reach(example) + 2;
        Random random = new Random(seed);
        MemoryResolution stepwise = new MemoryResolution(engine, 3);
        Resolver resolver = engine.resume(stepwise.snapshot());
        for (int step = 0; step < 5; step++) {
            Region region = new Region(
                    bottom + random.nextInt(reach + 1),
                    random.nextBoolean() ? null : random.nextInt(5),
                    random.nextBoolean() ? null : bottom + random.nextInt(4));
            resolver = random.nextBoolean() ? resolver : engine.resume(stepwise.snapshot());
            resolver.extend(region, stepwise);
            assertThat(stepwise.frontier().covers(region)).isTrue();
            assertThat(resolver.frontier()).isEqualTo(stepwise.frontier());
        }
        resolver.extend(Region.through(bottom + reach), stepwise);

        MemoryResolution inOneGo = new MemoryResolution(engine, 1).extendAfresh(Region.through(bottom + reach));
        assertThat(stepwise.allBlocks()).isEqualTo(inOneGo.allBlocks());
    }
}
