package dev.extant.math.ext.products;

import dev.extant.math.ext.Cocycle;
import dev.extant.math.linear.rows.Span;
import dev.extant.math.resolution.Bidegree;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Ext(K, K) in one bidegree, as the products e·v of a lower basis word e and a generator v span it. Such a pair is a
 * <em>column</em>. The columns that do not depend on earlier ones are the basis words here.
 */
final class Piece {
    /** The word with this number in the bidegree that is lower by that of the generator, times the generator. */
    record Column(int word, int generator) {}

    final Bidegree place;
    final List<Column> columns = new ArrayList<>();

    /** The column of each basis word, and its class. */
    final List<Column> words = new ArrayList<>();

    final List<Cocycle> classes = new ArrayList<>();

    /** Each column in the basis words. */
    private final List<Map<Integer, BigFraction>> values = new ArrayList<>();

    /** Those that depend on earlier ones. Less their values, they are a basis of the kernel of E ⊗ V → E. */
    final BitSet dependent = new BitSet();

    private final IntArrayList firstColumns = new IntArrayList();

    Piece(Bidegree place) {
        this.place = place;
    }

    /** Starts the columns of a generator. */
    void begin(int generator) {
        while (firstColumns.size() <= generator) {
            firstColumns.add(-1);
        }
        firstColumns.set(generator, columns.size());
    }

    /** Whether those have been started. */
    boolean has(int generator) {
        return generator < firstColumns.size() && firstColumns.getInt(generator) >= 0;
    }

    /** Adds the next column, whose value in the words is known. */
    void addDependent(Column column, Map<Integer, BigFraction> value) {
        dependent.set(columns.size());
        columns.add(column);
        values.add(Map.copyOf(value));
    }

    /** A word times a generator, where that lands here. */
    Map<Integer, BigFraction> times(int word, int generator) {
        return value(column(word, generator));
    }

    /** Adds the next column, whose product is this class. Those of one generator come together, by word. */
    void add(Column column, Cocycle product, Span span, int firstGenerator) {
        Map<Integer, BigFraction> entries = new HashMap<>();
        product.terms().forEach((index, c) -> entries.put(index - firstGenerator, c));
        Optional<SortedMap<Integer, BigFraction>> value = span.add(words.size(), entries);

        dependent.set(columns.size(), value.isPresent());
        columns.add(column);
        values.add(value.isPresent() ? Map.copyOf(value.get()) : Map.of(words.size(), BigFraction.ONE));
        if (value.isEmpty()) {
            words.add(column);
            classes.add(product);
        }
    }

    int column(int word, int generator) {
        return firstColumns.getInt(generator) + word;
    }

    Map<Integer, BigFraction> value(int column) {
        return values.get(column);
    }
}
