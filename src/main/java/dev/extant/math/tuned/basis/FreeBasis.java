package dev.extant.math.tuned.basis;

import dev.extant.math.resolution.MemoryLimitException;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The basis of a free module. In each degree it runs: the generators, then a block for each first letter, from the last
 * letter to the first. The block of x is x times a prefix of the basis in a lower degree, in the same order. So for
 * every m the words without a letter of B_m are a prefix, and for each word b of B_m, b·(that prefix) is contiguous.
 *
 * <p>One thread adds generators, in rising degree; others read only the degrees that it is done with.
 */
public final class FreeBasis {
    private static final int MAX_SIZE = 1 << 30;
    private static final int[] NONE = {};

    private final Letters letters;
    private final int bottom;
    private volatile int[] counts = {};
    private volatile int[] degrees = {};

    /** By degree and m, the number of basis elements that have letters, but none of B_m. */
    private volatile int[][] sizes = {};

    private volatile int sized;

    public FreeBasis(Letters letters, int bottom) {
        this.letters = letters;
        this.bottom = bottom;
    }

    /** Takes the degrees of the generators, in any order. */
    public static FreeBasis on(Letters letters, int bottom, int... degrees) {
        FreeBasis module = new FreeBasis(letters, bottom);
        SortedMap<Integer, Integer> counts = new TreeMap<>();
        IntStream.of(degrees).forEach(degree -> counts.merge(degree, 1, Integer::sum));
        counts.forEach(module::addGenerators);
        return module;
    }

    public synchronized void addGenerators(int t, int count) {
        int[] grown = t - bottom < counts.length ? counts : Arrays.copyOf(counts, 2 * (t - bottom) + 1);
        grown[t - bottom] = count;
        counts = grown;
        int[] longer = Arrays.copyOf(degrees, degrees.length + 1);
        longer[longer.length - 1] = t;
        degrees = longer;
        sized = Math.min(sized, t - bottom + 1);
    }

    public int bottom() {
        return bottom;
    }

    /** The degrees in which generators are born, rising. Callers must not change the array. */
    public int[] generatorDegrees() {
        return degrees;
    }

    /** How many of them are at most t. */
    int degreesThrough(int t) {
        int found = Arrays.binarySearch(degrees, t);
        return found >= 0 ? found + 1 : -found - 1;
    }

    public int generators(int t) {
        int[] known = counts;
        return t < bottom || t - bottom >= known.length ? 0 : known[t - bottom];
    }

    /** The index of the first generator of degree t. */
    public int generatorsBelow(int t) {
        int[] known = counts;
        int sum = 0;
        for (int n = 0; n < Math.min(known.length, t - bottom); n++) {
            sum += known[n];
        }
        return sum;
    }

    /** How many basis elements of degree t have no letter of B_m. */
    public int size(int t, int m) {
        return generators(t) + decomposables(t, m);
    }

    /** The same without the generators. It depends on lower generators only. */
    public int decomposables(int t, int m) {
        int[] row = decomposables(t);
        return m < row.length ? row[m] : 0;
    }

    /** The same for each m up to some point, after which it is zero. Callers must not change the array. */
    int[] decomposables(int t) {
        if (t <= bottom) {
            return NONE;
        }
        if (t - bottom >= sized) {
            count(t);
        }
        return sizes[t - bottom];
    }

    private synchronized void count(int top) {
        if (top - bottom >= sizes.length) {
            sizes = Arrays.copyOf(sizes, 2 * (top - bottom) + 1);
        }
        for (int n = sized; n <= top - bottom; n++) {
            int[] row = new int[letters.through(n)];
            long sum = 0;
            for (int letter = row.length - 1; letter >= 0; letter--) {
                int step = letters.degree(letter);
                for (int e = 1; e < letters.order(letter) && e <= n / step; e++) {
                    sum += size(bottom + n - e * step, letter + 1);
                }
                row[letter] = (int) sum;
            }
            if (sum > MAX_SIZE) {
                throw new MemoryLimitException(Long.BYTES * sum, (long) Long.BYTES * MAX_SIZE);
            }
            sizes[n] = row;
            sized = n + 1;
        }
    }

    /** How many words of degree t start with a letter. They are it times the first so many words of their degree. */
    public int startingWith(int t, int letter) {
        return decomposables(t, letter) - decomposables(t, letter + 1);
    }

    /** Rewrites an element of the free module on the same generators over a subalgebra B_m. Neither form is padded. */
    public long[] widen(FreeBasis narrow, int t, long[] element) {
        if (narrow.letters.count() == letters.count()) {
            return element;
        }
        long[] wide = letters.field().zero(size(t, 0));
        copyBlocks(narrow, t, 0, element, 0, wide, 0);
        return wide;
    }

    /** Copies the part that stands for the words in this letter and later ones: one block for each power of the letter. */
    private void copyBlocks(FreeBasis narrow, int t, int letter, long[] element, int from, long[] wide, int to) {
        if (narrow.decomposables(t, letter) == 0) {
            letters.field().addEntries(wide, to, element, from, generators(t));
            return;
        }
        for (int e = 0, n = t, source = from, target = to; e < letters.order(letter) && n >= bottom; e++) {
            copyBlocks(narrow, n, letter + 1, element, source, wide, target);
            source += narrow.size(n, letter + 1);
            target += size(n, letter + 1);
            n -= letters.degree(letter);
        }
    }

    /** The first letter of a basis element that is no generator. */
    int firstLetter(int t, int index) {
        int letter = 0;
        while (index < size(t, letter + 1)) {
            letter++;
        }
        return letter;
    }
}
