package dev.extant.math.linear.rows;

import dev.extant.math.linear.Field;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.apache.commons.numbers.fraction.BigFraction;

/** Vectors taken one by one, of which each that depends on the earlier ones is written in those that did not. */
public final class Span {
    private final Field field;
    private final Arithmetic arithmetic;
    private final Echelon echelon;

    /** The columns below this hold the labels, and so record how a row was made. */
    private final int labels;

    /**
     * An empty span.
     *
     * @param labels a bound on the labels that the vectors will have
     */
    public Span(Field field, Arithmetic arithmetic, int labels) {
        this.field = field;
        this.arithmetic = arithmetic;
        this.labels = labels;
        echelon = new Echelon(arithmetic);
    }

    /** A vector as a combination of those taken, by label; empty if it is none. */
    public Optional<SortedMap<Integer, BigFraction>> express(Map<Integer, BigFraction> vector) {
        Row rest = echelon.reduce(row(vector));
        return rest.lead() < labels ? Optional.of(rest.entries(field)) : Optional.empty();
    }

    /** The same, but a vector that is no such combination is taken. */
    public Optional<SortedMap<Integer, BigFraction>> add(int label, Map<Integer, BigFraction> vector) {
        Row rest = echelon.reduce(row(vector));
        if (rest.lead() < labels) {
            return Optional.of(rest.entries(field));
        }
        echelon.add(arithmetic.subtract(rest, arithmetic.unit(label)));
        return Optional.empty();
    }

    private Row row(Map<Integer, BigFraction> vector) {
        return vector.isEmpty()
                ? arithmetic.zero()
                : arithmetic.relabel(arithmetic.row(vector), column -> column + labels);
    }
}
