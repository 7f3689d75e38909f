package dev.extant.math.ext.names;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.extant.math.algebra.InvalidInputException;
import dev.extant.math.ext.Cocycle;
import dev.extant.math.ext.MemoryChainMaps;
import dev.extant.math.ext.Resolved;
import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.math.steenrod.module.TableModule;
import dev.extant.math.syntax.ExpansionBudget;
import dev.extant.math.syntax.ExpressionLimits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassExpressionTest {
    private static Cocycle value(int p, String text) {
        SteenrodAlgebra algebra = SteenrodAlgebra.whole(p);
        Resolved sphere = Resolved.of(true, algebra, TableModule.groundField(p), 24);
        ExpansionBudget budget = new ExpansionBudget(new ExpressionLimits(100, 10, 100, 1000, 10));
        ClassExpression expression = new ClassExpression(text, UsualNames.over(algebra), sphere.field, budget);
        return sphere.actingOn(
                sphere,
                new MemoryChainMaps(),
                ext -> expression.evaluate(ext, ext.ground(), classes -> {
                    throw new AssertionError("no group here is larger than one");
                }));
    }

    @ParameterizedTest
    @CsvSource({"2, h1^3, h0^2*h2", "2, h2^3, h1^2*h3", "2, h1^2*Ph1, h0^2*Ph2", "3, a0*h1, -h1*a0", "3, h0*b0, b0*h0"})
    void knownRelationsHold(int p, String left, String right) {
        Cocycle value = value(p, left);
        assertThat(value.terms()).hasSize(1);
        assertThat(value(p, right)).isEqualTo(value);
    }

    @Test
    void aZeroProductKeepsItsBidegreeAndOneOutOfReachIsRefused() {
        assertThat(value(2, "h0*h1")).isEqualTo(Cocycle.zero(2, 3));
        assertThatThrownBy(() -> value(2, "h4^2"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("s = 2, t = 32");
    }
}
