package dev.extant.math.steenrod.words;

import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.groebner.GroebnerEngine;
import dev.extant.math.groebner.Presentations;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.Lifter;
import dev.extant.math.resolution.Resolver;
import dev.extant.math.resolution.Run;
import dev.extant.math.resolution.SteenrodBasis;
import dev.extant.math.resolution.StoredResolution;
import dev.extant.math.resolution.Terms;
import dev.extant.math.steenrod.BinaryAlgebra;
import dev.extant.math.steenrod.MilnorCoordinates;
import dev.extant.math.steenrod.MilnorMonomial;
import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.math.steenrod.SteenrodEngine;
import dev.extant.math.steenrod.SteenrodModule;
import dev.extant.math.steenrod.SteenrodVector;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The general engine over a Steenrod algebra: through the Adem relations for the whole one, and through the relations
 * among its P^s_t and Q_k for a subalgebra.
 */
public final class PresentedSteenrodEngine implements SteenrodEngine {
    private final Alphabet alphabet;
    private final SteenrodPresentations presentations;
    private final GroebnerEngine engine;

    public PresentedSteenrodEngine(SteenrodAlgebra algebra, SteenrodModule module) {
        this(algebra, module, false);
    }

    /** @param unstable whether to resolve by free unstable modules, which needs the whole algebra */
    public PresentedSteenrodEngine(SteenrodAlgebra algebra, SteenrodModule module, boolean unstable) {
        alphabet = Alphabet.of(algebra);
        presentations = new SteenrodPresentations(alphabet, module, unstable);
        engine = new GroebnerEngine(presentations);
    }

    @Override
    public String name() {
        return engine.name();
    }

    /** The general engine's format, then the alphabet and the version of its numbering. */
    @Override
    public String format() {
        return engine.format() + "+" + alphabet.format() + "-1" + (presentations.unstable() ? "+unstable-1" : "");
    }

    @Override
    public int bottomDegree() {
        return presentations.bottomDegree();
    }

    @Override
    public Resolver resume(StoredResolution stored) {
        return engine.resume(stored);
    }

    @Override
    public Reader reader(StoredResolution stored, SteenrodBasis basis) {
        SteenrodPrinter printer = new SteenrodPrinter(alphabet.p(), basis);
        // The stored words are multiplied out, so that an element reads the same from either engine.
        SteenrodWords words = new SteenrodWords(alphabet.algebra());
        return (block, from, to) -> {
            IntFunction<String> names = block.s() > 0
                    ? index -> GeneratorBlock.name(block.s() - 1, index)
                    : presentations.generators(block.t())::name;
            return engine.decode(block).subList(from, to).stream()
                    .map(element -> printer.print(words.multiplyOut(element), names))
                    .toList();
        };
    }

    @Override
    public Terms terms(StoredResolution stored) {
        return engine.terms(stored);
    }

    @Override
    public List<ModuleElement> augmentation(StoredResolution stored) {
        return engine.augmentation(stored);
    }

    @Override
    public <T> T lift(StoredResolution target, Run run, Lifter.Work<T> work) {
        return engine.lift(target, run, work);
    }

    @Override
    public ModuleElement inWords(SteenrodVector vector) {
        return new SteenrodWords(alphabet.algebra()).inWords(vector);
    }

    @Override
    public IntFunction<MilnorMonomial> operations() {
        return new SteenrodWords(alphabet.algebra())::operation;
    }

    @Override
    public <E> MilnorCoordinates<E> coordinates(Lifter<E> lifter, StoredResolution stored, BinaryAlgebra algebra) {
        return new WordCoordinates<>(engine, lifter, stored, algebra);
    }

    public Presentations presentations() {
        return presentations;
    }
}
