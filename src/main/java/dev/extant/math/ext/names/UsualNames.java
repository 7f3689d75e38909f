package dev.extant.math.ext.names;

import dev.extant.math.ext.Classes;
import dev.extant.math.resolution.Bidegree;
import dev.extant.math.steenrod.MilnorMonomial;
import dev.extant.math.steenrod.SteenrodAlgebra;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The usual names of classes of Ext(K, K) over a Steenrod algebra, by bidegree. A name stands for the generator of a group of dimension one,
 * and otherwise for the one class of {@link StemClasses} there. That is the usual class up to a unit and multiples of Ext^1.
 */
public final class UsualNames {
    public static final UsualNames NONE = new UsualNames();

    private static final int LAST_DEGREE = 1 << 24;
    private static final int LAST_PERIOD = 40;

    /** Name, filtration and stem. */
    private static final String OVER_A2 = "c0 3 8, d0 4 14, e0 4 17, g 4 20";

    private static final String OVER_A2_ALONE = "alpha 3 12, beta 3 15, w1 4 8, gamma 5 25, w2 8 48";
    private static final String OVER_A =
            "i 7 23, j 7 26, k 7 29, r 6 30, l 7 32, q 6 32, p 4 33, m 7 35, t 6 36, x 5 37, u 9 39, z 10 41, v 9 42, w 9 45, N 8 46, B1 7 46,"
                    + " n 5 31, y 6 38, B2 7 48, C 6 50, D1 5 52, G 6 54, Q2 7 57, D2 6 58, D3 4 61, H1 5 62, n1 5 67, f0 4 18";

    private final Map<String, Bidegree> byName = new LinkedHashMap<>();
    private final Map<Bidegree, String> byBidegree = new HashMap<>();

    private UsualNames() {}

    public static UsualNames over(SteenrodAlgebra algebra) {
        UsualNames names = new UsualNames();
        int p = algebra.p();
        for (SteenrodAlgebra.Generator generator : algebra.generators(LAST_DEGREE)) {
            MilnorMonomial operation = generator.operation();
            if (operation.exterior() != 0) {
                names.add("a" + Integer.numberOfTrailingZeros(operation.exterior()), 1, generator.degree());
            } else if (operation.length() == 1) {
                long i = Math.round(Math.log(operation.exponent(1)) / Math.log(p));
                names.add("h" + i, 1, generator.degree());
                if (p > 2) {
                    names.add("b" + i, 2, (long) p * generator.degree());
                }
            } else if (p == 2 && operation.exponent(operation.length()) == 1) {
                names.add("v" + (operation.length() - 1), 1, generator.degree());
            }
        }
        if (p == 2 && algebra.contains(SteenrodAlgebra.a(2, 2))) {
            names.addAll(OVER_A2);
            if (algebra.profile().isWhole()) {
                names.addFamilies();
            } else if (algebra.equals(SteenrodAlgebra.a(2, 2))) {
                names.addAll(OVER_A2_ALONE);
            }
        } else if (algebra.profile().isWhole()) {
            names.add("g0", 2, (2L * p - 2) * (p + 2L));
            names.add("k0", 2, (2L * p - 2) * (2L * p + 1));
        }
        return names;
    }

    /** Those that doubling and Adams periodicity repeat, and the sporadic ones. */
    private void addFamilies() {
        addAll(OVER_A);
        for (int i = 1; i < 16; i++) {
            add("c" + i, 3, 11L << i);
            add("d" + i, 4, 18L << i);
            add("e" + i, 4, 21L << i);
            add("f" + i, 4, 22L << i);
            add("g" + (i + 1), 4, 24L << i);
            add("p" + i, 4, 37L << i);
        }
        for (int k = 1; k <= LAST_PERIOD; k++) {
            for (String name : List.of("h1", "h2", "c0", "d0", "e0")) {
                Bidegree base = Objects.requireNonNull(byName.get(name));
                add("P" + (k == 1 ? "" : k) + name, base.s() + 4 * k, base.t() + 12L * k);
            }
        }
    }

    private void addAll(String list) {
        for (String entry : list.split(", ", -1)) {
            String[] parts = entry.split(" ", -1);
            int s = Integer.parseInt(parts[1]);
            add(parts[0], s, s + Long.parseLong(parts[2]));
        }
    }

    private void add(String name, int s, long t) {
        if (t <= LAST_DEGREE) {
            byName.put(name, new Bidegree(s, (int) t));
            byBidegree.put(new Bidegree(s, (int) t), name);
        }
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(byName.keySet());
    }

    public Optional<Bidegree> bidegree(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    Optional<String> at(int s, int t) {
        return Optional.ofNullable(byBidegree.get(new Bidegree(s, t)));
    }

    /** The bidegrees of a few low classes above filtration one, whose multiples charts name as such. */
    public List<Bidegree> multipliers() {
        return Stream.of("d0", "e0", "g", "alpha", "beta", "w1", "b0")
                .flatMap(name -> bidegree(name).stream())
                .toList();
    }

    /** For a group of dimension one. */
    public Optional<String> of(Classes.Group group) {
        return Optional.ofNullable(group.count() == 1 ? byBidegree.get(new Bidegree(group.s(), group.t())) : null);
    }
}
