package dev.extant.math.steenrod;

import dev.extant.math.linear.packed.PackedField;
import dev.extant.math.linear.packed.SparseMap;
import dev.extant.math.resolution.work.Memo;
import dev.extant.math.resolution.work.Sequence;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/**
 * The mod 2 Steenrod algebra through a degree, on vectors of bits: its Milnor basis is numbered in each degree, and
 * multiplication by Sq(e·Δ_t), which has e in place t and nothing else, is tabulated. Any thread may use it.
 */
public final class BinaryAlgebra {
    public static final PackedField BITS = new PackedField(2);

    /** The zero of every degree. */
    @SuppressWarnings("MutablePublicArray") // It is empty.
    public static final long[] ZERO = {};

    private static final int TOO_MANY = 1 << 29;

    private record Key(int place, int exponent, int degree, int bit) {}

    private final int top;
    private final int places;
    private final LongConsumer hold;

    /** By t and degree: how many monomials have no place after t. */
    private final int[][] counts;

    private final Sequence<int[][]> monomials = new Sequence<>(this::list);
    private final Memo<Key, SparseMap> products = new Memo<>();
    private final Memo<Key, SparseMap> contractions = new Memo<>();

    /** @param hold hears of the memory that is about to be taken */
    public BinaryAlgebra(int top, LongConsumer hold) {
        this.top = top;
        this.hold = hold;
        places = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(top + 1);
        counts = new int[places + 1][top + 1];
        counts[0][0] = 1;
        for (int t = 1; t <= places; t++) {
            for (int n = 0; n <= top; n++) {
                counts[t][n] = Math.min(TOO_MANY, counts[t - 1][n] + (n < weight(t) ? 0 : counts[t][n - weight(t)]));
            }
        }
    }

    /** The degree of Sq(Δ_t). */
    public static int weight(int t) {
        return (1 << t) - 1;
    }

    public int top() {
        return top;
    }

    public void hold(long bytes) {
        hold.accept(bytes);
    }

    public int dimension(int n) {
        return n < 0 ? 0 : counts[places][n];
    }

    /** The exponents of 1. Entry t is that of place t. */
    public int[] unit() {
        return new int[places + 1];
    }

    /** The P^s_t through the top degree. */
    public List<MilnorMonomial> letters() {
        return SteenrodAlgebra.whole(2).factors(top);
    }

    /** The number of a monomial of degree n, in {@link MilnorMonomial#ORDER}. */
    public int index(int n, int[] exponents) {
        int index = 0;
        for (int t = places, rest = n; t > 1; t--) {
            int lower = rest - exponents[t] * weight(t);
            index += counts[t][rest] - counts[t][lower];
            rest = lower;
        }
        return index;
    }

    public int index(MilnorMonomial monomial) {
        int[] exponents = unit();
        System.arraycopy(monomial.exponents(), 0, exponents, 1, monomial.length());
        return index(monomial.degree(2), exponents);
    }

    public MilnorMonomial monomial(int n, int index) {
        return MilnorMonomial.of(0, Arrays.copyOfRange(exponents(n)[index], 1, places + 1));
    }

    /** Those of each monomial. Callers must not change them. */
    int[][] exponents(int n) {
        return monomials.get(n);
    }

    private int[][] list(int n) {
        hold(64L * dimension(n));
        return SteenrodAlgebra.whole(2).basis(n).stream()
                .map(monomial -> IntStream.rangeClosed(0, places)
                        .map(t -> t == 0 ? 0 : monomial.exponent(t))
                        .toArray())
                .toArray(int[][]::new);
    }

    /** Left multiplication by Sq(e·Δ_t) on degree n. */
    public SparseMap times(int t, int e, int n) {
        return products.get(new Key(t, e, n, 1), this::multiply);
    }

    /** The twos of the same, if Milnor's coefficients are taken modulo 4. */
    public SparseMap twos(int t, int e, int n) {
        return products.get(new Key(t, e, n, 2), this::multiply);
    }

    /** Sq(R) ↦ Sq(R − Δ_t) on degree n. */
    public SparseMap contraction(int t, int n) {
        return contractions.get(
                new Key(t, 1, n, 1),
                key -> tabulate(n, (exponents, table) -> {
                    if (exponents[t]-- > 0) {
                        table.add(index(n - weight(t), exponents), 1);
                    }
                }));
    }

    private SparseMap multiply(Key key) {
        return tabulate(
                key.degree, (exponents, table) -> shift(key, places - key.place, key.exponent, 1, exponents, table));
    }

    private SparseMap tabulate(int n, BiConsumer<int[], SparseMap.Builder> image) {
        SparseMap.Builder table = new SparseMap.Builder(BITS, dimension(n));
        for (int[] exponents : exponents(n)) {
            image.accept(exponents.clone(), table);
            table.endImage();
        }
        SparseMap map = table.build();
        hold(map.bytes());
        return map;
    }

    /**
     * Milnor's matrix has one row here, with Σ 2^j·x_j = e. Each x_j moves from place j to place j + t, where it
     * gives a binomial coefficient. This chooses x_j and those below it.
     */
    private void shift(Key key, int j, int left, int coefficient, int[] exponents, SparseMap.Builder table) {
        if (j < 0) {
            if ((coefficient & key.bit) != 0) {
                table.add(index(key.degree + key.exponent * weight(key.place), exponents), 1);
            }
            return;
        }
        int most = j == 0 ? left : Math.min(exponents[j], left >> j);
        for (int x = j == 0 ? left : 0; x <= most; x++) {
            int product = coefficient * binomial(exponents[j + key.place] + x, x) & (2 * key.bit - 1);
            if (product != 0) {
                exponents[j] -= x;
                exponents[j + key.place] += x;
                shift(key, j - 1, left - (x << j), product, exponents, table);
                exponents[j] += x;
                exponents[j + key.place] -= x;
            }
        }
    }

    /** Modulo 4. Each carry in k + (n − k) is a factor 2, and each pair of ones in n that k splits is a factor −1. */
    private static int binomial(int n, int k) {
        int carries = Integer.bitCount(k) + Integer.bitCount(n - k) - Integer.bitCount(n);
        if (carries > 0) {
            return carries == 1 ? 2 : 0;
        }
        return 1 + 2 * (Integer.bitCount(n & (n >> 1) & (k ^ (k >> 1))) & 1);
    }
}
