package dev.extant.math.steenrod.module;

import static dev.extant.math.steenrod.Operations.power;
import static dev.extant.math.steenrod.Operations.q;
import static dev.extant.math.steenrod.Operations.sq;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.InvalidInputException;
import dev.extant.math.steenrod.MilnorMonomial;
import dev.extant.math.steenrod.PresentedModule;
import dev.extant.math.steenrod.QuotientModule;
import dev.extant.math.steenrod.RandomModules;
import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.math.steenrod.SteenrodElement;
import dev.extant.math.steenrod.SteenrodVector;
import dev.extant.math.steenrod.module.TableModule.Action;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TableModuleTest {
    private static final SteenrodAlgebra A = SteenrodAlgebra.whole(2);

    private static GradedNames cells(int... degrees) {
        return new GradedNames(
                IntStream.range(0, degrees.length).mapToObj(i -> "m" + i).toList(),
                IntStream.of(degrees).boxed().toList());
    }

    private static Action action(SteenrodElement operation, int cell, int target) {
        return new Action(operation, cell, Map.of(target, 1));
    }

    private static void assertRefused(String text, SteenrodAlgebra algebra, GradedNames cells, Action... actions) {
        assertThatThrownBy(() -> new TableModule(algebra, cells, List.of(actions)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(text);
    }

    @Test
    void refusalsNameTheRelationAndTheElement() {
        assertRefused(
                "Sq1*Sq1 = 0 on m0: the left side gives m2",
                A,
                cells(0, 1, 2),
                action(sq(1), 0, 1),
                action(sq(1), 1, 2));
        assertRefused("Sq2*Sq2 = Sq3*Sq1 on m0", A, cells(0, 2, 4), action(sq(2), 0, 1), action(sq(2), 1, 2));
        assertRefused(
                "Sq1*Q1 = Q1*Sq1 on m0",
                SteenrodAlgebra.e(2, 1),
                cells(0, 1, 4),
                action(q(2, 0), 0, 1),
                action(q(2, 1), 1, 2));
        assertRefused("Sq2 m0 has degree 2, but m1 has degree 3", A, cells(0, 3), action(sq(2), 0, 1));
        assertRefused("Sq3 m0 is listed as m1, but", A, cells(0, 3), action(sq(3), 0, 1));
        assertRefused("as m2 and also as m1", A, cells(0, 1, 1), action(sq(1), 0, 1), action(sq(1), 0, 2));
        assertRefused("Sq4, listed on m0, is not in", SteenrodAlgebra.a(2, 1), cells(0, 4), action(sq(4), 0, 1));
        assertRefused("span 8193 degrees", A, cells(0, 1, 8193), action(sq(1), 0, 1), action(sq(8192), 1, 2));
    }

    @Test
    void canonicalActionsAreThoseOfTheGenerators() {
        SteenrodAlgebra algebra = SteenrodAlgebra.whole(5);
        TableModule table = new TableModule(
                algebra,
                cells(9, 0, 1),
                List.of(
                        new Action(q(5, 1), 1, Map.of(0, -2)),
                        action(power(5, 1), 2, 0),
                        action(q(5, 0).scale(2), 1, 2),
                        new Action(q(5, 0), 2, Map.of())));
        assertThat(table.canonicalEquations()).containsExactly("b*m1 = 3*m2", "P1*m2 = m0");
        assertThat(new TableModule(algebra, table.cells(), table.canonicalActions()).canonicalActions())
                .isEqualTo(table.canonicalActions());
    }

    @Test
    void theGroundFieldIsKilledByEveryOperation() {
        TableModule field = TableModule.groundField(3);
        assertThat(field.name(0, 0)).isEqualTo("1");
        assertThat(field.act(MilnorMonomial.ONE, 0, 0)).containsExactly(1);
        assertThat(field.act(MilnorMonomial.of(1), 0, 0)).isEmpty();
    }

    @Test
    void aWideSparseTableNeedsNoBasisOfTheAlgebra() {
        int top = 1 << 20;
        TableModule table = new TableModule(
                A, cells(0, 1, 3, top), List.of(action(sq(1), 0, 1), action(sq(2), 1, 2), action(sq(top), 0, 3)));
        assertThat(table.act(MilnorMonomial.single(2, 1), 0, 0)).containsExactly(1);
        assertThat(table.act(MilnorMonomial.single(1, top), 0, 0)).containsExactly(1);
        assertThat(table.act(MilnorMonomial.single(20, 1), 1, 0)).containsExactly(0);
    }

    /** On RP^∞, P^s_t takes x^n to binomial(n, 2^s) times a power of x. */
    @Test
    void derivesTheOperationsOnAProjectiveSpaceOfFiveHundredCells() {
        int size = 500;
        List<Action> actions = new ArrayList<>();
        for (int n = 1; n < size; n++) {
            for (int r = 1; n + r < size; r *= 2) {
                actions.add(new Action(sq(r), n, Map.of(n + r, n / r)));
            }
        }
        TableModule table = new TableModule(A, cells(IntStream.range(0, size).toArray()), actions);
        for (MilnorMonomial factor : A.factors(100)) {
            for (int n = 0; n + factor.degree(2) < size; n++) {
                assertThat(table.act(factor, n, 0)).containsExactly(n / factor.exponent(factor.length()) % 2);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("dev.extant.math.steenrod.RandomModules#algebras")
    void derivedActionsAreThoseOfTheModuleThatGaveTheTable(SteenrodAlgebra algebra) {
        int top = 2 * RandomModules.scale(algebra);
        for (int seed = 0; seed < 3; seed++) {
            QuotientModule module = new QuotientModule(algebra, RandomModules.presented(algebra, seed));
            TableModule table = module.truncated(top);
            for (int t = module.bottomDegree(); t <= top; t++) {
                assertThat(table.dimension(t)).isEqualTo(module.dimension(t));
                for (int cell = 0; cell < module.dimension(t); cell++) {
                    for (int degree = 0; t + degree <= top; degree++) {
                        for (MilnorMonomial operation : algebra.basis(degree)) {
                            assertThat(table.act(operation, t, cell)).isEqualTo(module.act(operation, t, cell));
                        }
                    }
                }
            }
        }
    }

    /** Tables are random paths of generators, which break relations of every degree, or none. */
    @ParameterizedTest
    @MethodSource("dev.extant.math.steenrod.RandomModules#algebras")
    void aTableIsAcceptedExactlyIfItsActionsLeaveTheCellsIndependent(SteenrodAlgebra algebra) {
        Random random = new Random(3);
        List<SteenrodAlgebra.Generator> generators = algebra.generators(RandomModules.scale(algebra));
        for (int round = 0; round < 30 && !generators.isEmpty(); round++) {
            int[] degrees = new int[3 + random.nextInt(3)];
            List<Action> actions = new ArrayList<>();
            for (int cell = 1; cell < degrees.length; cell++) {
                SteenrodAlgebra.Generator step = generators.get(random.nextInt(generators.size()));
                degrees[cell] = degrees[cell - 1] + step.degree();
                actions.add(action(SteenrodElement.of(algebra.p(), step.operation()), cell - 1, cell));
            }
            assertThat(isAccepted(algebra, cells(degrees), actions))
                    .as("%s", actions)
                    .isEqualTo(isModule(algebra, cells(degrees), actions));
        }
    }

    private static boolean isAccepted(SteenrodAlgebra algebra, GradedNames cells, List<Action> actions) {
        try {
            return new TableModule(algebra, cells, actions).canonicalActions().size() == actions.size();
        } catch (InvalidInputException refusal) {
            assertThat(refusal).hasMessageContaining("breaks the relation");
            return false;
        }
    }

    private static boolean isModule(SteenrodAlgebra algebra, GradedNames cells, List<Action> path) {
        int top = cells.degree(cells.size() - 1);
        Map<Integer, Integer> steps = new HashMap<>();
        path.forEach(action -> steps.put(action.cell(), action.operation().degree()));
        List<SteenrodVector> relations = new ArrayList<>();
        for (int cell = 0; cell < cells.size(); cell++) {
            for (SteenrodAlgebra.Generator generator : algebra.generators(top - cells.degree(cell))) {
                List<SteenrodVector.Term> terms = new ArrayList<>();
                terms.add(new SteenrodVector.Term(1, generator.operation(), cell));
                if (steps.get(cell) == generator.degree()) {
                    terms.add(new SteenrodVector.Term(algebra.p() - 1, MilnorMonomial.ONE, cell + 1));
                }
                relations.add(new SteenrodVector(terms));
            }
        }
        QuotientModule quotient = new QuotientModule(algebra, new PresentedModule(cells, relations));
        return cells.degrees().stream().allMatch(t -> quotient.dimension(t) == 1);
    }
}
