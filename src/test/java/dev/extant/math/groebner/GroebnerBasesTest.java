package dev.extant.math.groebner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.algebra.Polynomial;
import dev.extant.math.algebra.Word;
import dev.extant.math.algebra.WordOrder;
import dev.extant.math.groebner.module.FreeModule;
import dev.extant.math.groebner.module.MapBasis;
import dev.extant.math.groebner.ring.QuotientAlgebra;
import dev.extant.math.linear.rows.Row;
import dev.extant.math.resolution.MemoryResolution;
import dev.extant.math.resolution.work.Workspace;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The steps of the method on their own, with the worked examples of Fukaya's paper (arXiv:0906.1411). */
class GroebnerBasesTest {
    private static void with(Example example, Consumer<QuotientAlgebra> test) {
        Workspace workspace = new Workspace();
        workspace.execute(new MemoryResolution(example.engine(), 2), () -> {
            QuotientAlgebra algebra =
                    new QuotientAlgebra(example.field(), example.algebra().order(), workspace);
            algebra.present(example.algebra(), 100);
            test.accept(algebra);
        });
    }

    /** The map that takes generators of one degree to these vectors in the example's free module. */
    private record Span(Example example, FreeModule source, FreeModule target, MapBasis basis) {
        static Span of(Example example, QuotientAlgebra algebra, int degree, int through, String... vectors) {
            FreeModule source = new FreeModule(algebra);
            FreeModule target = new FreeModule(algebra);
            example.module().generators().degrees().forEach(t -> target.addGenerators(t, 1));
            source.addGenerators(degree, vectors.length);
            target.reach(through);
            Span span = new Span(example, source, target, new MapBasis(source, target, degree));
            span.basis.addGenerators(List.of(vectors).stream()
                    .map(text -> span.row(text, degree))
                    .toList());
            while (span.basis.degree() < through) {
                span.basis.advance();
            }
            return span;
        }

        Row row(String text, int t) {
            return target.rows(List.of(example.element(text)), t).get(0);
        }

        ModuleElement normalForm(String text, int t) {
            return target.element(basis.normalForms(List.of(row(text, t)), t).get(0), t);
        }
    }

    /** The paper's f and g are not homogeneous; h fills up their degrees, and h = 1 gives its answer. */
    @Test
    void dividesThePapersPolynomial() {
        Example example = Example.of(0, "h x1 x2 x3", "x1*x2 + h*x2");
        with(
                example,
                algebra -> assertThat(algebra.normalForm(example.polynomial("x1*x2*x3*x1 + x1*x2*h^2")))
                        .isEqualTo(example.polynomial("-h*x2*x3*x1 - h*x2*h^2")));
    }

    @Test
    void dividesThePapersMonomialVectors() {
        Example example = Example.of(0, "x1 x2 x3").module("a:0 b:0 c:0");
        with(example, algebra -> {
            Span span = Span.of(example, algebra, 2, 3, "x1*x3*b");
            Row quotient =
                    span.basis.solve(List.of(span.row("x1*x1*x3*b", 3)), 3).get(0);
            assertThat(span.source.element(quotient, 3)).isEqualTo(example.element("x1*a"));
            assertThat(span.normalForm("x3*b", 1)).isEqualTo(example.element("x3*b"));
            assertThat(span.normalForm("x2*x1*x3*a", 3)).isEqualTo(example.element("x2*x1*x3*a"));
        });
    }

    /** The paper also divides x1·x2·x3·x1 by x1·x2 here, which a left module does not allow. */
    @Test
    void reducesThePapersVectorFromTheLeftOnly() {
        Example example = Example.of(0, "h x1 x2 x3").module("c:0 b:0 a:0");
        with(
                example,
                algebra -> assertThat(Span.of(example, algebra, 2, 4, "x1*x2*a + h*x2*a + h*x3*c")
                                .normalForm("x1*x2*x3*x1*a + h^2*x1*x2*a + h^3*x1*b", 4))
                        .isEqualTo(example.element("x1*x2*x3*x1*a - h^3*x2*a + h^3*x1*b - h^3*x3*c")));
    }

    @Test
    void theAdemRelationsAreABasisForTheRightOrder() {
        int k = 16;
        List<String> relations = new ArrayList<>();
        for (int a = 1; a < k; a++) {
            for (int b = a / 2 + 1; a + b <= k; b++) {
                StringBuilder relation = new StringBuilder("Sq" + a + "*Sq" + b);
                for (int j = 0; j <= a / 2; j++) {
                    if (((b - 1 - j) & (a - 2 * j)) == a - 2 * j) {
                        relation.append("+Sq").append(a + b - j).append(j == 0 ? "" : "*Sq" + j);
                    }
                }
                relations.add(relation.toString());
            }
        }
        String letters =
                IntStream.rangeClosed(1, k).mapToObj(n -> "Sq" + n + ":" + n).collect(Collectors.joining(" "));
        Example adem = Example.of(2, letters, relations.toArray(String[]::new));
        for (WordOrder order : WordOrder.values()) {
            with(adem.ordered(order), algebra -> {
                assertThat(IntStream.rangeClosed(0, k)
                                .map(n -> algebra.dimension(n).intValueExact()))
                        .containsExactly(1, 1, 1, 2, 2, 2, 3, 4, 4, 5, 6, 6, 7, 8, 9, 11, 12);
                assertThat(leads(algebra.basis())
                                        .containsAll(leads(adem.algebra().relations()))
                                && algebra.basis().size() == relations.size())
                        .isEqualTo(order == WordOrder.RIGHT);
            });
        }
    }

    private static List<Word> leads(List<Polynomial> polynomials) {
        return polynomials.stream()
                .map(polynomial -> polynomial.terms().get(0).word())
                .toList();
    }

    @Test
    void callsABasisCompleteOnlyWhenThatIsProved() {
        Example braids = Example.of(0, "x y", "x*y*x - y*x*y");
        with(braids, algebra -> {
            algebra.completeThrough(6);
            assertThat(algebra.basis())
                    .containsExactly(
                            braids.polynomial("y*x*y - x*y*x"),
                            braids.polynomial("y*x^2*y*x - x*y*x^2*y"),
                            braids.polynomial("y*x^3*y*x - x*y*x^2*y^2"));
            assertThat(algebra.isComplete()).isFalse();
        });
        with(Example.of(0, "x y z", "x*y - y*x", "x*z - z*x", "y*z - z*y"), algebra -> {
            algebra.completeThrough(2);
            assertThat(algebra.isComplete()).isFalse();
            algebra.completeThrough(3);
            assertThat(algebra.isComplete()).isTrue();
        });
        with(
                Example.of(2, "x y z"),
                algebra -> assertThat(algebra.dimension(90))
                        .isEqualTo(BigInteger.valueOf(3).pow(90)));
    }

    @ParameterizedTest
    @EnumSource(WordOrder.class)
    void findsTheSyzygiesOfDependentVectors(WordOrder order) {
        Example plane = Example.of(0, "x y", "x*y - y*x").ordered(order).module("a:0 b:0 c:0");
        with(plane, algebra -> {
            Span span = Span.of(plane, algebra, 1, 4, "x*a", "y*a", "x*a + 2*y*a");
            assertThat(span.basis.basis(1)).hasSize(2);
            assertThat(span.basis.rank(4)).isEqualTo(5);
            assertThat(span.basis.takeSyzygies(1).stream().map(row -> span.source.element(row, 1)))
                    .containsExactly(plane.element("c - 2*b - a"));
            assertThat(span.basis.takeSyzygies(2).stream().map(row -> span.source.element(row, 2)))
                    .containsExactly(plane.element("x*b - y*a"));
        });
    }

    @ParameterizedTest
    @EnumSource(WordOrder.class)
    void normalFormsAndHilbertSeriesAgreeWithPlainElimination(WordOrder order) {
        for (int seed = 0; seed < 30; seed++) {
            Example example = RandomExamples.of(new int[] {2, 3, 0}[seed % 3], seed)
                    .ordered(order)
                    .module("a:0");
            PlainAlgebra plain = new PlainAlgebra(example.algebra());
            Random random = new Random(seed);
            with(example, algebra -> {
                FreeModule free = new FreeModule(algebra);
                free.addGenerators(0, 1);
                for (int n = 0; n <= RandomExamples.reach(example); n++) {
                    assertThat(algebra.dimension(n)).isEqualTo(plain.basis(n).size());
                    ModuleElement element = RandomExamples.element(example, n, random);
                    assertThat(plain.vector(free.element(
                                            free.rows(List.of(element), n).get(0), n))
                                    .terms)
                            .isEqualTo(plain.times(Word.EMPTY, plain.vector(element)).terms);
                }
            });
        }
    }
}
