package dev.extant.math.resolution;

import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.linear.Field;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The linear algebra that builds a chain map into a stored resolution Q of a module N. A map from another resolution P
 * is found generator by generator: {@link #cover} gives the images in Q_0, a {@link Homomorphism} evaluates f(d·g), and
 * {@link #preimages} solves d·f(g) = f(d·g).
 *
 * <p>Every element is homogeneous, and the caller says in which Q_s and degree t it lies. Solving in a bidegree that is
 * not stored is refused. The solutions depend on the resolution alone, and not on how far it is stored. For one thread.
 *
 * @param <E> the engine's form of an element of Q
 */
public interface Lifter<E> {
    Field field();

    /** A degree below which N is zero, so that Q_s starts in degree bottom + s at the earliest. */
    int bottom();

    /** Says through which degree elements of Q will be used next. */
    void expect(int degree);

    /** Opens the resolution of another module, over the same algebra and by the same kind of engine, as a source. */
    default Source<E> from(Engine engine, StoredResolution stored) {
        return from(engine, stored, AlgebraMap.IDENTITY);
    }

    /** The same over any algebra that maps to this one. */
    Source<E> from(Engine engine, StoredResolution stored, AlgebraMap along);

    /** Q itself as a source. */
    Source<E> self();

    E zero(int s, int t);

    E subtract(E minuend, E subtrahend);

    /**
     * For elements of N of degree t, elements of Q_0 that map to them.
     *
     * @param elements sums of any words in the engine's letters, on N's cells or generators as {@link
     *     Engine#augmentation} numbers them
     */
    List<E> cover(int t, List<ModuleElement> elements);

    /** Whether an element of Q_0 maps to zero in N, and so is a boundary. Q_1 must be stored through its degree. */
    boolean isBoundary(int t, E element);

    /**
     * For boundaries in Q_{s−1}, elements of Q_s that map to them.
     *
     * @throws IllegalStateException if one is no boundary
     */
    List<E> preimages(int s, int t, List<E> boundaries);

    /** The non-zero coefficients on the generators of degree t, by their indices in Q_s. */
    SortedMap<Integer, BigFraction> generators(int s, int t, E element);

    /** The whole element, as words in the engine's letters on the generators of Q_s. */
    ModuleElement terms(int s, int t, E element);

    /** The reverse, for a sum of any words. */
    E element(int s, int t, ModuleElement terms);

    /** For N = K only: the {@link #generators} of a preimage of a letter times 1, which is the letter's class in Tor_1. */
    SortedMap<Integer, BigFraction> classOf(int letter);

    /** In the engine's own stored format. */
    List<GeneratorBlock> encode(int s, int t, List<E> elements);

    List<E> decode(GeneratorBlock block);

    long bytes(E element);

    /** Declares memory that the caller is about to hold; a negative amount gives some back. */
    void hold(long bytes);

    /** Applies a function on all the job's threads. Of this lifter it may use {@link #hold} and {@link #bytes} alone. */
    <T, R> List<R> inParallel(List<T> items, Function<T, R> function);

    /** A resolution P out of which maps go. */
    interface Source<E> {
        /** That of the algebra's map. An element of degree divisor·n + shift has its image in degree n. */
        int divisor();

        /**
         * The module map from P_s to Q_level that lowers degree by {@code shift} and has given images.
         *
         * @param images for the degrees of Q_level from its first to {@code top}, the images of the generators that land
         *     there. Lower generators map to zero, and higher ones must not occur.
         */
        Homomorphism<E> map(int s, int level, int shift, int top, IntFunction<List<E>> images);
    }

    /** A module map out of P_s. The degrees given to it are those of P. */
    interface Homomorphism<E> extends AutoCloseable {
        /** The images of the differentials of the generators of P_{s+1} in degree t. */
        List<E> onDifferentials(int t);

        /** The images of elements of P_s, where the source is {@link Lifter#self}. */
        List<E> on(int t, List<E> elements);

        @Override
        void close();
    }

    /** Work that does not depend on the form of the elements. */
    interface Work<T> {
        <E> T with(Lifter<E> lifter);
    }
}
