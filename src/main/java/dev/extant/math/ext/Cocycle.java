package dev.extant.math.ext;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.linear.Field;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.syntax.ExpressionPrinter;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A class of Ext^{s,t}(M, K). The resolution is minimal, so a class is just a functional on the generators.
 *
 * @param terms its non-zero values, by the generators' indices in P_s
 */
public record Cocycle(int s, int t, SortedMap<Integer, BigFraction> terms) {
    /** What a term of a result holds until it is written. */
    public static final long BYTES_PER_TERM = 700;

    public Cocycle {
        terms = Collections.unmodifiableSortedMap(new TreeMap<>(terms));
    }

    public static Cocycle zero(int s, int t) {
        return new Cocycle(s, t, new TreeMap<>());
    }

    /** The class dual to a generator. */
    public static Cocycle dual(int s, int t, int index) {
        return new Cocycle(s, t, new TreeMap<>(Map.of(index, BigFraction.ONE)));
    }

    public boolean isZero() {
        return terms.isEmpty();
    }

    /** This plus a multiple of a class in the same bidegree. */
    public Cocycle plus(BigFraction scalar, Cocycle other, Field field) {
        SortedMap<Integer, BigFraction> sum = new TreeMap<>(terms);
        field.addMultiple(sum, scalar, other.terms);
        return new Cocycle(s, t, sum);
    }

    /** Its value on a combination of generators. */
    public BigFraction on(Map<Integer, BigFraction> combination, Field field) {
        BigFraction sum = BigFraction.ZERO;
        for (Map.Entry<Integer, BigFraction> term : combination.entrySet()) {
            sum = sum.add(term.getValue().multiply(terms.getOrDefault(term.getKey(), BigFraction.ZERO)));
        }
        return field.reduce(sum);
    }

    /** Such as {@code g2_1 + 2*g2_3}. */
    public String text(Field field) {
        return ExpressionPrinter.print(
                ModuleElement.of(terms), field, GradedNames.NONE, index -> GeneratorBlock.name(s, index));
    }
}
