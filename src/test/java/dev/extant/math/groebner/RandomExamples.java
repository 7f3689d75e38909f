package dev.extant.math.groebner;

import dev.extant.math.algebra.AlgebraPresentation;
import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.algebra.ModulePresentation;
import dev.extant.math.algebra.Polynomial;
import dev.extant.math.algebra.Word;
import dev.extant.math.algebra.WordOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;

/** Small presentations from a seed, with weights, linear relations, needless generators and negative degrees. */
public final class RandomExamples {
    private static final List<String> ALPHABETS = List.of("x y", "x y", "x y z:2", "x:2 y z:3", "x y z");

    private RandomExamples() {}

    /** Half of the modules are the ground field. */
    public static Example of(int characteristic, long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L + characteristic);
        Example free = Example.of(characteristic, ALPHABETS.get(random.nextInt(ALPHABETS.size())));
        List<Polynomial> relations = new ArrayList<>();
        for (int i = 1 + random.nextInt(4); i > 0; i--) {
            int degree = random.nextInt(12) == 0 ? 1 : 2 + random.nextInt(3);
            relations.add(new Polynomial(element(free, degree, random).terms().stream()
                    .map(term -> new Polynomial.Term(term.coefficient(), term.word()))
                    .toList()));
        }
        relations.removeIf(Polynomial::isZero);
        AlgebraPresentation algebra = new AlgebraPresentation(
                free.field(),
                free.algebra().letters(),
                relations,
                random.nextBoolean() ? WordOrder.LEFT : WordOrder.RIGHT);
        if (random.nextBoolean()) {
            return new Example(algebra, free.module());
        }
        Example cover = free.module(
                "a:%d b:%d c:%d".formatted(random.nextInt(3) - 1, random.nextInt(3) - 1, random.nextInt(3)));
        List<ModuleElement> vectors = new ArrayList<>();
        for (int i = 1 + random.nextInt(5); i > 0; i--) {
            vectors.add(element(cover, random.nextInt(3), random));
        }
        vectors.removeIf(ModuleElement::isZero);
        return new Example(algebra, new ModulePresentation(cover.module().generators(), vectors));
    }

    /** The highest degree above the bottom in which listing all words is quick. */
    static int reach(Example example) {
        return example.algebra().letters().degrees().equals(List.of(1, 1, 1)) ? 4 : 5;
    }

    static ModuleElement element(Example example, int degree, Random random) {
        PlainAlgebra algebra = new PlainAlgebra(example.algebra());
        GradedNames generators = example.module().generators();
        List<ModuleElement.Term> terms = new ArrayList<>();
        for (int generator = 0; generator < generators.size(); generator++) {
            for (Word word : algebra.words(degree - generators.degree(generator))) {
                BigFraction coefficient = example.field().reduce(BigFraction.of(random.nextInt(7) - 3));
                if (coefficient.signum() != 0) {
                    terms.add(new ModuleElement.Term(coefficient, word, generator));
                }
            }
        }
        Collections.shuffle(terms, random);
        return new ModuleElement(terms.subList(0, Math.min(terms.size(), 1 + random.nextInt(4))));
    }
}
