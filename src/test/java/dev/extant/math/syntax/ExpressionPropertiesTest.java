package dev.extant.math.syntax;

import static dev.extant.math.syntax.ExpressionReaderTest.letters;
import static dev.extant.math.syntax.ExpressionReaderTest.reader;
import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.InvalidInputException;
import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.algebra.Polynomial;
import dev.extant.math.algebra.Word;
import dev.extant.math.linear.Field;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class ExpressionPropertiesTest {
    private static final int P = 32003;

    private final Random random = new Random(20);

    @Test
    void anyTextGivesAValueOrARefusalThatPointsIntoIt() {
        String[] pieces =
                "x|y|x|y|x1|a|2|0|17|+|-|*|*|/|^|**|(|)|[|]|{|}|_|_{|,|;|=| | |²|₁|⁻|\\|.|'|\u0301|𝑥|\ud835|\0"
                        .split("\\|", -1);
        DeclaredNames names = DeclaredNames.of(letters("x", "y", "x1", "xy"));
        names.declare(new Vocabulary.Symbol("a", 0, true, 0));
        int values = 0;
        for (int trial = 0; trial < 6000; trial++) {
            StringBuilder built = new StringBuilder();
            random.ints(random.nextInt(8), 0, pieces.length).forEach(i -> built.append(pieces[i]));
            String text = built + (random.nextBoolean() ? " a" : "");
            try {
                reader(new Field(17), names).moduleRelation(text);
                values++;
            } catch (InvalidInputException refusal) {
                assertThat(refusal.position()).as(text).isBetween(0, text.codePointCount(0, text.length()));
            }
        }
        assertThat(values).isBetween(300, 5700);
    }

    @Test
    void whatIsPrintedReadsBack() {
        GradedNames letters = letters("x", "y", "xy", "x_{1}", "β'", "\\xi");
        List<String> generators = List.of("a", "g2_1", "xa");
        DeclaredNames names = DeclaredNames.of(letters);
        IntStream.range(0, 3).forEach(i -> names.declare(new Vocabulary.Symbol(generators.get(i), -1, true, i)));
        for (Field field : List.of(Field.RATIONALS, new Field(2), new Field(3), new Field(Integer.MAX_VALUE))) {
            for (int trial = 0; trial < 80; trial++) {
                ModuleElement element = randomElement(field);
                String text = ExpressionPrinter.print(element, field, letters, generators::get);
                assertThat(reader(field, names).element(text).terms())
                        .as(text)
                        .containsExactlyInAnyOrderElementsOf(element.terms());
            }
        }
    }

    private ModuleElement randomElement(Field field) {
        int length = random.nextInt(5);
        Set<List<Object>> seen = new HashSet<>();
        List<ModuleElement.Term> terms = new ArrayList<>();
        for (int i = random.nextInt(6); i > 0; i--) {
            Word word = Word.of(random.ints(length, 0, 6).toArray());
            int generator = random.nextInt(3);
            BigFraction coefficient = field.reduce(BigFraction.of(random.nextInt(9) - 4, random.nextBoolean() ? 1 : 5));
            if (coefficient.signum() != 0 && seen.add(List.of(word, generator))) {
                terms.add(new ModuleElement.Term(coefficient, word, generator));
            }
        }
        return new ModuleElement(terms);
    }

    /** A 3 × 3 matrix over F_P. */
    private record Matrix(List<Long> entries) {
        static Matrix scalar(long c) {
            return new Matrix(IntStream.range(0, 9)
                    .mapToObj(i -> i % 4 == 0 ? (long) Math.floorMod(c, P) : 0L)
                    .toList());
        }

        Matrix plus(Matrix other) {
            return new Matrix(IntStream.range(0, 9)
                    .mapToObj(i -> (entries.get(i) + other.entries.get(i)) % P)
                    .toList());
        }

        Matrix minus(Matrix other) {
            return plus(other.times(scalar(-1)));
        }

        Matrix times(Matrix other) {
            return new Matrix(IntStream.range(0, 9)
                    .mapToObj(i -> IntStream.range(0, 3)
                                    .mapToLong(k -> entries.get(i / 3 * 3 + k) * other.entries.get(3 * k + i % 3))
                                    .sum()
                            % P)
                    .toList());
        }
    }

    private record Sample(String text, Matrix value) {}

    @Test
    void anExpressionAndItsExpansionAgreeOnMatrices() {
        List<Matrix> xy = List.of(randomMatrix(), randomMatrix());
        DeclaredNames names = DeclaredNames.of(letters("x", "y"));
        for (int trial = 0; trial < 150; trial++) {
            Sample sample = sample(1 + random.nextInt(5), 4, xy);
            Matrix sum = Matrix.scalar(0);
            for (Polynomial.Term term :
                    reader(new Field(P), names).polynomial(sample.text()).terms()) {
                Matrix product = Matrix.scalar(term.coefficient().longValue());
                for (int letter : term.word().letters()) {
                    product = product.times(xy.get(letter));
                }
                sum = sum.plus(product);
            }
            assertThat(sum).as(sample.text()).isEqualTo(sample.value());
        }
    }

    private Matrix randomMatrix() {
        return new Matrix(random.longs(9, 0, P).boxed().toList());
    }

    private Sample sample(int degree, int depth, List<Matrix> xy) {
        int kind = random.nextInt(depth > 0 ? 5 : 3);
        if (kind == 3) {
            Sample a = sample(degree, depth - 1, xy);
            Sample b = sample(degree, depth - 1, xy);
            return new Sample("(" + a.text + " - " + b.text + ")", a.value.minus(b.value));
        }
        if (kind == 4) {
            Sample a = sample(degree, depth - 1, xy);
            long n = 2L + random.nextInt(50);
            long inverse =
                    BigInteger.valueOf(n).modInverse(BigInteger.valueOf(P)).longValue();
            return new Sample("(-3*" + a.text + "/" + n + ")", a.value.times(Matrix.scalar(-3 * inverse)));
        }
        if (degree == 1) {
            int letter = random.nextInt(2);
            return new Sample(letter == 0 ? "x" : "y", xy.get(letter));
        }
        if (kind == 0 && degree % 2 == 0) {
            Sample a = sample(degree / 2, depth - 1, xy);
            return new Sample("(" + a.text + ")^2", a.value.times(a.value));
        }
        int first = 1 + random.nextInt(degree - 1);
        Sample a = sample(first, depth - 1, xy);
        Sample b = sample(degree - first, depth - 1, xy);
        Matrix product = a.value.times(b.value);
        return kind == 1
                ? new Sample("[" + a.text + "," + b.text + "]", product.minus(b.value.times(a.value)))
                : new Sample(a.text + List.of("", " ", "*").get(random.nextInt(3)) + b.text, product);
    }
}
