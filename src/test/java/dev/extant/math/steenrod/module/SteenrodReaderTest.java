package dev.extant.math.steenrod.module;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.extant.math.algebra.InvalidInputException;
import dev.extant.math.resolution.SteenrodBasis;
import dev.extant.math.steenrod.MilnorMonomial;
import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.math.steenrod.SteenrodVector;
import dev.extant.math.steenrod.words.SteenrodPrinter;
import dev.extant.math.syntax.ExpansionBudget;
import dev.extant.math.syntax.ExpressionLimits;
import dev.extant.math.syntax.Vocabulary.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SteenrodReaderTest {
    private static SteenrodReader reader(SteenrodAlgebra algebra, String generator) {
        SteenrodReader reader = new SteenrodReader(
                algebra, new ExpansionBudget(new ExpressionLimits(4_000_000, 200, 10_000, 1_000_000, 1000)));
        reader.declare(new Symbol(generator, 0, true, 0));
        return reader;
    }

    private static String milnor(int p, String text, String generator) {
        return new SteenrodPrinter(p, SteenrodBasis.MILNOR)
                .print(reader(SteenrodAlgebra.whole(p), generator).vector(text), i -> generator);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2 | Sq^2 a + Sq^{2}(a) + \\Sq^2 a + sq2 a + Sq²a + Sq(2, 0)a + P^2a | Sq(2)*a",
                "2 | $\\mathrm{Sq}^{2}\\,\\operatorname{Sq}^1 a$ | Sq(3)*a + Sq(0,1)*a",
                "3 | \\beta\\mathcal{P}^1 a | Q0*P(1)*a",
                "2 | P^0_2 a | Sq(0,1)*a",
                "2 | P_3^2a | Sq(0,0,4)*a",
                "3 | P^{1}_{2} a + P_{2}^{1} a + P¹₂a + \\mathcal P^1_2 a | P(0,3)*a",
                "3 | P2^1 a | P(2)*a",
                "2 | Sq0 a | a",
                "2 | Sq1Sq2a | Sq(3)*a",
                "2 | Sq1^2 a | 0",
                "2 | (Sq^2)^2 a | Sq(1,1)*a",
                "2 | [Sq1, Sq2] a | Sq(0,1)*a",
                "2 | Q_1 a | Sq(0,1)*a",
                "2 | β a | Sq(1)*a",
                "3 | b a + beta a + βa + Q0 a + Q_{0} a | 2*Q0*a",
                "3 | P^1 P1 a | 2*P(2)*a",
                "3 | [P1, b] a | Q1*a",
                "3 | Q1 Q0 a | 2*Q0*Q1*a",
                "5 | P(0,1)a/2 | 3*P(0,1)*a"
            })
    void readsTheUsualNotation(int p, String text, String expected) {
        assertThat(milnor(p, text, "a")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "3 | Sq2 a | unknown name",
                "2 | Sq^2^3 a | ambiguous",
                "3 | P_2 a | ambiguous",
                "2 | Sq^1_2 a | ambiguous",
                "2 | Sq_2^1 a | ambiguous",
                "2 | P^1_2^2 a | ambiguous",
                "2 | P^1_0 a | from 1",
                "2 | P^99999999999_99999999999 a | extant.limits.degree",
                "2 | Sq(1,,2) a | commas",
                "2 | Sq(1 2) a | commas",
                "2 | a Sq1 | left modules",
                "2 | Sq1 a + Sq2 a | homogeneous",
                "2 | Sq99999999999 a | extant.limits.degree",
                "3 | Q32 a | extant.limits.degree",
                "2 | Sq(512,256,128,64) Sq(512,256,128,64) a | extant.limits.terms"
            })
    void refusesTheRest(int p, String text, String cause) {
        assertThatThrownBy(() -> milnor(p, text, "a")).hasMessageContaining(cause);
    }

    @Test
    void bracketsAreAMilnorExponentOrAGeneratorsSubscript() {
        assertThat(milnor(2, "Sq(2)x(1)", "x1")).isEqualTo("Sq(2)*x1");
        assertThat(milnor(2, "P(0,1)(P_{0,1})", "P_{0,1}")).isEqualTo("Sq(0,1)*P_{0,1}");
    }

    @Test
    void bMayNameAGeneratorOnlyAtTwo() {
        assertThat(milnor(2, "Sq1b", "b")).isEqualTo("Sq(1)*b");
        assertThatThrownBy(() -> milnor(3, "b", "b")).hasMessageContaining("taken");
        assertThatThrownBy(() -> milnor(2, "Q_1", "Q_1")).hasMessageContaining("taken");
    }

    @Test
    void onlyTheResultMustLieInTheSubalgebra() {
        SteenrodReader reader = reader(SteenrodAlgebra.e(2, 1), "a");
        assertThat(reader.vector("Sq3*a + Sq2*Sq1*a")).isEqualTo(reader.vector("Q1 a"));
        assertThatThrownBy(() -> reader.vector("Sq2 a")).hasMessageContaining("Sq(2) is not in this subalgebra");
    }

    @Test
    void whatIsPrintedInEitherBasisReadsBack() {
        Random random = new Random(21);
        for (int trial = 0; trial < 60; trial++) {
            int p = List.of(2, 3, 5).get(trial % 3);
            SteenrodAlgebra algebra = SteenrodAlgebra.whole(p);
            List<SteenrodVector.Term> terms = new ArrayList<>();
            for (MilnorMonomial monomial : algebra.basis(random.nextInt(10 * p * p))) {
                int coefficient = random.nextInt(p);
                if (coefficient != 0) {
                    terms.add(new SteenrodVector.Term(coefficient, monomial, 0));
                }
            }
            for (SteenrodBasis basis : SteenrodBasis.values()) {
                String text = new SteenrodPrinter(p, basis).print(new SteenrodVector(terms), i -> "g1_0");
                assertThat(reader(algebra, "g1_0").vector(text).terms()).isEqualTo(terms);
            }
        }
    }

    @Test
    void anyTextGivesAValueOrARefusal() {
        String[] pieces = "Sq|Sq2|P|P1|Q|Q1|b|β|a|^|_|{|}|(|)|,|0|1|31|²|₁| |+|*".split("\\|", -1);
        Random random = new Random(22);
        int values = 0;
        for (int trial = 0; trial < 3000; trial++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(7), 0, pieces.length).forEach(i -> text.append(pieces[i]));
            try {
                milnor(2 + trial % 2, text + " a", "a");
                values++;
            } catch (InvalidInputException refusal) {
                assertThat(refusal).hasMessageContaining(text + " a");
            }
        }
        assertThat(values).isBetween(300, 2700);
    }
}
