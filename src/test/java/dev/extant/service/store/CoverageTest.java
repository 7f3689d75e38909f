package dev.extant.service.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.math.resolution.Bidegree;
import dev.extant.math.resolution.Frontier;
import dev.extant.math.resolution.Region;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CoverageTest {
    private static final int FAR = 40;

    @Test
    void oneRegionIsNamedAsItWasAsked() {
        for (Region region : List.of(
                Region.through(20),
                new Region(20, 3, null),
                new Region(null, 4, 9),
                new Region(20, null, 9),
                new Region(12, 8, 9))) {
            assertThat(Coverage.regions(union(0, List.of(region)))).containsExactly(region);
        }
    }

    @Test
    void aUnionIsNamedLargestFirst() {
        List<Region> regions = List.of(Region.through(20), new Region(25, 2, null));
        assertThat(Coverage.regions(union(0, regions))).isEqualTo(regions);
    }

    @Test
    void anOpenQueryMustReachTheBoundsThatItGives() {
        Frontier frontier = union(0, List.of(new Region(20, 5, null)));
        assertThat(Coverage.answering(new Selection(null, null, null, 3, null), frontier))
                .containsExactly(new Selection(null, null, 20, 3, null));
        assertThat(Coverage.answering(new Selection(5, null, null, null, null), frontier))
                .containsExactly(new Selection(5, null, 20, null, null));
        assertThat(Coverage.answering(new Selection(null, null, null, 6, null), frontier))
                .isEmpty();
        assertThat(Coverage.answering(new Selection(6, null, null, null, null), frontier))
                .isEmpty();
        assertThat(Coverage.answering(new Selection(null, null, null, null, 21), frontier))
                .isEmpty();
    }

    @Property(tries = 300)
    void theRegionsOfAFrontierHoldExactlyWhatItDoes(@ForAll long seed) {
        Frontier frontier = randomFrontier(new Random(seed));
        List<Region> regions = Coverage.regions(frontier);
        assertThat(bidegrees(frontier)
                        .filter(at -> regions.stream().anyMatch(region -> region.contains(at.s(), at.t()))))
                .containsExactlyElementsOf(bidegrees(frontier)
                        .filter(at -> frontier.covers(at.s(), at.t()))
                        .toList());
    }

    @Property(tries = 1000)
    void anAnswerClaimsAllThatIsAskedAndStoredAndNothingElse(@ForAll long seed) {
        Random random = new Random(seed);
        Frontier frontier = randomFrontier(random);
        Selection asked = new Selection(
                maybe(random, 6), maybe(random, 12), maybe(random, 14), maybe(random, 8), maybe(random, 10));
        List<Bidegree> selected =
                bidegrees(frontier).filter(at -> holds(asked, at)).toList();
        List<Bidegree> stored =
                selected.stream().filter(at -> frontier.covers(at.s(), at.t())).toList();
        List<Selection> claimed = Coverage.answering(asked, frontier);
        if (asked.enclosingRegion().isPresent()) {
            assertThat(claimed.isEmpty()).isEqualTo(stored.size() < selected.size());
        }
        if (!claimed.isEmpty()) {
            assertThat(bidegrees(frontier)
                            .filter(at -> claimed.stream().anyMatch(region -> holds(region, at)))
                            .toList())
                    .isEqualTo(stored);
        }
    }

    private static boolean holds(Selection selection, Bidegree at) {
        return (selection.s() == null || at.s() == selection.s())
                && (selection.t() == null || at.t() == selection.t())
                && (selection.maxDegree() == null || at.t() <= selection.maxDegree())
                && (selection.maxFiltration() == null || at.s() <= selection.maxFiltration())
                && (selection.maxStem() == null || at.stem() <= selection.maxStem());
    }

    /** Where a generator could lie, to well past every bound drawn here. */
    private static Stream<Bidegree> bidegrees(Frontier frontier) {
        return IntStream.range(0, FAR)
                .boxed()
                .flatMap(s -> IntStream.range(frontier.bottom() + s, FAR).mapToObj(t -> new Bidegree(s, t)));
    }

    private static Frontier randomFrontier(Random random) {
        List<Region> regions = Stream.generate(
                        () -> new Region(random.nextInt(18), maybe(random, 10), maybe(random, 12)))
                .limit(random.nextInt(5))
                .toList();
        return union(random.nextInt(7) - 3, regions);
    }

    private static Integer maybe(Random random, int bound) {
        return random.nextInt(3) == 0 ? random.nextInt(bound) : null;
    }

    private static Frontier union(int bottom, List<Region> regions) {
        List<Integer> degrees = new ArrayList<>();
        for (Region region : regions) {
            for (int s = 0; s <= region.lastFiltration(bottom); s++) {
                if (s == degrees.size()) {
                    degrees.add(region.lastDegree(s));
                }
                degrees.set(s, Math.max(degrees.get(s), region.lastDegree(s)));
            }
        }
        return new Frontier(bottom, degrees);
    }
}
