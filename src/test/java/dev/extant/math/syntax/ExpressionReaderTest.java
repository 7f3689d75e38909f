package dev.extant.math.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.InvalidInputException;
import dev.extant.math.algebra.Polynomial;
import dev.extant.math.algebra.WordOrder;
import dev.extant.math.linear.Field;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressionReaderTest {
    static final ExpressionLimits LIMITS = new ExpressionLimits(4_000_000, 200, 10_000, 100_000, 1000);

    static GradedNames letters(String... names) {
        return new GradedNames(List.of(names), Collections.nCopies(names.length, 1));
    }

    static ExpressionReader reader(Field field, Vocabulary names) {
        return new ExpressionReader(field, WordOrder.LEFT, names, new ExpansionBudget(LIMITS));
    }

    private static String reprint(String text, String... names) {
        GradedNames letters = letters(names);
        Polynomial value = reader(Field.RATIONALS, DeclaredNames.of(letters)).polynomial(text);
        return ExpressionPrinter.print(value, Field.RATIONALS, letters);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x*y - y*x",
                "x y = y x",
                "xy − yx",
                "[x,y]",
                "x·y-y·x",
                "x\\cdot y + -y*x,",
                "x*(x + y) - (x + y)*x",
                "x**2 + xy - x² - yx;",
                "(2xy\u00a0-\u00a02yx)/2",
                "1/2 [x, y] - [y, x]/2",
                "x^{1}y^(1) + y*-x*x^0"
            })
    void readsEverySpellingOfTheCommutator(String text) {
        assertThat(reprint(text, "x", "y")).isEqualTo("-y*x + x*y");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "xy^2 | x*y^2",
                "(xy)^2 | x*y*x*y",
                "-x^2 | -x^2",
                "x²y | x^2*y",
                "1/2^3x | 1/8*x",
                "6/-4 x | -3/2*x",
                "x - x | 0",
                "2 - 3 | -1",
                "(x - y)^2 | y^2 - y*x - x*y + x^2"
            })
    void followsTheUsualPrecedence(String text, String expected) {
        assertThat(reprint(text, "x", "y")).isEqualTo(expected);
    }

    @Test
    void readsSubscriptsAndOtherAlphabets() {
        assertThat(reprint("x_1 x_{1}x₁x1 x12", "x1", "x_{12}")).isEqualTo("x1^4*x_{12}");
        assertThat(reprint("αβ′\\xi 𝑥", "α", "β'", "xi", "𝑥")).isEqualTo("α*β'*xi*𝑥");
        assertThat(reprint("e_{1, 2}e_{−1}", "e_{1,2}", "e_{-1}")).isEqualTo("e_{1,2}*e_{-1}");
        assertThat(reprint("e\u0301", "\u00e9")).isEqualTo("\u00e9");
    }

    @Test
    void aWholeNameWinsAndAnyOtherAmbiguityShowsBothReadings() {
        assertThat(reprint("xy", "x", "y", "xy")).isEqualTo("xy");
        assertThatThrownBy(() -> reprint("xyx", "x", "y", "xy")).hasMessageContainingAll("'x*y*x'", "'xy*x'");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "x*zeta | 2 | unknown name 'zeta'",
                "x²·z | 3 | unknown name 'z'",
                "x2 | 0 | unknown name 'x2'",
                "x*(y + x | 2 | '(' is never closed",
                "x*y) | 3 | closes nothing",
                "(x] | 2 | expected ')'",
                "[x] | 0 | commutator",
                "x*y - x | 4 | degree 2 and of degree 1",
                "x + | 3 | missing",
                "x 2 | 2 | ambiguous",
                "x^2^3 | 0 | ambiguous",
                "x^-1 | 2 | whole number",
                "1.5x | 0 | fraction",
                "x/y | 2 | not a number",
                "x/(1 - 1) | 2 | 0 in Q",
                "x, y | 1 | of its own",
                "x = y = x | 6 | of its own",
                "x @ y | 2 | unexpected '@'",
                "\" \" | 0 | empty",
                "(x + y)^1000 | 1 | extant.limits.terms",
                "x^99999999999999999999 | 2 | extant.limits.degree",
                "(x^10000)^10000 | 1 | extant.limits.degree",
                "(9^1000)^1000 x | 1 | extant.limits.digits"
            })
    void refusalsNameTheCauseAndThePlace(String text, int position, String cause) {
        InvalidInputException refusal =
                catchThrowableOfType(InvalidInputException.class, () -> reprint(text, "x", "y"));
        assertThat(refusal).hasMessageContaining(cause);
        assertThat(refusal.position()).isEqualTo(position);
    }

    @Test
    void aListOnSeveralLinesIsNotTakenForAProduct() {
        assertThat(reprint("\nx*\ny -\r\n yx\n", "x", "y")).isEqualTo("-y*x + x*y");
        assertThatThrownBy(() -> reprint("x^2\r\n y^2", "x", "y")).hasMessageContaining("a new line is ambiguous");
        assertThatThrownBy(() -> reprint("x\0", "x")).hasMessageContaining("U+0000");
    }

    @Test
    void longTextIsReadOrRefusedBriefly() {
        assertThat(reprint("x*y + ".repeat(30_000) + "yx", "x", "y")).isEqualTo("y*x + 30000*x*y");
        assertThat(reprint("x".repeat(10_000), "x")).isEqualTo("x^10000");
        for (String text : List.of("(".repeat(50_000) + "x", "9".repeat(50_000), "x".repeat(50_000))) {
            assertThatThrownBy(() -> reprint(text, "x"))
                    .hasMessageContaining("extant.limits.")
                    .message()
                    .hasSizeLessThan(200);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " x", "x ", "2x", "x y", "x*y", "x²", "_x", "1", "\\", "x\"", "x\n"})
    void refusesNamesThatNoExpressionCouldHold(String name) {
        assertThatThrownBy(() -> DeclaredNames.of(letters(name))).hasMessageContaining("cannot be a name");
    }
}
