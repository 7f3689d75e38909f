package dev.extant.math.groebner;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.algebra.ModulePresentation;
import dev.extant.math.algebra.Word;
import dev.extant.math.groebner.commutative.EmptyBidegrees;
import dev.extant.math.groebner.module.FreeModule;
import dev.extant.math.groebner.module.MapBasis;
import dev.extant.math.groebner.module.MinimalCover;
import dev.extant.math.groebner.ring.QuotientAlgebra;
import dev.extant.math.linear.rows.Row;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.StoredResolution;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A minimal resolution in the making. The generators in (s, t) are the reduced echelon basis of the cycles in P_{s−1}
 * that are in normal form modulo the boundaries of lower generators, so they do not depend on how they were found.
 */
final class MinimalResolution {
    /** Knows of bidegrees without generators. */
    interface Vanishing {
        Vanishing UNKNOWN = (s, t) -> false;

        /** For s ≥ 2, when (s − 1, t − 1) is known. */
        boolean isProved(int s, int t);
    }

    /** Takes the differentials of the generators in a bidegree with s ≥ 1. */
    interface Listener {
        Listener NONE = (s, t, differentials) -> {};

        void found(int s, int t, List<Row> differentials);
    }

    private final QuotientAlgebra algebra;
    private final MinimalCover cover;
    private final int bottom;
    private final StoredResolution stored;
    private final List<Level> levels = new ArrayList<>();
    private boolean semisimple;
    private boolean groundField;
    private @Nullable EmptyBidegrees commutative;

    MinimalResolution(QuotientAlgebra algebra, StoredResolution stored) {
        this.algebra = algebra;
        this.bottom = stored.frontier().bottom();
        this.cover = new MinimalCover(algebra, bottom);
        this.stored = stored;
        algebra.workspace().onTrim(() -> levels.forEach(Level::trim));
    }

    /** Takes a presentation that is right through {@code maxDegree}, in the letters that the algebra has. */
    void present(ModulePresentation module, GradedNames letters, int maxDegree) {
        cover.present(module);
        GradedNames generators = module.generators();
        Set<ModuleElement.Term> killed = module.relations().stream()
                .filter(relation -> relation.terms().size() == 1)
                .map(relation -> relation.terms().get(0))
                .map(term -> new ModuleElement.Term(BigFraction.ONE, term.word(), term.generator()))
                .collect(Collectors.toSet());
        // Only over a quiver is a sum of simple modules the usual case.
        semisimple = (algebra.quiver().size() > 1 || (generators.size() == 1 && algebra.hasFreeProjectives()))
                && IntStream.range(0, generators.size())
                        .allMatch(g -> generators.degree(g) == bottom
                                && IntStream.range(0, letters.size())
                                        .allMatch(letter -> algebra.quiver().from(letter) != generators.vertex(g)
                                                || letters.degree(letter) > maxDegree - bottom
                                                || killed.contains(
                                                        new ModuleElement.Term(BigFraction.ONE, Word.of(letter), g))));
        groundField = semisimple && algebra.hasFreeProjectives();
        if (commutative != null) {
            commutative.close();
        }
        // Over Q the shadow has these proofs, without fractions.
        boolean applies = !groundField && algebra.field().isFinite() && algebra.isPolynomialRing();
        commutative = applies ? new EmptyBidegrees(cover, letters, bottom) : null;
    }

    QuotientAlgebra algebra() {
        return algebra;
    }

    MinimalCover cover() {
        return cover;
    }

    int bottom() {
        return bottom;
    }

    /** Whether the presentation shows the module to be K in the bottom degree, or zero. */
    boolean isGroundField() {
        return groundField;
    }

    FreeModule module(int s) {
        return s == 0 ? cover.free() : level(s).module;
    }

    /** The Gröbner basis of the image of d_s, through a degree in which P_s is known. */
    MapBasis basis(int s, int t) {
        return level(s).basisThrough(t);
    }

    /** Finds the generators of degree t in the region, for s ≥ 1. The lower degrees must be done. */
    void resolveDegree(int t, Region region, Vanishing vanishing, Listener listener) {
        int last = Math.min(region.lastFiltration(bottom), t - bottom);
        int top = Math.min(last, 1);
        while (top < last && module(top).rankBelow(t) > 0) {
            top++;
        }
        for (int s = top; s >= 1 && t <= region.lastDegree(s); s--) {
            if (level(s).known() < t) {
                List<Row> differentials = differentials(s, t, vanishing);
                level(s).add(t, differentials);
                listener.found(s, t, differentials);
            }
        }
    }

    /** The dimension of Ext in (s, t) for s ≥ 1, computing what that needs. */
    int generatorsIn(int s, int t) {
        Level level = level(s);
        for (int next = level.known() + 1; next <= t; next++) {
            if (s > 1) {
                generatorsIn(s - 1, next - 1);
            }
            level.add(next, differentials(s, next, Vanishing.UNKNOWN));
        }
        return level.module.generatorsIn(t);
    }

    /** The dimension of the module in a degree through which P_1 is known. */
    BigInteger moduleDimension(int t) {
        cover.reach(t);
        return cover.free().dimension(t).subtract(level(1).basisThrough(t).rank(t));
    }

    private List<Row> differentials(int s, int t, Vanishing vanishing) {
        algebra.workspace().checkpoint();
        if (s > 1 && (module(s - 1).rankBelow(t) == 0 || isExcluded(s, t) || vanishing.isProved(s, t))) {
            return List.of();
        }
        if (s <= 3) {
            cover.reach(t);
        }
        if (s == 3 && isExactByCounting(t)) {
            return List.of();
        }
        List<Row> cycles = s == 1 ? cover.relations(t) : syzygies(s, t);
        if (cycles.isEmpty()) {
            return cycles;
        }
        List<Row> differentials = level(s).basisThrough(t).complement(cycles, t);
        check(s, t, cycles, differentials);
        return differentials;
    }

    private List<Row> syzygies(int s, int t) {
        level(s).basisThrough(t);
        return level(s - 1).basisThrough(t).takeSyzygies(t);
    }

    /** Σ (−1)^r dim Ext^(r, t) over r > s, if all of those are known. */
    private OptionalLong alternatingSumAbove(int s, int t) {
        long sum = 0;
        for (int r = s; level(r).known() >= t - 1; r++) {
            if (module(r).rankBelow(t) == 0) {
                return OptionalLong.of(sum);
            }
            if (r == levels.size() || level(r + 1).known() < t) {
                break;
            }
            sum += (r % 2 == 0 ? -1L : 1L) * module(r + 1).generatorsIn(t);
        }
        return OptionalLong.empty();
    }

    /** For simple modules, Tor_2 lies in the degrees of the relations, and Tor_s in those of Anick's chains. */
    private boolean isExcluded(int s, int t) {
        if (!semisimple) {
            return commutative != null && commutative.isProved(s, t, alternatingSumAbove(s, t));
        }
        return s == 2
                ? !algebra.hasRelationOfDegree(t - bottom)
                : algebra.isComplete() && t - bottom > algebra.leadingWords().topChainDegree(s);
    }

    /**
     * For K, exactness gives dim ker d_2 = dim P_2 − dim P_1 + dim Γ, and that is at least the rank of d_3. This bounds Γ
     * from below for its completion. If the bound is met, (3, t) is empty, and d_1 and d_2 need no basis.
     */
    private boolean isExactByCounting(int t) {
        int n = t - bottom;
        boolean firstLevelKnown = level(1).known() >= t - 1 || !algebra.hasLetterOfDegree(n - 1);
        if (!groundField || !firstLevelKnown || algebra.hasLetterOfDegree(n) || algebra.hasRelationOfDegree(n)) {
            return false;
        }
        BigInteger rank = level(3).basisThrough(t).rank(t);
        BigInteger least =
                module(1).dimension(t).subtract(module(2).dimension(t)).add(rank);
        algebra.completeThrough(n, least.max(BigInteger.ZERO));
        int excess = algebra.dimension(n).compareTo(least);
        if (excess < 0) {
            throw new IllegalStateException("the boundaries outnumber the cycles in (2, " + t + ")");
        }
        return excess == 0;
    }

    private void check(int s, int t, List<Row> cycles, List<Row> differentials) {
        FreeModule target = module(s - 1);

        for (int i = 0; i < differentials.size(); i++) {
            if (target.layout(t)
                    .isFrom(target.rankBelow(t), differentials.get(i).lead())) {
                throw new IllegalStateException("a differential in (" + s + ", " + t + ") has a unit coefficient");
            }
        }
        boolean leadsKept = cycles.size() == differentials.size()
                && IntStream.range(0, cycles.size())
                        .allMatch(i ->
                                cycles.get(i).lead() == differentials.get(i).lead());
        if (s > 1 && !leadsKept) {
            throw new IllegalStateException("a new cycle in (" + s + ", " + t + ") has the lead of a boundary");
        }
    }

    private Level level(int s) {
        while (levels.size() < s) {
            Level next = new Level(levels.size() + 1, module(levels.size()), bottom, stored);
            if (!levels.isEmpty()) {
                levels.get(levels.size() - 1).placeBelow(next);
            }
            levels.add(next);
        }
        return levels.get(s - 1);
    }
}
