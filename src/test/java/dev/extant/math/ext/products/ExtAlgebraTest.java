package dev.extant.math.ext.products;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.math.ext.Classes;
import dev.extant.math.ext.Cocycle;
import dev.extant.math.ext.MemoryChainMaps;
import dev.extant.math.ext.Resolved;
import dev.extant.math.groebner.Example;
import dev.extant.math.linear.Field;
import dev.extant.math.resolution.Region;
import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.math.steenrod.module.Complexes;
import dev.extant.math.steenrod.module.TableModule;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExtAlgebraTest {
    private final MemoryChainMaps store = new MemoryChainMaps();

    private static Cocycle multiple(int scalar, Cocycle x, Field field) {
        return Cocycle.zero(x.s(), x.t()).plus(BigFraction.of(scalar), x, field);
    }

    private static Cocycle only(Resolved module, int s, int t) {
        assertThat(module.classes.group(s, t).count()).isOne();
        return module.classes.group(s, t).basis().get(0);
    }

    private static Resolved sphere(boolean tuned, int p, int top) {
        return Resolved.of(tuned, SteenrodAlgebra.whole(p), TableModule.groundField(p), top);
    }

    private Cocycle times(Resolved ground, Cocycle a, Cocycle x) {
        return ground.actingOn(ground, store, ext -> ext.times(a, ext.ground(), x));
    }

    /** The one relation is x·y − q·y·x, and a product of two dual letters is its coefficient there. */
    @ParameterizedTest
    @CsvSource({"0, 1", "0, 2", "3, 1", "7, 3"})
    void theQuantumPlaneHasItsQuadraticDual(int characteristic, int q) {
        Resolved plane = Resolved.of(Example.of(characteristic, "x y", "x*y - " + q + "*y*x"), 3);
        Cocycle x = Cocycle.dual(1, 1, 0);
        Cocycle y = Cocycle.dual(1, 1, 1);
        assertThat(times(plane, x, y)).isEqualTo(only(plane, 2, 2));
        assertThat(times(plane, y, x)).isEqualTo(multiple(-q, only(plane, 2, 2), plane.field));
        assertThat(times(plane, x, x)).isEqualTo(Cocycle.zero(2, 2));
    }

    /** Over K[x]/x³ the differentials are x and x² in turn, and the homotopy is 1 at odd levels and 0 at even ones. */
    @ParameterizedTest
    @ValueSource(ints = {0, 3, 5})
    void bracketsOverATruncatedPolynomialAlgebra(int characteristic) {
        Resolved ground = Resolved.of(Example.of(characteristic, "x", "x^3"), 7);
        Field field = ground.field;
        Cocycle a = only(ground, 1, 1);
        List<Massey> brackets = ground.actingOn(
                ground,
                store,
                ext -> List.of(
                        Massey.of(ext, a, a, a),
                        Massey.of(ext, multiple(2, a, field), a, multiple(-1, a, field)),
                        Massey.of(ext, Cocycle.dual(3, 4, 0), a, a)));
        assertThat(brackets)
                .containsExactly(
                        new Massey(only(ground, 2, 3), List.of()),
                        new Massey(multiple(-2, only(ground, 2, 3), field), List.of()),
                        new Massey(only(ground, 4, 6), List.of()));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void atThreeA0AnticommutesWithH1AndCommutesWithB0(boolean tuned) {
        Resolved sphere = sphere(tuned, 3, 16);
        Cocycle a0 = only(sphere, 1, 1);
        Cocycle h1 = only(sphere, 1, 12);
        Cocycle b0 = only(sphere, 2, 12);
        assertThat(times(sphere, a0, h1))
                .isNotEqualTo(Cocycle.zero(2, 13))
                .isEqualTo(multiple(-1, times(sphere, h1, a0), sphere.field));
        assertThat(times(sphere, a0, b0)).isNotEqualTo(Cocycle.zero(3, 13)).isEqualTo(times(sphere, b0, a0));
    }

    /** Lifting each class, lifting the one factor with the sign rule, and reading the differentials. */
    @ParameterizedTest
    @CsvSource({"true, 2, 30", "false, 2, 22", "true, 3, 70", "false, 3, 60", "true, 5, 100"})
    void threeRoutesGiveTheSameProducts(boolean tuned, int p, int top) {
        Resolved sphere = sphere(tuned, p, top);
        Region region = Region.through(top);
        Cocycle first = only(sphere, 1, 1);
        List<Product> tower = sphere.actingOn(sphere, store, ext -> {
            LinearProducts linear = new LinearProducts(
                    ext.lifter, sphere.engine.terms(sphere.stored), ext.module(), ext.ground(), region, sphere.stored);
            for (Classes.Group group : ext.ground().within(new Region(top / 2, 3, null))) {
                Cocycle a = group.basis().get(0);
                List<Product> products = Products.by(ext, a, region, done -> {});
                assertThat(Products.byCommuting(ext, a, region, done -> {})).isEqualTo(products);
                if (a.s() == 1) {
                    assertThat(linear.by(a)).isEqualTo(products);
                }
            }
            return linear.by(first);
        });
        assertThat(tower.stream().map(Product::value).filter(value -> value.s() == value.t()))
                .hasSize(top);
    }

    /** On the bottom cell ι of C2, ⟨h1, h0, ι⟩ is h1 on the top cell. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aBracketOnAModuleLiftsItsLastClassOnce(boolean tuned) {
        Resolved sphere = sphere(tuned, 2, 8);
        Resolved moore = Resolved.of(tuned, SteenrodAlgebra.whole(2), Complexes.cone(2, 1), 8);
        Massey bracket = sphere.actingOn(
                moore, store, ext -> Massey.of(ext, only(sphere, 1, 2), only(sphere, 1, 1), only(moore, 0, 0)));
        assertThat(bracket).isEqualTo(new Massey(only(moore, 1, 3), List.of()));
        assertThat(store.loads).containsOnlyOnce("M g0_0");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aStoredMapGoesOnToTheBytesOfAFreshOne(boolean tuned) {
        Resolved sphere = sphere(tuned, 3, 50);
        Cocycle b0 = only(sphere, 2, 12);
        MemoryChainMaps fresh = new MemoryChainMaps();
        sphere.actingOn(sphere, store, ext -> Products.byCommuting(ext, b0, new Region(40, 4, null), done -> {}));
        for (MemoryChainMaps maps : List.of(store, fresh)) {
            sphere.actingOn(sphere, maps, ext -> Products.byCommuting(ext, b0, Region.through(50), done -> {}));
        }
        assertThat(store.maps).containsOnlyKeys("K " + b0.text(sphere.field)).isEqualTo(fresh.maps);
    }
}
