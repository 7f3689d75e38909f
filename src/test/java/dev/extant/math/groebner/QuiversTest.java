package dev.extant.math.groebner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.math.algebra.AlgebraPresentation;
import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.algebra.ModulePresentation;
import dev.extant.math.algebra.Polynomial;
import dev.extant.math.algebra.Quiver;
import dev.extant.math.algebra.Word;
import dev.extant.math.algebra.WordOrder;
import dev.extant.math.ext.Classes;
import dev.extant.math.linear.Field;
import dev.extant.math.linear.rows.Arithmetic;
import dev.extant.math.linear.rows.Echelon;
import dev.extant.math.linear.rows.Row;
import dev.extant.math.resolution.MemoryResolution;
import dev.extant.math.resolution.Region;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;

/** Random small quivers, against linear algebra on all their paths. */
class QuiversTest {
    private static final int TOP = 6;

    private record Path(List<Integer> letters, int start, int generator) {
        Path after(int letter) {
            return new Path(Stream.concat(Stream.of(letter), letters.stream()).toList(), start, generator);
        }
    }

    private static AlgebraPresentation random(Random random) {
        int vertices = 2 + random.nextInt(3);
        int arrows = 2 + random.nextInt(4);
        Quiver quiver = new Quiver(
                IntStream.range(0, vertices).mapToObj(v -> "v" + v).toList(),
                random.ints(arrows, 0, vertices).boxed().toList(),
                random.ints(arrows, 0, vertices).boxed().toList());
        GradedNames letters = new GradedNames(
                IntStream.range(0, arrows).mapToObj(a -> "a" + a).toList(),
                random.ints(arrows, 0, 4).map(n -> 1 + n / 3).boxed().toList());
        Field field = new Field(List.of(0, 2, 5).get(random.nextInt(3)));
        AlgebraPresentation free =
                new AlgebraPresentation(field, letters, List.of(), WordOrder.LEFT, quiver, List.of());
        List<Polynomial> relations = new ArrayList<>();
        for (int i = random.nextInt(8); i > 0; i--) {
            int end = random.nextInt(vertices);
            relations.add(new Polynomial(paths(free, random.nextInt(vertices), 0, 2 + random.nextInt(2)).stream()
                    .filter(path -> end(free, path) == end)
                    .map(path -> new Polynomial.Term(
                            field.reduce(BigFraction.of(random.nextInt(4) - 1)),
                            Word.of(path.letters.stream().mapToInt(x -> x).toArray())))
                    .filter(term -> term.coefficient().signum() != 0)
                    .toList()));
        }
        relations.removeIf(Polynomial::isZero);
        return new AlgebraPresentation(field, letters, relations, WordOrder.LEFT, quiver, List.of());
    }

    private static int end(AlgebraPresentation algebra, Path path) {
        return path.letters.isEmpty() ? path.start : algebra.quiver().to(path.letters.get(0));
    }

    private static List<Path> paths(AlgebraPresentation algebra, int start, int generator, int degree) {
        if (degree <= 0) {
            return degree == 0 ? List.of(new Path(List.of(), start, generator)) : List.of();
        }
        return IntStream.range(0, algebra.letters().size())
                .boxed()
                .flatMap(letter -> paths(
                                algebra,
                                start,
                                generator,
                                degree - algebra.letters().degree(letter))
                        .stream()
                        .filter(path -> end(algebra, path) == algebra.quiver().from(letter))
                        .map(path -> path.after(letter)))
                .toList();
    }

    /** A free module over the path algebra in one degree, and the span of the relations in it. */
    private static final class Space {
        final Map<List<Integer>, Integer> columns = new HashMap<>();
        final List<Path> basis = new ArrayList<>();
        final Arithmetic arithmetic;
        final Echelon span;

        Space(AlgebraPresentation algebra, Classes classes, int s, int t) {
            arithmetic = Arithmetic.over(algebra.field());
            span = new Echelon(arithmetic);
            for (int g = 0; g < classes.stored().degrees(s).length; g++) {
                int n = t - classes.degree(s, g);
                basis.addAll(paths(algebra, classes.vertex(s, g), g, n));
                for (int inner = 0; inner <= n; inner++) {
                    for (Path right : paths(algebra, classes.vertex(s, g), g, inner)) {
                        addRelations(algebra, right, n - inner);
                    }
                }
            }
        }

        private void addRelations(AlgebraPresentation algebra, Path right, int degree) {
            for (Polynomial relation : algebra.relations()) {
                Word word = relation.terms().get(0).word();
                if (algebra.quiver().from(word.letter(word.length() - 1)) == end(algebra, right)) {
                    paths(algebra, algebra.quiver().to(word.letter(0)), 0, degree - word.degree(algebra.letters()))
                            .forEach(left -> span.add(row(left, relation.times(right.generator), right.letters)));
                }
            }
        }

        Row row(Path left, ModuleElement element, List<Integer> right) {
            Map<Integer, BigFraction> entries = new HashMap<>();
            element.terms()
                    .forEach(term -> entries.put(
                            columns.computeIfAbsent(
                                    Stream.of(
                                                    left.letters,
                                                    IntStream.of(term.word().letters())
                                                            .boxed()
                                                            .toList(),
                                                    right,
                                                    List.of(term.generator()))
                                            .flatMap(List::stream)
                                            .toList(),
                                    key -> columns.size()),
                            term.coefficient()));
            return arithmetic.row(entries);
        }
    }

    @Property(tries = 120)
    void theResolutionOfTheSimplesIsMinimalAndExact(@ForAll long seed) {
        AlgebraPresentation algebra = random(new Random(seed));
        Presentations presentations = Presentations.of(
                algebra,
                ModulePresentation.simples(
                        algebra.letters(), algebra.quiver(), algebra.quiver().vertices()));
        GroebnerEngine engine = new GroebnerEngine(presentations);
        MemoryResolution stored = MemoryResolution.of(engine, Region.through(3)).extendAfresh(Region.through(TOP));
        Classes classes = new Classes(stored, engine);
        List<BigInteger> series = Toolbox.complete(presentations, TOP, stored).hilbertSeries();
        for (int t = 1; t <= TOP; t++) {
            Space target = new Space(algebra, classes, 0, t);
            int cycles = target.basis.size() - target.span.rank();
            assertThat(series.get(t)).isEqualTo(cycles);
            List<ModuleElement> below = List.of();
            Space further = null;
            for (int s = 1; s <= t + 1; s++) {
                List<ModuleElement> d = stored.blocks(s).stream()
                        .flatMap(block -> engine.decode(block).stream())
                        .toList();
                assertThat(d.stream().flatMap(element -> element.terms().stream()))
                        .allMatch(term -> term.word().length() > 0);
                Space source = new Space(algebra, classes, s, t);
                Space zero = further;
                int rank = 0;
                for (Path path : source.basis) {
                    rank += target.span
                                    .add(target.row(path, d.get(path.generator), List.of()))
                                    .isZero()
                            ? 0
                            : 1;
                    if (s > 1 && path.letters.isEmpty()) {
                        assertThat(zero.span
                                        .reduce(zero.row(
                                                path,
                                                d.get(path.generator).substitute(below::get, algebra.field()),
                                                List.of()))
                                        .isZero())
                                .as("d∘d")
                                .isTrue();
                    }
                }
                assertThat(rank).as("the rank of d_%d in degree %d", s, t).isEqualTo(cycles);
                cycles = source.basis.size() - source.span.rank() - rank;
                further = new Space(algebra, classes, s - 1, t);
                target = source;
                below = d;
            }
        }
    }
}
