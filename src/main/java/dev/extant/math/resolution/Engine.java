package dev.extant.math.resolution;

import dev.extant.math.algebra.ModuleElement;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A way to resolve one module over one algebra. Making one is cheap, and any thread may use it. */
public interface Engine {
    /** The name in the API: {@code groebner} or {@code steenrod}. */
    String name();

    /** Names the basis and the version of the bytes in this engine's {@link GeneratorBlock}s. */
    String format();

    /** The engine that reads and extends a resolution of the same module in a stored format, if this one knows it. */
    default Optional<Engine> continuing(String format) {
        return format.equals(format()) ? Optional.of(this) : Optional.empty();
    }

    /** A degree below which the module is zero. It depends on the definition alone. */
    int bottomDegree();

    /** Working state that goes on from what is stored. The work of rebuilding it is left to the first extension. */
    Resolver resume(StoredResolution stored);

    /** A guess at the work between a frontier and a region, comparable only with other guesses of this engine. */
    default double work(Frontier from, Region to) {
        return IntStream.rangeClosed(0, to.lastFiltration(from.bottom()))
                .filter(s -> !from.covers(s, to.lastDegree(s)))
                .mapToDouble(s -> Math.pow(to.lastDegree(s) - from.bottom() + 1.0, 6)
                        - Math.pow(from.reached(s) - from.bottom() + 1.0, 6))
                .sum();
    }

    /** Writes differentials as expressions. Of {@code stored} it reads the degrees alone. */
    Reader reader(StoredResolution stored, SteenrodBasis basis);

    /** Of {@code stored} it reads the degrees alone. */
    Terms terms(StoredResolution stored);

    /**
     * The image in the module of each generator of P_0. A presented module's generators are numbered as they are given, and
     * the cells of any other by rising degree.
     */
    List<ModuleElement> augmentation(StoredResolution stored);

    /** Does work that lifts maps into a stored resolution of this engine's module. */
    <T> T lift(StoredResolution target, Run run, Lifter.Work<T> work);

    /** Those of the algebra's quiver; none if it is not given by one. */
    default List<String> vertices() {
        return List.of();
    }

    /** Over a quiver, where each generator of a block lies. */
    default List<Place> places(GeneratorBlock block) {
        return Collections.nCopies(block.count(), new Place(0, 0));
    }

    /**
     * The vertex of a generator's projective.
     *
     * @param below a generator one filtration down that its differential involves
     */
    record Place(int vertex, int below) {}

    /** Reads blocks for one thread. */
    interface Reader {
        /** The differentials of generators {@code from} to {@code to} − 1 of a block, counted within it. */
        List<String> differentials(GeneratorBlock block, int from, int to);
    }
}
