package dev.extant.math.resolution;

import dev.extant.math.linear.Field;
import java.util.List;
import java.util.SortedMap;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What it takes to lift maps into the stored resolution Q of the ground field. Every element is homogeneous, and the
 * caller says in which Q_s and degree t it lies; Q must be stored that far. For one thread.
 *
 * @param <E> the engine's form of an element
 */
public interface Comparison<E> {
    Field field();

    /** Says through which degree elements of Q will be used next. */
    void expect(int degree);

    /** A non-zero multiple of the generator of Q_0. */
    E unit(BigFraction scalar);

    E zero(int s, int t);

    E subtract(E minuend, E subtrahend);

    /** For boundaries in Q_{s−1}, elements of Q_s that map to them. */
    List<E> preimages(int s, int t, List<E> boundaries);

    /** The non-zero coefficients on the generators of degree t, by their indices in Q_s. */
    SortedMap<Integer, BigFraction> generators(int s, int t, E element);

    /** The same for a preimage of a letter times the generator of Q_0: the letter's class in Tor_1. */
    SortedMap<Integer, BigFraction> classOf(int letter);

    /**
     * A module map from the term P_s of a resolution to Q_level that lowers degree by {@code shift}.
     *
     * @param source the module's resolution or the field's, as given to {@link Engine#compare}
     * @param images for the degrees from level to top, the images of the generators that land there. Lower generators
     *     map to zero, and higher ones must not occur.
     */
    Homomorphism<E> map(StoredResolution source, int s, int level, int shift, int top, IntFunction<List<E>> images);

    /** In the engine's own stored format. */
    List<GeneratorBlock> encode(int s, int t, List<E> elements);

    List<E> decode(GeneratorBlock block);

    long bytes(E element);

    /** Declares memory that the caller is about to hold; a negative amount gives some back. */
    void hold(long bytes);

    /** Its degrees are those of the source. */
    interface Homomorphism<E> extends AutoCloseable {
        /** The images of the differentials of the generators of P_{s+1} in degree t. */
        List<E> onDifferentials(int t);

        /** The images of elements of P_s, where the source is the field's resolution. */
        List<E> on(int t, List<E> elements);

        @Override
        void close();
    }

    /** Work that does not depend on the form of the elements. */
    interface Work<T> {
        <E> T with(Comparison<E> comparison);
    }
}
