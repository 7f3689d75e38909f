package dev.extant.math.secondary;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.math.ext.Cocycle;
import dev.extant.math.ext.MemoryChainMaps;
import dev.extant.math.ext.Resolved;
import dev.extant.math.ext.maps.ChainMapStore;
import dev.extant.math.ext.maps.InducedMap;
import dev.extant.math.ext.maps.ModuleView;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.Lifter;
import dev.extant.math.resolution.MemoryResolution;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.Run;
import dev.extant.math.steenrod.MilnorMonomial;
import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.math.steenrod.SteenrodEngine;
import dev.extant.math.steenrod.module.TableModule;
import dev.extant.math.tuned.TunedEngine;
import dev.extant.service.definitions.Requests;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class HomotopyTest {
    private static final SteenrodAlgebra A = SteenrodAlgebra.whole(2);
    private static final int TOP = 66;
    private static final Resolved SPHERE = Resolved.of(true, A, TableModule.groundField(2), TOP + 1);

    /** The sphere has no start to solve for, so its view needs no more than its cell. */
    private static final ModuleView VIEW =
            Requests.read("'A'", "null").calculator().view(TunedEngine.NAME);

    private static InducedMap d2(int top, Comparator<MilnorMonomial> order, ChainMapStore store, Run run) {
        return d2(SPHERE, top, order, store, run);
    }

    private static InducedMap d2(
            Resolved sphere, int top, Comparator<MilnorMonomial> order, ChainMapStore store, Run run) {
        return sphere.engine.lift(sphere.stored, run, new Lifter.Work<InducedMap>() {
            @Override
            public <E> InducedMap with(Lifter<E> lifter) {
                return new Homotopy<>(
                                lifter,
                                (SteenrodEngine) sphere.engine,
                                sphere.classes,
                                Region.through(top),
                                0,
                                order,
                                run)
                        .solve(VIEW, store)
                        .d2();
            }
        });
    }

    private static InducedMap computed;

    @BeforeAll
    static void compute() {
        computed = d2(TOP, Homotopy.ORDER, new MemoryChainMaps(), SPHERE.stored);
    }

    private static Cocycle d2(Cocycle x) {
        return apply(computed, x);
    }

    private static Cocycle apply(InducedMap d2, Cocycle x) {
        return new Cocycle(
                x.s() + 2,
                x.t() + 1,
                SPHERE.field.apply(
                        index -> d2.values()
                                .getOrDefault(Cocycle.dual(x.s(), x.t(), index), Cocycle.zero(0, 0))
                                .terms(),
                        x.terms()));
    }

    private static Cocycle h(int i) {
        return Cocycle.dual(1, 1 << i, i);
    }

    @Test
    void theHopfClassesSupportAdamsDifferentials() {
        SPHERE.actingOn(SPHERE, new MemoryChainMaps(), ext -> {
            for (int i = 0; i <= 6; i++) {
                Cocycle expected = i < 4
                        ? Cocycle.zero(3, (1 << i) + 1)
                        : ext.times(h(0), ext.ground(), ext.times(h(i - 1), ext.ground(), h(i - 1)));
                assertThat(expected.isZero()).isEqualTo(i < 4);
                assertThat(d2(h(i))).isEqualTo(expected);
            }
            return ext;
        });
    }

    @Test
    void itSquaresToZero() {
        assertThat(computed.values()).hasSizeGreaterThan(30);
        assertThat(computed.values().values())
                .filteredOn(value -> value.t() <= TOP)
                .allMatch(value -> d2(value).isZero());
    }

    /** Past stem 90 there are several passes, and products too long for one table. */
    @Test
    void aLargeRegionSquaresToZeroAndHoldsTheSmallOne() {
        Resolved larger = Resolved.of(true, A, TableModule.groundField(2), 97);
        InducedMap d2 = d2(larger, 96, Homotopy.ORDER, new MemoryChainMaps(), larger.stored);
        assertThat(d2.values()).containsAllEntriesOf(computed.values()).hasSizeGreaterThan(150);
        assertThat(d2.values().values())
                .filteredOn(value -> value.t() <= 96)
                .allMatch(value -> apply(d2, value).isZero());
    }

    @Test
    void itIsADerivation() {
        List<Cocycle> all = SPHERE.classes.within(Region.through(TOP)).stream()
                .filter(group -> group.s() > 0 && group.t() > group.s())
                .flatMap(group -> group.basis().stream())
                .toList();
        List<Cocycle> factors =
                all.stream().filter(a -> a.t() <= 32 && a.s() <= 4).toList();
        long nonZero = SPHERE.actingOn(SPHERE, new MemoryChainMaps(), ext -> {
            long count = 0;
            for (Cocycle a : factors) {
                for (Cocycle x :
                        all.stream().filter(it -> it.t() + a.t() <= TOP).toList()) {
                    Cocycle expected = ext.times(x, ext.ground(), d2(a))
                            .plus(BigFraction.ONE, ext.times(d2(x), ext.ground(), a), ext.field());
                    assertThat(d2(ext.times(x, ext.ground(), a)))
                            .as("d2 of %s·%s", a, x)
                            .isEqualTo(expected);
                    count += expected.isZero() ? 0 : 1;
                }
            }
            return count;
        });
        assertThat(nonZero).isGreaterThan(20);
    }

    @Test
    void anotherSectionGivesAnotherHomotopyAndTheSameAnswer() {
        MemoryChainMaps one = new MemoryChainMaps();
        MemoryChainMaps other = new MemoryChainMaps();
        assertThat(d2(TOP, Homotopy.ORDER.reversed(), other, SPHERE.stored))
                .isEqualTo(d2(TOP, Homotopy.ORDER, one, SPHERE.stored));
        assertThat(other.maps).isNotEqualTo(one.maps);
    }

    @Test
    void itGoesOnFromWhatIsStored() {
        MemoryChainMaps parts = new MemoryChainMaps();
        MemoryChainMaps whole = new MemoryChainMaps();
        d2(40, Homotopy.ORDER, parts, SPHERE.stored);
        assertThat(d2(TOP, Homotopy.ORDER, parts, new MemoryResolution(SPHERE.engine, 1)))
                .isEqualTo(d2(TOP, Homotopy.ORDER, whole, SPHERE.stored));
        assertThat(parts.maps).isEqualTo(whole.maps);
        List<GeneratorBlock> stored = parts.maps.values().iterator().next();
        assertThat(d2(TOP, Homotopy.ORDER, parts, SPHERE.stored)).isEqualTo(computed);
        assertThat(parts.maps.values()).singleElement().isSameAs(stored);
    }
}
