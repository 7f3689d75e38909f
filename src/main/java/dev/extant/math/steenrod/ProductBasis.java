package dev.extant.math.steenrod;

import dev.extant.math.linear.packed.Slicer;
import dev.extant.math.resolution.work.Sequence;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The basis of a {@link BinaryAlgebra} that the products of distinct P^s_t in some order form. Such a <em>word</em>
 * has the number of the Milnor element with its letters as binary digits, and is that element plus terms of higher
 * May weight. Any thread may use it.
 */
public final class ProductBasis {
    private final BinaryAlgebra algebra;
    private final List<MilnorMonomial> letters;
    private final Sequence<long[][]> forms = new Sequence<>(this::multiplyOut);
    private final Sequence<int[]> byWeight = new Sequence<>(this::sortByWeight);

    /** @param letters all those of the algebra, from left to right */
    public ProductBasis(BinaryAlgebra algebra, List<MilnorMonomial> letters) {
        this.algebra = algebra;
        this.letters = List.copyOf(letters);
    }

    public List<MilnorMonomial> letters() {
        return letters;
    }

    public long[] toMilnor(int n, long[] words) {
        long[][] sum = {BinaryAlgebra.BITS.zero(algebra.dimension(n))};
        BinaryAlgebra.BITS.addCombinations(sum, new long[][] {words}, 0, forms.get(n));
        return sum[0];
    }

    /** Peels off the term of least weight until nothing is left. */
    public long[] toWords(int n, long[] milnor) {
        long[] rest = milnor.clone();
        long[] words = new long[rest.length];
        long[][] rows = forms.get(n);
        for (int index : byWeight.get(n)) {
            if (BinaryAlgebra.BITS.get(rest, index) != 0) {
                BinaryAlgebra.BITS.add(words, index, 1);
                BinaryAlgebra.BITS.addWords(rest, 0, rows[index], 0, rest.length, 1);
            }
        }
        return words;
    }

    /** Each word in the Milnor basis, as its first letter times a shorter word. */
    private long[][] multiplyOut(int n) {
        int size = algebra.dimension(n);
        algebra.hold(size * BinaryAlgebra.BITS.bytes(size));
        long[][] rows = new long[size][];
        if (n == 0) {
            rows[0] = BinaryAlgebra.BITS.zero(1);
            BinaryAlgebra.BITS.add(rows[0], 0, 1);
        }
        int[][] exponents = algebra.exponents(n);
        for (MilnorMonomial letter : letters) {
            int t = letter.length();
            int[] words = IntStream.range(0, size)
                    .filter(word -> rows[word] == null && (exponents[word][t] & letter.exponent(t)) != 0)
                    .toArray();
            for (int first = 0; first < words.length; first += Long.SIZE) {
                prepend(letter, n, Arrays.copyOfRange(words, first, Math.min(words.length, first + Long.SIZE)), rows);
            }
        }
        return rows;
    }

    private void prepend(MilnorMonomial letter, int n, int[] words, long[][] rows) {
        int t = letter.length();
        int lower = n - letter.degree(2);
        long[][] rests = new long[words.length][];
        for (int lane = 0; lane < words.length; lane++) {
            int[] rest = algebra.exponents(n)[words[lane]].clone();
            rest[t] -= letter.exponent(t);
            rests[lane] = forms.get(lower)[algebra.index(lower, rest)];
        }
        Slicer slicer = new Slicer(BinaryAlgebra.BITS);
        long[] product = new long[rows.length];
        algebra.times(t, letter.exponent(t), lower).xor(product, 0, slicer.slice(rests, algebra.dimension(lower)), 0);
        long[][] products = slicer.unslice(product, 0, rows.length, words.length);
        for (int lane = 0; lane < words.length; lane++) {
            rows[words[lane]] = products[lane];
        }
    }

    private int[] sortByWeight(int n) {
        int[] weights = Stream.of(algebra.exponents(n))
                .mapToInt(exponents -> IntStream.range(1, exponents.length)
                        .map(t -> Integer.bitCount(exponents[t]) * (2 * t - 1))
                        .sum())
                .toArray();
        int[] order = IntStream.range(0, weights.length).toArray();
        IntArrays.stableSort(order, (one, other) -> Integer.compare(weights[one], weights[other]));
        return order;
    }
}
