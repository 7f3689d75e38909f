package dev.extant.math.tuned;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.extant.math.resolution.Engine;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.MemoryLimitException;
import dev.extant.math.resolution.MemoryResolution;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.Resolver;
import dev.extant.math.resolution.SpreadableEngine;
import dev.extant.math.resolution.StoredResolution;
import dev.extant.math.steenrod.Profile;
import dev.extant.math.steenrod.RandomModules;
import dev.extant.math.steenrod.ResolutionProver;
import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.math.steenrod.SteenrodModule;
import dev.extant.math.steenrod.module.Complexes;
import dev.extant.math.steenrod.module.ProjectiveSpace;
import dev.extant.math.steenrod.module.TableModule;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TunedEngineTest {
    private static Engine sphere(int p) {
        return new TunedEngine(Profile.whole(p), TableModule.groundField(p));
    }

    /** Each reaches degrees where it works modulo a subalgebra. */
    static Stream<Arguments> cases() {
        SteenrodAlgebra whole = SteenrodAlgebra.whole(2);
        SteenrodAlgebra a2 = SteenrodAlgebra.a(2, 2);
        return Stream.of(
                Arguments.of(sphere(2), 76),
                Arguments.of(sphere(3), 150),
                Arguments.of(new TunedEngine(whole.profile(), ProjectiveSpace.of(2, 1, 1, OptionalInt.empty())), 66),
                Arguments.of(sphere(5), 330),
                Arguments.of(new TunedEngine(a2.profile(), TableModule.groundField(2)), 70),
                Arguments.of(new TunedEngine(whole.profile(), RandomModules.table(whole, 1)), 46),
                Arguments.of(new TunedEngine(whole.profile(), RandomModules.presented(whole, 3)), 40));
    }

    @Test
    void theFirstTwoLinesOfTheSphereAreAdams() {
        Region region = new Region(100, 2, null);
        List<List<Integer>> table = MemoryResolution.of(sphere(2), region).table(region);
        assertThat(table).allMatch(group -> group.get(2) == 1);
        assertThat(table.stream().filter(group -> group.get(0) == 1).map(group -> group.get(1)))
                .containsExactly(1, 2, 4, 8, 16, 32, 64);
        // h_i·h_j, except for neighbours.
        assertThat(table.stream().filter(group -> group.get(0) == 2).map(group -> group.get(1)))
                .containsExactly(2, 4, 5, 8, 9, 10, 16, 17, 18, 20, 32, 33, 34, 36, 40, 64, 65, 66, 68, 72, 80);
    }

    @Test
    void liftedDifferentialsAreProvedInTheMilnorBasis() {
        ResolutionProver.prove(
                SteenrodAlgebra.whole(2),
                TableModule.groundField(2),
                MemoryResolution.of(sphere(2), Region.through(42)),
                42);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theBytesDependOnNeitherThreadsNorTheRoute(Engine engine, int k) {
        Region region = Region.through(k);
        List<GeneratorBlock> expected =
                new MemoryResolution(engine, 1).extendAfresh(region).allBlocks();
        assertThat(new MemoryResolution(engine, 5).extendAfresh(region).allBlocks())
                .isEqualTo(expected);

        List<Region> route =
                List.of(new Region(k / 2, 3, null), new Region(k, null, k / 2), new Region(k - 3, 6, null), region);
        MemoryResolution restarted = new MemoryResolution(engine, 2);
        MemoryResolution kept = new MemoryResolution(engine, 2);
        Resolver resolver = engine.resume(kept.snapshot());
        for (Region step : route) {
            restarted.extendAfresh(step);
            resolver.extend(step, kept);
        }
        assertThat(restarted.allBlocks()).isEqualTo(expected);
        assertThat(kept.allBlocks()).isEqualTo(expected);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void rangesThatTrailEachOtherGiveTheSameBytes(SpreadableEngine engine, int k) {
        for (Region region : List.of(Region.through(k), new Region(null, 9, k / 2))) {
            MemoryResolution shared = new MemoryResolution(engine, 2);
            int last = region.lastFiltration(engine.bottomDegree());
            StoredResolution start = shared.snapshot();
            Stream.of(List.of(6, last), List.of(3, 5), List.of(2, 2), List.of(1, 1), List.of(0, 0))
                    .map(range -> CompletableFuture.runAsync(
                            () -> engine.ranges()
                                    .extend(region, range.get(0), range.get(1), start, shared::snapshot, shared),
                            task -> new Thread(task).start()))
                    .toList()
                    .forEach(CompletableFuture::join);
            assertThat(shared.allBlocks())
                    .isEqualTo(MemoryResolution.of(engine, region).allBlocks());
        }
    }

    @Test
    void aRegionComputesNothingOutsideItself() {
        Region region = new Region(null, 7, 40);
        assertThat(MemoryResolution.of(sphere(2), region).allBlocks())
                .isEqualTo(MemoryResolution.of(sphere(2), Region.through(47)).allBlocks().stream()
                        .filter(block -> region.contains(block.s(), block.t()))
                        .toList());
    }

    @Test
    void aTallRegionNeedsOnlyTheMemoryOfItsStems() {
        Region region = new Region(null, 400, 3);
        MemoryResolution resolution = new MemoryResolution(sphere(2), 2) {
            @Override
            public long memoryLimit() {
                return 32 << 20;
            }
        };
        // The tower, h1, h1², and three multiples of h2.
        assertThat(resolution.extendAfresh(region).table(region)).hasSize(401 + 5);
    }

    @Test
    void aCancelledRunIsResumed() {
        AtomicInteger checkpoints = new AtomicInteger();
        MemoryResolution resolution = new MemoryResolution(sphere(2), 2) {
            @Override
            public void checkpoint() {
                if (checkpoints.incrementAndGet() == 3000) {
                    throw new CancellationException();
                }
            }
        };
        Region region = Region.through(70);
        assertThatThrownBy(() -> resolution.extendAfresh(region)).isInstanceOf(CancellationException.class);
        assertThat(resolution.extendAfresh(region).allBlocks())
                .isEqualTo(MemoryResolution.of(sphere(2), region).allBlocks());
    }

    @Test
    void aRunThatOutgrowsItsMemoryKeepsItsPart() {
        MemoryResolution resolution = new MemoryResolution(sphere(2), 2) {
            @Override
            public long memoryLimit() {
                return 64 << 20;
            }
        };
        assertThatThrownBy(() -> resolution.extendAfresh(Region.through(200))).isInstanceOf(MemoryLimitException.class);
        assertThat(resolution.frontier().covers(Region.through(40))).isTrue();
    }

    static Stream<Arguments> thickModules() {
        return Stream.of(
                Arguments.of(2, ProjectiveSpace.of(2, 1, -3, OptionalInt.empty()), 68),
                Arguments.of(2, ProjectiveSpace.of(2, 2, 1, OptionalInt.empty()), 76),
                Arguments.of(2, ProjectiveSpace.of(2, 1, 1, OptionalInt.of(40)).tensor(Complexes.cone(2, 4)), 60),
                Arguments.of(
                        3,
                        ProjectiveSpace.of(3, 2, 1, OptionalInt.empty())
                                .tensor(Complexes.cone(3, 1))
                                .plus(Complexes.sphere(3)),
                        150));
    }

    /** The first format eliminates modulo a subalgebra that is valid. */
    @ParameterizedTest
    @MethodSource("thickModules")
    void perturbationsFindOtherGeneratorsOfTheSameGroups(int p, SteenrodModule module, int k) {
        Engine engine = new TunedEngine(Profile.whole(p), module);
        Region region = Region.through(k);
        MemoryResolution perturbed = MemoryResolution.of(engine, region);
        MemoryResolution plain =
                MemoryResolution.of(engine.continuing("steenrod-letters/1").orElseThrow(), region);
        assertThat(engine.format()).isEqualTo("steenrod-letters/2");
        assertThat(engine.continuing("steenrod-letters/3")).isEmpty();
        assertThat(perturbed.table(region)).isEqualTo(plain.table(region));
        assertThat(perturbed.allBlocks()).isNotEqualTo(plain.allBlocks());
    }

    /** The limit falls once the cut is chosen, so that the estimate proves low. Rows are then held without padding. */
    @ParameterizedTest
    @CsvSource({"2, 120, 64", "3, 240, 40"})
    void aRunThatIsShortOfMemoryHoldsFewerRowsAndGoesOn(int p, int k, int megabytes) {
        AtomicInteger shortages = new AtomicInteger();
        MemoryResolution resolution = new MemoryResolution(sphere(p), 2) {
            @Override
            public long memoryLimit() {
                return (shortages.get() == 0 ? 1000L : megabytes) << 20;
            }

            @Override
            public void requireMemory(long bytes) {
                if (bytes > (long) megabytes << 20) {
                    shortages.incrementAndGet();
                }
                super.requireMemory(bytes);
            }
        };
        Region region = Region.through(k);
        assertThat(resolution.extendAfresh(region).allBlocks())
                .isEqualTo(MemoryResolution.of(sphere(p), region).allBlocks());
        assertThat(shortages).hasPositiveValue();
    }
}
