package dev.extant.math.ext;

import dev.extant.math.linear.Field;
import dev.extant.math.linear.rows.Arithmetic;
import dev.extant.math.linear.rows.Row;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;

/** Sparse vectors as maps that hold no zero. */
final class Scalars {
    private Scalars() {}

    static <K> void add(Map<K, BigFraction> vector, K key, BigFraction scalar, Field field) {
        vector.compute(key, (same, old) -> {
            BigFraction sum = field.reduce(old == null ? scalar : old.add(scalar));
            return sum.signum() == 0 ? null : sum;
        });
    }

    static Row row(Map<Integer, BigFraction> vector, Arithmetic arithmetic) {
        Row[] units =
                vector.keySet().stream().map(index -> arithmetic.unit(index)).toArray(Row[]::new);
        return arithmetic.combine(
                arithmetic.zero(), arithmetic.scalars(vector.values().toArray(BigFraction[]::new)), units, null);
    }

    static SortedMap<Integer, BigFraction> vector(Row row, Field field) {
        SortedMap<Integer, BigFraction> vector = new TreeMap<>();
        long[] columns = row.columns();
        BigFraction[] coefficients = row.coefficients();
        for (int i = 0; i < columns.length; i++) {
            vector.put((int) columns[i], field.reduce(coefficients[i]));
        }
        return vector;
    }
}
