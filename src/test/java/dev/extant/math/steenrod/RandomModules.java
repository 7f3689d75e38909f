package dev.extant.math.steenrod;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.steenrod.module.TableModule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Steenrod algebras of every kind, and seeded modules over them. */
public final class RandomModules {
    private static final int ALL = Profile.UNBOUNDED;

    private RandomModules() {}

    public static Stream<SteenrodAlgebra> algebras() {
        return Stream.concat(algebrasAtTwo(), algebrasAtOddPrimes());
    }

    public static Stream<SteenrodAlgebra> algebrasAtTwo() {
        return Stream.of(
                SteenrodAlgebra.whole(2),
                SteenrodAlgebra.a(2, 0),
                SteenrodAlgebra.a(2, 1),
                SteenrodAlgebra.a(2, 2),
                SteenrodAlgebra.a(2, 3),
                SteenrodAlgebra.e(2, 1),
                SteenrodAlgebra.e(2, 2),
                profile(2, List.of(0), false),
                profile(2, List.of(1), false),
                profile(2, List.of(1, 2, 1, 0), false),
                profile(2, List.of(2, 2, 1, 0), false),
                profile(2, List.of(0, 2, 1, 0), false),
                profile(2, List.of(0, ALL), false),
                profile(2, List.of(2, 1, ALL), false));
    }

    public static Stream<SteenrodAlgebra> algebrasAtOddPrimes() {
        return Stream.of(
                SteenrodAlgebra.whole(3),
                SteenrodAlgebra.a(3, 1),
                SteenrodAlgebra.a(3, 2),
                SteenrodAlgebra.e(3, 2),
                profile(3, List.of(ALL), false),
                profile(3, List.of(ALL), false, true),
                profile(3, List.of(0, 1, 0), true, false, true, false),
                profile(3, List.of(1, ALL), true),
                SteenrodAlgebra.whole(5),
                SteenrodAlgebra.a(5, 1),
                SteenrodAlgebra.e(5, 1));
    }

    static SteenrodAlgebra profile(int p, List<Integer> heights, Boolean... exterior) {
        return SteenrodAlgebra.of(new Profile(p, heights, List.of(exterior)));
    }

    /** A range of degrees that holds a few of the algebra's generators, and grows with p as they spread out. */
    public static int scale(SteenrodAlgebra algebra) {
        return algebra.p() == 2 ? 8 : 2 * algebra.p() * algebra.p();
    }

    public static SteenrodElement element(SteenrodAlgebra algebra, int degree, Random random) {
        Map<MilnorMonomial, Integer> terms = new HashMap<>();
        algebra.basis(degree).forEach(monomial -> terms.put(monomial, random.nextInt(algebra.p())));
        return new SteenrodElement(algebra.p(), degree, terms);
    }

    /** Generators in no order, some in negative degrees; relations may be redundant or have unit coefficients. */
    public static PresentedModule presented(SteenrodAlgebra algebra, long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        int count = 1 + random.nextInt(3);
        List<Integer> degrees = random.ints(count, -2, 3).boxed().toList();
        List<SteenrodVector> relations = new ArrayList<>();
        int wanted = random.nextInt(6);
        for (int attempt = 0; attempt < 50 && relations.size() < wanted; attempt++) {
            int degree = random.nextInt(scale(algebra));
            List<SteenrodVector.Term> terms = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                int generator = i;
                element(algebra, degree - degrees.get(i), random)
                        .terms()
                        .forEach((monomial, c) -> terms.add(new SteenrodVector.Term(c, monomial, generator)));
            }
            if (!terms.isEmpty()) {
                relations.add(new SteenrodVector(terms));
            }
        }
        List<String> names = IntStream.range(0, count).mapToObj(i -> "u" + i).toList();
        return new PresentedModule(new GradedNames(names, degrees), relations);
    }

    /** The presented module of the same seed, cut off above some degree. */
    public static TableModule table(SteenrodAlgebra algebra, long seed) {
        int top = 2 + new Random(~seed * 0x9E3779B97F4A7C15L).nextInt(scale(algebra) + 2);
        return new QuotientModule(algebra, presented(algebra, seed)).truncated(top);
    }
}
