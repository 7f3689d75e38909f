package dev.extant.math.tuned;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.math.linear.packed.SparseMap;
import dev.extant.math.resolution.Engine;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.MemoryResolution;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.work.Workspace;
import dev.extant.math.steenrod.Profile;
import dev.extant.math.steenrod.module.TableModule;
import dev.extant.math.tuned.basis.LetterTables;
import dev.extant.math.tuned.basis.Letters;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Working state is rebuilt in whatever order the threads ask for it, and no order may show in a result. */
class ResumptionTest {
    private static final int[] PRIMES = {2, 3, 5};
    private static final int[] DEGREES = {62, 130, 300};
    private static final Map<Integer, List<GeneratorBlock>> UNDISTURBED = new HashMap<>();

    private static LetterTables tables() {
        return new LetterTables(Letters.of(Profile.whole(2)), new Workspace());
    }

    private static List<Set<Integer>> images(SparseMap map) {
        return IntStream.range(0, map.sources())
                .mapToObj(source -> {
                    Set<Integer> image = new HashSet<>();
                    map.forEach(source, (target, c) -> image.add(target));
                    return image;
                })
                .toList();
    }

    private static SparseMap onNewThread(LetterTables tables, int letter, int n) {
        return CompletableFuture.supplyAsync(() -> tables.times(letter, n), task -> new Thread(task).start())
                .join();
    }

    @Test
    void aNewThreadMakesATableFromThoseOfAnother() {
        LetterTables tables = tables();
        onNewThread(tables, 1, 4);
        assertThat(images(onNewThread(tables, 2, 5))).isEqualTo(images(tables().times(2, 5)));
    }

    @Property(tries = 10)
    void tablesMayBeAskedForInAnyOrder(@ForAll long seed) {
        Random random = new Random(seed);
        LetterTables shared = tables();
        LetterTables alone = tables();
        for (int i = 0; i < 30; i++) {
            int letter = random.nextInt(10);
            int n = random.nextInt(40);
            assertThat(images(onNewThread(shared, letter, n))).isEqualTo(images(alone.times(letter, n)));
        }
    }

    @Property(tries = 24)
    void aResolutionGoesOnFromAnyFrontierOnAnyNumberOfThreads(@ForAll long seed) {
        Random random = new Random(seed);
        int which = random.nextInt(PRIMES.length);
        int k = DEGREES[which];
        Engine engine = new TunedEngine(Profile.whole(PRIMES[which]), TableModule.groundField(PRIMES[which]));
        MemoryResolution resolution = new MemoryResolution(engine, 1 + random.nextInt(8));
        for (int step = 0; step < 4; step++) {
            resolution.extendAfresh(new Region(random.nextInt(k), random.nextInt(20), random.nextInt(k)));
        }
        assertThat(resolution.extendAfresh(Region.through(k)).allBlocks())
                .isEqualTo(UNDISTURBED.computeIfAbsent(
                        which,
                        key -> MemoryResolution.of(engine, Region.through(k)).allBlocks()));
    }
}
