package dev.extant.math.syntax;

import static dev.extant.math.syntax.ExpressionReaderTest.letters;
import static dev.extant.math.syntax.ExpressionReaderTest.reader;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.InvalidInputException;
import dev.extant.math.algebra.Polynomial;
import dev.extant.math.linear.Field;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expressions as papers and other programs write them. */
class PastedExpressionsTest {
    private final Random random = new Random(12);

    private static String reprint(String text, String names) {
        GradedNames letters = letters(names.split(" ", -1));
        Polynomial value = reader(Field.RATIONALS, DeclaredNames.of(letters)).polynomial(text);
        return ExpressionPrinter.print(value, Field.RATIONALS, letters);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            x y         | x y - \\frac{1}{2} y x              | -1/2*y*x + x*y
            x y         | $xy - \\tfrac12 yx$,                | -1/2*y*x + x*y
            x y         | \\[ xy &= \\dfrac{yx}2. \\]         | -1/2*y*x + x*y
            x y         | $$\\frac{x + y}{2}\\,x$$            | 1/2*y*x + 1/2*x^2
            x y         | \\left(2 x\\right)^{2}~\\times y    | 4*x^2*y
            x y         | \\(\\bigl[\\mathbf{x}, {\\rm y}\\bigr]\\) | -y*x + x*y
            x y         | {\\left(x - y\\right)}\\cdot\\mathrm x | -y*x + x^2
            x1 x'       | {x}_{1}^{2} x^{\\prime}             | x1^2*x'
            α ξ1 Γ ε    | \\alpha\\xi_1 \\Gamma\\varepsilon   | α*ξ1*Γ*ε
            alpha x     | $\\alpha\\mathrm{x}$                | alpha*x
            x1 x2       | x(2)*x(1) - x[1]x[2]^1              | x2*x1 - x1*x2
            x(1) x[2]   | x_1 x2 x(1)^2                       | x(1)*x[2]*x(1)^2
            e_{1,2} y   | e(1,2) e(1)(2) e_(1,2) ye[1, 2]     | e_{1,2}^3*y*e_{1,2}
            e_{-1}      | e(-1)                               | e_{-1}
            x x1        | x[1] x (1)                          | x1*x
            x x(2)      | x(2) x                              | x(2)*x
            """)
    void readsTexAndSubscriptsInBrackets(String names, String text, String expected) {
        assertThat(reprint(text, names)).isEqualTo(expected);
        assertThat(reprint(expected, names)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x y       | x(y)      | x*y
            x x1      | x(2)      | 2*x
            x y       | x[1,2]    | 0
            i m e s t | \\times   | t*i*m*e*s
            p i π     | \\pi      | p*i
            left x    | \\left(x) | left*x
            """)
    void aPlainReadingComesFirst(String names, String text, String expected) {
        assertThat(reprint(text, names)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            x x2 | x x(2)                      | 2  | 'x2' or 'x*(2)'
            x1   | x(1) x(3)                   | 5  | unknown name 'x(3)'
            x y  | $\\frac{1}{2}\\mathrm{z}$   | 20 | unknown name
            x y  | \\frac{x}{y}                | 8  | not a number
            x y  | \\left(x y\\right) - x      | 17 | homogeneous
            x y  | $x^2$ $y^2$                 | 4  | unexpected '$'
            x y  | x^2 \\quad y^2              | 5  | unknown name 'quad'
            x y  | x^2 \\\\ y^2                | 4  | unexpected
            x y  | 2{x + y}                    | 1  | unexpected '{'
            x y  | x^2{3}                      | 4  | ambiguous
            """)
    void aRefusalPointsIntoWhatWasTyped(String names, String text, int position, String cause) {
        InvalidInputException refusal = catchThrowableOfType(InvalidInputException.class, () -> reprint(text, names));
        assertThat(refusal).hasMessageContainingAll(text, cause);
        assertThat(refusal.position()).isEqualTo(position);
    }

    @Test
    void aBackslashThatJsonTookForAnEscapeIsNoticed() {
        assertThatThrownBy(() -> reprint("x - \frac{1}{2}y", "x y")).hasMessageContaining("written twice");
    }

    @Test
    void deepTexIsRefusedBriefly() {
        for (String piece : List.of("{", "\\frac", "\\mathrm{", "\\left(")) {
            assertThatThrownBy(() -> reprint(piece.repeat(50_000) + "x", "x"))
                    .isInstanceOf(InvalidInputException.class)
                    .message()
                    .hasSizeLessThan(250);
        }
    }

    @Test
    void anyTexGivesAValueOrARefusalThatPointsIntoIt() {
        String[] pieces =
                "x|x|y|2|+|^|_|{|}|(|)|(1)|[1]|$| |\\|\\frac|\\frac12|\\mathrm|\\left|\\,|\\!|\\(|\\)|\\alpha|\\var|.|𝑥"
                        .split("\\|", -1);
        int values = 0;
        for (int trial = 0; trial < 8000; trial++) {
            String text = random.ints(1 + random.nextInt(6), 0, pieces.length)
                    .mapToObj(i -> pieces[i])
                    .collect(Collectors.joining());
            try {
                reprint(text, "x y y1 α");
                values++;
            } catch (InvalidInputException refusal) {
                assertThat(refusal.position()).as(text).isBetween(0, text.codePointCount(0, text.length()));
            }
        }
        assertThat(values).isBetween(300, 7000);
    }

    private record Twins(String plain, String tex) {}

    @Test
    void anExpressionMeansTheSameInTex() {
        for (int trial = 0; trial < 200; trial++) {
            Twins twins = twins(1 + random.nextInt(4), 3);
            assertThat(reprint("$" + twins.tex() + "$", "x1 β"))
                    .as(twins.tex())
                    .isEqualTo(reprint(twins.plain(), "x1 β"));
        }
    }

    private Twins twins(int degree, int depth) {
        int kind = depth > 0 ? random.nextInt(4) : 3;
        if (kind < 2) {
            Twins a = twins(degree, depth - 1);
            Twins b = twins(degree, depth - 1);
            return kind == 0
                    ? new Twins("(" + a.plain + "-" + b.plain + ")", "\\left(" + a.tex + "-" + b.tex + "\\right)")
                    : new Twins("(" + a.plain + "+" + b.plain + ")/3", "\\frac{" + a.tex + "+" + b.tex + "}3 ");
        }
        if (degree == 1) {
            return random.nextBoolean() ? new Twins("β", "\\beta ") : new Twins("x1", pick("\\mathbf{x}_{1}", "x[1]"));
        }
        Twins a = twins(1, depth - 1);
        Twins b = twins(degree - 1, depth - 1);
        return new Twins(a.plain + "*" + b.plain, a.tex + pick("", "\\,", "\\cdot ", "~") + b.tex);
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
