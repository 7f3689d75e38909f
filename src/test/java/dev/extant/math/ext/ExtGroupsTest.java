package dev.extant.math.ext;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.extant.math.groebner.Example;
import dev.extant.math.groebner.TorBounds;
import dev.extant.math.resolution.Bidegree;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.Representation;
import dev.extant.math.steenrod.CellList;
import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.math.steenrod.module.Complexes;
import dev.extant.math.steenrod.module.Construction;
import dev.extant.math.steenrod.module.TableModule;
import dev.extant.math.steenrod.words.SteenrodWords;
import dev.extant.math.tuned.TunedEngine;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtGroupsTest {
    /** Ext(K, DM) = Ext(M, K), for a module with odd cells whose dual needs the antipode. */
    @ParameterizedTest
    @CsvSource({"true, 2, 14", "false, 2, 14", "true, 3, 30", "false, 3, 30"})
    void coefficientsInADualGiveTheModulesTable(boolean tuned, int p, int top) {
        SteenrodAlgebra algebra = SteenrodAlgebra.whole(p);
        Construction module = Complexes.cone(p, 1).tensor(Complexes.cone(p, 2 * p - 2));
        Resolved sphere = Resolved.of(tuned, algebra, TableModule.groundField(p), top);
        Representation dual = CellList.of(module.dual(), p)
                .representation(
                        tuned
                                ? new TunedEngine(algebra.profile(), TableModule.groundField(algebra.p())).operations()
                                : new SteenrodWords(algebra)::operation);
        Region region = Region.through(top);
        assertThat(new HomComplex(sphere.classes, sphere.engine.terms(sphere.stored), dual, sphere.field, sphere.stored)
                        .dimensions(region))
                .isEqualTo(Resolved.of(tuned, algebra, module, top).classes.within(region).stream()
                        .collect(Collectors.toMap(group -> new Bidegree(group.s(), group.t()), Classes.Group::count)));
    }

    private static Homological properties(Example example) {
        Resolved ground = Resolved.of(example, 6);
        return Homological.of(ground.classes, 6, last -> TorBounds.of(example.algebra(), 6, last, ground.stored));
    }

    @Test
    void thePlaneIsKoszulOfDimensionTwoAndATruncatedLineIsNeither() {
        assertThat(properties(Example.of(0, "x y", "x*y - y*x")))
                .isEqualTo(new Homological(Optional.empty(), true, 2, true, false));
        assertThat(properties(Example.of(0, "x", "x^3")))
                .isEqualTo(new Homological(Optional.of(new Bidegree(2, 3)), false, 4, false, true));
    }

    @Test
    void aGroupBeyondTheFrontierIsNotZero() {
        Classes classes = Resolved.of(Example.of(0, "x", "x^3"), 3).classes;
        assertThat(classes.group(2, 2).count()).isZero();
        assertThatThrownBy(() -> classes.group(3, 4)).hasMessage("(3, 4) is not computed");
    }
}
