package dev.extant.math.groebner;

import dev.extant.math.algebra.AlgebraPresentation;
import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.algebra.Quiver;
import dev.extant.math.algebra.Word;
import dev.extant.math.resolution.Engine;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.Lifter;
import dev.extant.math.resolution.Resolver;
import dev.extant.math.resolution.Run;
import dev.extant.math.resolution.SteenrodBasis;
import dev.extant.math.resolution.StoredResolution;
import dev.extant.math.resolution.Terms;
import dev.extant.math.resolution.work.Workspace;
import dev.extant.math.syntax.ExpressionPrinter;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The general engine: it resolves any presented module over any presented algebra, by Gröbner bases. */
public final class GroebnerEngine implements Engine {
    public static final String NAME = "groebner";

    /** Ends the format of a resolution whose generators have vertices. */
    public static final String QUIVER = "+quiver-1";

    private final Presentations presentations;

    public GroebnerEngine(Presentations presentations) {
        this.presentations = presentations;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String format() {
        return "groebner-words-" + BlockWriter.VERSION
                + (presentations.algebra(0).quiver().isNamed() ? QUIVER : "");
    }

    @Override
    public int bottomDegree() {
        return presentations.bottomDegree();
    }

    @Override
    public Resolver resume(StoredResolution stored) {
        return new GroebnerResolver(presentations, stored);
    }

    /**
     * The differentials of a block in the normal words of the right-most order, by falling monomial. Their generators are those of P_{s−1}, or for
     * s = 0 those of the module's presentation.
     */
    public List<ModuleElement> decode(GeneratorBlock block) {
        return BlockReader.read(block, presentations.algebra(0).field());
    }

    @Override
    public Reader reader(StoredResolution stored, SteenrodBasis basis) {
        return new Reader() {
            private int presentedThrough;
            private AlgebraPresentation algebra = presentations.algebra(0);

            @Override
            public List<String> differentials(GeneratorBlock block, int from, int to) {
                int topWordDegree = block.t() - bottomDegree() - (block.s() - 1);
                if (block.s() > 0 && topWordDegree > presentedThrough) {
                    presentedThrough = topWordDegree;
                    algebra = presentations.algebra(topWordDegree);
                }
                IntFunction<String> names = block.s() == 0
                        ? presentations.module(block.t()).generators()::name
                        : index -> GeneratorBlock.name(block.s() - 1, index);
                return BlockReader.read(block, algebra.field()).subList(from, to).stream()
                        .map(element -> ExpressionPrinter.print(element, algebra.field(), algebra.letters(), names))
                        .toList();
            }
        };
    }

    /** A differential is homogeneous, so its first term tells. */
    @Override
    public List<Place> places(GeneratorBlock block) {
        Quiver quiver = presentations.algebra(0).quiver();
        return decode(block).stream()
                .map(element -> element.terms().get(0))
                .map(term -> new Place(
                        block.s() > 0
                                ? quiver.to(term.word().letter(0))
                                : presentations.module(block.t()).generators().vertex(term.generator()),
                        term.generator()))
                .toList();
    }

    @Override
    public List<String> vertices() {
        return presentations.algebra(0).quiver().vertices();
    }

    @Override
    public Terms terms(StoredResolution stored) {
        return new Terms() {
            private int presentedThrough = -1;
            private GradedNames letters = presentations.algebra(0).letters();

            @Override
            public List<ModuleElement> through(GeneratorBlock block, int wordDegree) {
                if (wordDegree > presentedThrough) {
                    presentedThrough = wordDegree;
                    letters = presentations.algebra(wordDegree).letters();
                }
                // A letter that is not presented yet has a higher degree.
                return select(
                        block,
                        word -> IntStream.of(word.letters()).allMatch(letter -> letter < letters.size())
                                && word.degree(letters) <= wordDegree);
            }

            @Override
            public List<ModuleElement> linear(GeneratorBlock block) {
                return select(block, word -> word.length() == 1);
            }
        };
    }

    private List<ModuleElement> select(GeneratorBlock block, Predicate<Word> wanted) {
        return decode(block).stream()
                .map(element -> new ModuleElement(element.terms().stream()
                        .filter(term -> wanted.test(term.word()))
                        .toList()))
                .toList();
    }

    @Override
    public List<ModuleElement> augmentation(StoredResolution stored) {
        return stored.blocks(0).stream()
                .flatMap(block -> decode(block).stream())
                .toList();
    }

    @Override
    public <T> T lift(StoredResolution target, Run run, Lifter.Work<T> work) {
        return Workspace.compute(run, workspace -> work.with(new GroebnerLifter(presentations, target, workspace)));
    }
}
