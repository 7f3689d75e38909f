package dev.extant.math.linear;

import java.math.BigInteger;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * F_p for a prime below 2^31, or Q. Outside the engines' inner loops a scalar of either is a {@link BigFraction}.
 *
 * @param characteristic p, or 0 for Q
 */
public record Field(int characteristic) {
    public static final Field RATIONALS = new Field(0);

    public Field {
        if (characteristic != 0 && !isPrime(characteristic)) {
            throw new IllegalArgumentException(characteristic + " is not a prime");
        }
    }

    public static boolean isPrime(int n) {
        return n > 1 && BigInteger.valueOf(n).isProbablePrime(100);
    }

    public boolean isFinite() {
        return characteristic != 0;
    }

    public String name() {
        return isFinite() ? "F" + characteristic : "Q";
    }

    /**
     * The canonical form of a scalar: an integer in [0, p), or a fraction with a positive denominator.
     *
     * @throws ArithmeticException if p divides the denominator
     */
    public BigFraction reduce(BigFraction value) {
        BigInteger numerator = value.getNumerator();
        BigInteger denominator = value.getDenominator();
        if (isFinite() && denominator.equals(BigInteger.ONE) && numerator.bitLength() < Long.SIZE) {
            int residue = Math.floorMod(numerator.longValue(), characteristic);
            return residue == 1 ? BigFraction.ONE : residue == numerator.longValue() ? value : BigFraction.of(residue);
        }
        if (!isFinite()) {
            return denominator.signum() < 0 ? BigFraction.of(numerator.negate(), denominator.negate()) : value;
        }
        BigInteger p = BigInteger.valueOf(characteristic);
        int inverse = Residues.inverse(denominator.mod(p).intValue(), characteristic);
        return BigFraction.of(Residues.times(numerator.mod(p).intValue(), inverse, characteristic));
    }

    /** Adds a scalar to one entry of a sparse vector, which holds no zero, and returns the new entry. */
    public <K> BigFraction add(Map<K, BigFraction> vector, K key, BigFraction scalar) {
        BigFraction old = vector.get(key);
        BigFraction sum = reduce(old == null ? scalar : old.add(scalar));
        if (sum.signum() == 0) {
            vector.remove(key);
        } else {
            vector.put(key, sum);
        }
        return sum;
    }

    /** Adds a multiple of one sparse vector to another. */
    public <K> void addMultiple(Map<K, BigFraction> sum, BigFraction scalar, Map<K, BigFraction> vector) {
        vector.forEach((key, entry) -> add(sum, key, scalar.multiply(entry)));
    }

    /** The image of a sparse vector under the linear map that has these values on the basis. */
    public SortedMap<Integer, BigFraction> apply(
            IntFunction<? extends Map<Integer, BigFraction>> map, Map<Integer, BigFraction> vector) {
        SortedMap<Integer, BigFraction> image = new TreeMap<>();
        vector.forEach((index, entry) -> addMultiple(image, entry, map.apply(index)));
        return image;
    }
}
