package dev.extant.math.groebner.commutative;

import dev.extant.math.groebner.module.FreeModule;
import dev.extant.math.resolution.work.Workspace;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A filtration of a monomial module whose pieces are complete intersections, so that Koszul complexes resolve them. It
 * comes from splitting R/I, again and again, into R/(I : x) moved up by a letter x, and R/(I + x). The module's numerator
 * is the sum of the pieces', and its Tor is no larger than the sum of theirs.
 */
final class Filtration {
    /** The most generators of ideals that are looked at. The number of pieces can be exponential. */
    private static final int BUDGET = 1 << 20;

    /** The letter to split by, among those that several generators share. It decides how sharp the bound is. */
    enum Pivot {
        COMMONEST,
        FIRST,
        LAST
    }

    /** A generator of some degree, modulo a regular sequence whose degrees are given in rising order. */
    record Piece(int degree, List<Integer> sequence) {
        /** The highest degree of Tor_s. */
        long topDegree(int s) {
            int size = sequence.size();
            return s > size ? Long.MIN_VALUE : degree + sum(sequence.subList(size - s, size));
        }

        private static long sum(List<Integer> degrees) {
            return degrees.stream().mapToLong(Integer::longValue).sum();
        }

        /** A coefficient of the numerator. */
        BigInteger numerator(int t) {
            if (t < degree) {
                return BigInteger.ZERO;
            }
            BigInteger[] series = new BigInteger[t - degree + 1];
            Arrays.fill(series, BigInteger.ZERO);
            series[0] = BigInteger.ONE;
            for (int step : sequence) {
                for (int n = series.length - 1; n >= step; n--) {
                    series[n] = series[n].subtract(series[n - step]);
                }
            }
            return series[t - degree];
        }
    }

    private final int[] letterDegrees;
    private final Pivot pivot;
    private final Workspace workspace;
    /** How often each piece occurs. */
    private final Map<Piece, Integer> pieces = new HashMap<>();

    private int budget = BUDGET;

    private Filtration(int[] letterDegrees, Pivot pivot, Workspace workspace) {
        this.letterDegrees = letterDegrees;
        this.pivot = pivot;
        this.workspace = workspace;
    }

    /** That of the leads known so far. Empty if it has too many pieces. */
    static Optional<Filtration> of(LeadingModule leads, FreeModule cover, int[] letterDegrees, Pivot pivot) {
        Filtration filtration =
                new Filtration(letterDegrees, pivot, cover.algebra().workspace());
        for (int generator = 0; generator < cover.rankBelow(leads.degree() + 1); generator++) {
            filtration.split(leads.leads(generator), cover.degree(generator));
        }
        return filtration.budget < 0 ? Optional.empty() : Optional.of(filtration);
    }

    /** A degree above which Tor_s is zero. */
    long topDegree(int s) {
        return pieces.keySet().stream()
                .mapToLong(piece -> piece.topDegree(s))
                .max()
                .orElse(Long.MIN_VALUE);
    }

    /** A coefficient of the numerator. */
    BigInteger numerator(int t) {
        return pieces.entrySet().stream()
                .map(piece -> piece.getKey().numerator(t).multiply(BigInteger.valueOf(piece.getValue())))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** For minimal generators of a proper ideal. A letter that two of them share is not one itself. */
    private void split(List<int[]> ideal, int degree) {
        workspace.checkpoint();
        budget -= ideal.size();
        if (budget < 0) {
            return;
        }
        int letter = choose(ideal);
        if (letter < 0) {
            List<Integer> sequence = new ArrayList<>();
            ideal.forEach(monomial -> sequence.add(Exponents.degree(monomial, letterDegrees)));
            Collections.sort(sequence);
            pieces.merge(new Piece(degree, sequence), 1, Integer::sum);
            return;
        }
        int[] x = Exponents.of(new int[] {letter}, letterDegrees.length);
        split(Exponents.quotient(ideal, x), degree + letterDegrees[letter]);
        List<int[]> sum = new ArrayList<>(ideal);
        sum.removeIf(monomial -> monomial[letter] > 0);
        sum.add(x);
        split(sum, degree);
    }

    /** −1 if no letter is shared. */
    private int choose(List<int[]> ideal) {
        int chosen = -1;
        int most = 0;
        for (int letter = 0; letter < letterDegrees.length; letter++) {
            int count = 0;
            for (int[] monomial : ideal) {
                count += Math.min(1, monomial[letter]);
            }
            if (count > 1 && (chosen < 0 || pivot == Pivot.LAST || (pivot == Pivot.COMMONEST && count > most))) {
                chosen = letter;
                most = count;
            }
        }
        return chosen;
    }
}
