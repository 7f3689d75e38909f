package dev.extant.math.groebner;

import dev.extant.math.algebra.AlgebraPresentation;
import dev.extant.math.algebra.ExpressionPrinter;
import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.resolution.Engine;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.Resolver;
import dev.extant.math.resolution.SteenrodBasis;
import dev.extant.math.resolution.StoredResolution;
import java.util.List;
import java.util.function.IntFunction;

/** The general engine: it resolves any presented module over any presented algebra, by Gröbner bases. */
public final class GroebnerEngine implements Engine {
    private final Presentations presentations;

    public GroebnerEngine(Presentations presentations) {
        this.presentations = presentations;
    }

    @Override
    public String name() {
        return "groebner";
    }

    @Override
    public String format() {
        return "groebner-words-" + BlockWriter.VERSION;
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
}
