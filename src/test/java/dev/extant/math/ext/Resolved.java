package dev.extant.math.ext;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.algebra.Polynomial;
import dev.extant.math.algebra.Word;
import dev.extant.math.ext.maps.ChainMapStore;
import dev.extant.math.ext.products.ExtAlgebra;
import dev.extant.math.groebner.Example;
import dev.extant.math.groebner.Presentations;
import dev.extant.math.groebner.Toolbox;
import dev.extant.math.linear.Field;
import dev.extant.math.resolution.Engine;
import dev.extant.math.resolution.Lifter;
import dev.extant.math.resolution.MemoryResolution;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.Terms;
import dev.extant.math.steenrod.MilnorMonomial;
import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.math.steenrod.SteenrodElement;
import dev.extant.math.steenrod.SteenrodEngine;
import dev.extant.math.steenrod.SteenrodModule;
import dev.extant.math.steenrod.SteenrodVector;
import dev.extant.math.steenrod.words.PresentedSteenrodEngine;
import dev.extant.math.steenrod.words.SteenrodWords;
import dev.extant.math.tuned.TunedEngine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** A module with its engine and resolution, and ways to see that sums of words are zero which use no lifter. */
public abstract class Resolved {
    public final Engine engine;
    public final MemoryResolution stored;
    public final Classes classes;
    public final Field field;
    final int top;

    private Resolved(Engine engine, Field field, int top) {
        this.engine = engine;
        this.field = field;
        this.top = top;
        stored = MemoryResolution.of(engine, Region.through(top));
        classes = new Classes(stored);
    }

    /** Asserts that elements of a free module are zero. */
    public abstract void assertZero(List<ModuleElement> elements);

    /** The same for sums of words on the module's cells or generators. */
    public abstract void assertZeroInModule(List<ModuleElement> elements);

    /** The differential of each generator of P_s, or for s = 0 its image in the module. */
    public List<ModuleElement> differentials(int s) {
        Terms terms = engine.terms(stored);
        return s == 0
                ? engine.augmentation(stored)
                : stored.blocks(s).stream()
                        .flatMap(block -> terms.through(block, top - engine.bottomDegree()).stream())
                        .toList();
    }

    /** Does work with the action of Ext(K, K), where this is the ground field. */
    public <T> T actingOn(Resolved module, ChainMapStore store, Function<ExtAlgebra<?>, T> work) {
        return engine.lift(stored, stored, new Lifter.Work<T>() {
            @Override
            public <E> T with(Lifter<E> lifter) {
                return work.apply(new ExtAlgebra<>(lifter, module.engine, module.classes, classes, store));
            }
        });
    }

    public static Resolved of(Example example, int top) {
        return new Resolved(example.engine(), example.field(), top) {
            @Override
            public void assertZero(List<ModuleElement> elements) {
                List<ModuleElement> components = elements.stream()
                        .flatMap(element -> element.terms().stream()
                                .collect(Collectors.groupingBy(
                                        ModuleElement.Term::generator,
                                        Collectors.mapping(
                                                term -> new Polynomial.Term(term.coefficient(), term.word()),
                                                Collectors.toList())))
                                .values()
                                .stream())
                        .map(terms -> new Polynomial(terms).times(0))
                        .toList();
                assertNormalFormsZero(
                        Presentations.of(
                                example.algebra(), example.module("u:0").module()),
                        components);
            }

            @Override
            public void assertZeroInModule(List<ModuleElement> elements) {
                assertNormalFormsZero(Presentations.of(example.algebra(), example.module()), elements);
            }
        };
    }

    public static Resolved of(boolean tuned, SteenrodAlgebra algebra, SteenrodModule module, int top) {
        int p = algebra.p();
        SteenrodWords words = new SteenrodWords(algebra);
        SteenrodEngine engine =
                tuned ? new TunedEngine(algebra.profile(), module) : new PresentedSteenrodEngine(algebra, module);
        IntFunction<MilnorMonomial> letters = engine.operations();
        return new Resolved(engine, new Field(p), top) {
            private final Map<Word, SteenrodElement> values = new HashMap<>(Map.of(Word.EMPTY, SteenrodElement.one(p)));

            private SteenrodElement value(Word word) {
                if (!values.containsKey(word)) {
                    Word rest = Word.of(Arrays.copyOfRange(word.letters(), 1, word.length()));
                    values.put(
                            word,
                            SteenrodElement.of(p, letters.apply(word.letter(0))).times(value(rest)));
                }
                return values.get(word);
            }

            private SteenrodVector multiplyOut(ModuleElement element) {
                Map<Integer, SteenrodElement> sums = new HashMap<>();
                element.terms()
                        .forEach(term -> sums.merge(
                                term.generator(),
                                value(term.word()).scale(term.coefficient().getNumeratorAsInt()),
                                SteenrodElement::plus));
                List<SteenrodVector.Term> terms = new ArrayList<>();
                sums.forEach((generator, sum) -> sum.terms()
                        .forEach((monomial, c) -> terms.add(new SteenrodVector.Term(c, monomial, generator))));
                return new SteenrodVector(terms);
            }

            @Override
            public void assertZero(List<ModuleElement> elements) {
                assertThat(elements.stream().flatMap(element -> multiplyOut(element).terms().stream()))
                        .isEmpty();
            }

            @Override
            public void assertZeroInModule(List<ModuleElement> elements) {
                assertNormalFormsZero(
                        words.presentations(module),
                        elements.stream()
                                .map(this::multiplyOut)
                                .map(words::inWords)
                                .toList());
            }
        };
    }

    final void assertNormalFormsZero(Presentations presentations, List<ModuleElement> elements) {
        int degree = top + Math.max(0, -engine.bottomDegree());
        assertThat(Toolbox.normalForms(presentations, degree, elements, stored)).allMatch(ModuleElement::isZero);
    }
}
