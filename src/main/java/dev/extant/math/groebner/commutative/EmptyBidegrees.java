package dev.extant.math.groebner.commutative;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.groebner.module.FreeModule;
import dev.extant.math.groebner.module.MinimalCover;
import dev.extant.math.resolution.work.Account;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The bidegrees in which one presented module over a polynomial ring is proved to have no Tor. */
public final class EmptyBidegrees implements AutoCloseable {
    private final FreeModule cover;
    private final int[] letterDegrees;
    private final Account account;
    private final LeadingModule leads;
    /** Of the whole leading module, once that is known. */
    private @Nullable List<Filtration> filtrations;
    /** Through this degree the module is cyclic, and its relations are a regular sequence. */
    private int regularThrough;
    /** Whether they are not seen to be one in the next degree. */
    private boolean irregular;

    public EmptyBidegrees(MinimalCover cover, GradedNames letters, int bottom) {
        this.cover = cover.free();
        letterDegrees = letters.degrees().stream().mapToInt(Integer::intValue).toArray();
        account = new Account(this.cover.algebra().workspace());
        leads = new LeadingModule(cover, letterDegrees, bottom, account);
        regularThrough = bottom - 1;
    }

    /**
     * For s ≥ 2. It reads the presentation through degree t − s + 2.
     *
     * @param above Σ (−1)^r dim Tor_(r, t) over r > s, if that is known
     */
    public boolean isProved(int s, int t, OptionalLong above) {
        while (leads.degree() < t - s + 2 && !leads.isComplete()) {
            leads.advance();
        }
        if (isKoszul(s, t) && !hasSubsetOfDegree(s, t)) {
            return true;
        }
        if (!leads.isComplete() || filtrations().isEmpty()) {
            return false;
        }
        // If every other term of the alternating sum is known, so is this one.
        return isAboveTop(s, t)
                || (above.isPresent()
                        && IntStream.range(0, s).allMatch(r -> isAboveTop(r, t))
                        && filtrations().get(0).numerator(t).equals(BigInteger.valueOf(above.getAsLong())));
    }

    private boolean isAboveTop(int s, int t) {
        return filtrations().stream().anyMatch(filtration -> t > filtration.topDegree(s));
    }

    private List<Filtration> filtrations() {
        if (filtrations == null) {
            filtrations = Arrays.stream(Filtration.Pivot.values())
                    .flatMap(pivot -> Filtration.of(leads, cover, letterDegrees, pivot).stream())
                    .toList();
        }
        return filtrations;
    }

    /**
     * Whether the Koszul complex of the relations bounds Tor in (s, t). If the numerator is that of a regular sequence
     * through degree n, the complex has no H_q below degree n + q, for q ≥ 1, and so no further Tor_s below n + s − 1.
     */
    private boolean isKoszul(int s, int t) {
        int wanted = t - s + 2;
        if (regularThrough < wanted && !irregular && cover.rankBelow(wanted + 1) == 1) {
            Filtration.Piece regular = new Filtration.Piece(cover.degree(0), sequence());
            Optional<Filtration> found = Filtration.of(leads, cover, letterDegrees, Filtration.Pivot.COMMONEST);
            while (regularThrough < wanted && !irregular) {
                int next = regularThrough + 1;
                irregular = found.isEmpty() || !found.get().numerator(next).equals(regular.numerator(next));
                regularThrough += irregular ? 0 : 1;
            }
        }
        return regularThrough >= wanted;
    }

    /** The degrees in the ring of a cyclic module's minimal relations. */
    private List<Integer> sequence() {
        return leads.relationDegrees().stream().map(t -> t - cover.degree(0)).toList();
    }

    /** Whether the Koszul complex has a generator in (s, t). */
    private boolean hasSubsetOfDegree(int s, int t) {
        // For each size, a bit for each sum of degrees.
        BigInteger[] sums = new BigInteger[s + 1];
        Arrays.fill(sums, BigInteger.ZERO);
        sums[0] = BigInteger.ONE;
        for (int degree : sequence()) {
            for (int size = s; size > 0; size--) {
                sums[size] = sums[size].or(sums[size - 1].shiftLeft(degree));
            }
        }
        return sums[s].testBit(t - cover.degree(0));
    }

    @Override
    public void close() {
        account.close();
    }
}
