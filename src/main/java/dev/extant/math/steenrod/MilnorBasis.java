package dev.extant.math.steenrod;

import dev.extant.math.linear.Residues;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Lists the Milnor monomials of one degree that a profile allows. */
public final class MilnorBasis {
    private final Profile profile;
    private final int limit;
    private final int[] exponents;
    private final List<MilnorMonomial> found = new ArrayList<>();

    private MilnorBasis(Profile profile, int places, int limit) {
        this.profile = profile;
        this.limit = limit;
        exponents = new int[places];
    }

    /** The monomials in {@link MilnorMonomial#ORDER}, or nothing if there are more than {@code limit}. */
    public static Optional<List<MilnorMonomial>> list(Profile profile, int degree, int limit) {
        int places = 1;
        while (places < Integer.SIZE - 1 && degreeOfPlace(profile.p(), places + 1) <= degree) {
            places++;
        }
        MilnorBasis basis = new MilnorBasis(profile, places, limit);
        if (degree >= 0) {
            basis.chooseQ(0, 0, degree);
        }
        if (basis.found.size() > limit) {
            return Optional.empty();
        }
        basis.found.sort(MilnorMonomial.ORDER);
        return Optional.of(List.copyOf(basis.found));
    }

    /** The degree of P^0_t, or one that no operation exceeds. */
    public static long degreeOfPlace(int p, int t) {
        return (p == 2 ? 1 : 2) * (Residues.cappedPower(p, t) - 1);
    }

    public static long degreeOfQ(int p, int k) {
        return 2 * Residues.cappedPower(p, k) - 1;
    }

    private void chooseQ(int k, int exterior, long degree) {
        long degreeOfQ = degreeOfQ(profile.p(), k);
        if (degreeOfQ <= degree) {
            chooseQ(k + 1, exterior, degree);
            if (profile.hasQ(k)) {
                chooseQ(k + 1, exterior | 1 << k, degree - degreeOfQ);
            }
        } else if (degree % degreeOfPlace(profile.p(), 1) == 0) {
            chooseExponent(exponents.length, exterior, degree);
        }
    }

    private void chooseExponent(int t, int exterior, long degree) {
        if (t == 0) {
            found.add(MilnorMonomial.of(exterior, exponents));
            return;
        }
        long step = degreeOfPlace(profile.p(), t);
        long most = Math.min(degree / step, Residues.cappedPower(profile.p(), profile.height(t)) - 1);
        for (long r = t == 1 ? degree / step : 0; r <= most && found.size() <= limit; r++) {
            exponents[t - 1] = (int) r;
            chooseExponent(t - 1, exterior, degree - r * step);
        }
    }
}
