package dev.extant.math.tuned.basis;

import dev.extant.math.linear.packed.PackedField;
import dev.extant.math.steenrod.MilnorMonomial;
import dev.extant.math.steenrod.Profile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The Milnor elements Q_k and P^s_t of a sub-Hopf algebra, by level k or s + t, then Q first, then by falling t. Their
 * rising products, each letter to a power below its order, are a basis; the first m letters span a subalgebra B_m.
 */
public final class Letters {
    /** The list ends with the last level that has a letter up to this degree. */
    public static final int MAX_DEGREE = 1 << 20;

    private static final int BEYOND = 1 << 28;

    /** P^s_t, or Q_t if it is exterior. */
    private record Letter(boolean exterior, int s, int t, int degree) {}

    private final int p;
    private final PackedField field;
    private final List<Letter> letters;
    private final int[] degrees;
    private final int[] orders;

    private Letters(int p, List<Letter> letters) {
        this.p = p;
        field = new PackedField(p);
        this.letters = List.copyOf(letters);
        degrees = letters.stream().mapToInt(Letter::degree).toArray();
        orders = letters.stream().mapToInt(letter -> letter.exterior ? 2 : p).toArray();
    }

    public static Letters of(Profile profile) {
        int p = profile.p();
        int scale = p == 2 ? 1 : 2;
        List<Letter> letters = new ArrayList<>();
        for (int level = 0; level == 0 || scale * (p - 1.0) * Math.pow(p, level - 1) <= MAX_DEGREE; level++) {
            double power = Math.pow(p, level);
            if (profile.hasQ(level)) {
                letters.add(new Letter(true, 0, level, (int) Math.min(BEYOND, 2 * power - 1)));
            }
            for (int s = 0; s < level; s++) {
                if (s < profile.height(level - s)) {
                    int degree = (int) Math.min(BEYOND, scale * (power - Math.pow(p, s)));
                    letters.add(new Letter(false, s, level - s, degree));
                }
            }
        }
        return new Letters(p, letters);
    }

    /** The letters of B_m. */
    public Letters first(int m) {
        return new Letters(p, letters.subList(0, m));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Letters them && p == them.p && letters.equals(them.letters);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(degrees);
    }

    public int p() {
        return p;
    }

    public PackedField field() {
        return field;
    }

    public int count() {
        return degrees.length;
    }

    public int degree(int letter) {
        return degrees[letter];
    }

    /** The least power of a letter that is no basis word. */
    public int order(int letter) {
        return orders[letter];
    }

    /** The May weight, which products of letters never lower. */
    int weight(int letter) {
        Letter it = letters.get(letter);
        return 2 * it.t + (it.exterior ? 1 : -1);
    }

    /** The least m such that B_m has every letter up to this degree. */
    public int through(int degree) {
        int m = degrees.length;
        while (m > 0 && degrees[m - 1] > degree) {
            m--;
        }
        return m;
    }

    /** The least degree of a letter that is not in B_m. */
    public int leastDegreeFrom(int m) {
        return Arrays.stream(degrees, m, degrees.length).min().orElse(Integer.MAX_VALUE);
    }

    /** dim B_m, or a number above 2^28. */
    public int dimension(int m) {
        long product = 1;
        for (int letter = 0; letter < m && product <= BEYOND; letter++) {
            product *= orders[letter];
        }
        return (int) Math.min(product, BEYOND + 1);
    }

    /** The top degree of B_m. */
    public long topDegree(int m) {
        long sum = 0;
        for (int letter = 0; letter < m; letter++) {
            sum += (orders[letter] - 1L) * degrees[letter];
        }
        return sum;
    }

    /**
     * A bound q with Tor^B_s(K, K) zero above degree s·q, for B = B_m. The May spectral sequence starts from classes in
     * bidegree (1, |x|) for each letter x, and (2, p·|x|) for those of order p.
     */
    public long slope(int m) {
        long slope = 0;
        for (int letter = 0; letter < m; letter++) {
            slope = Math.max(slope, (long) orders[letter] * degrees[letter] / 2);
        }
        return slope;
    }

    /** The algebra's dimensions in degrees 0 to n, roughly. */
    public double[] hilbertSeries(int n) {
        return hilbertSeries(n, 0);
    }

    /** The same for the words with no letter of B_m. */
    public double[] hilbertSeries(int n, int m) {
        double[] series = new double[n + 1];
        series[0] = 1;
        for (int letter = m; letter < count(); letter++) {
            for (int k = n; k >= degrees[letter]; k--) {
                for (int e = 1; e < orders[letter] && e <= k / degrees[letter]; e++) {
                    series[k] += series[k - e * degrees[letter]];
                }
            }
        }
        return series;
    }

    public MilnorMonomial monomial(int letter) {
        int[] exponents = new int[letter + 1];
        exponents[letter] = 1;
        return monomial(exponents);
    }

    /** The Milnor element whose base-p digits are these exponents of the letters. */
    public MilnorMonomial monomial(int[] exponents) {
        int exterior = 0;
        int[] milnor = new int[Integer.numberOfTrailingZeros(MAX_DEGREE) + 1];
        for (int i = 0; i < exponents.length; i++) {
            Letter letter = letters.get(i);
            if (exponents[i] != 0 && letter.exterior) {
                exterior |= 1 << letter.t;
            } else if (exponents[i] != 0) {
                milnor[letter.t - 1] += exponents[i] * power(letter.s);
            }
        }
        return MilnorMonomial.of(exterior, milnor);
    }

    /** The digit of a Milnor element that belongs to a letter. */
    int exponent(MilnorMonomial monomial, int letter) {
        Letter it = letters.get(letter);
        if (it.exterior) {
            return (monomial.exterior() >> it.t) & 1;
        }
        int exponent = monomial.exponent(it.t);
        return p == 2 ? (exponent >> it.s) & 1 : exponent / power(it.s) % p;
    }

    private int power(int s) {
        int power = 1;
        for (int i = 0; i < s; i++) {
            power *= p;
        }
        return power;
    }

    /** The least m such that B_m holds a Milnor element. */
    public int spanning(MilnorMonomial monomial) {
        int m = count();
        while (m > 0 && exponent(monomial, m - 1) == 0) {
            m--;
        }
        return m;
    }
}
