package dev.extant.math.tuned.schedule;

import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.Run;
import dev.extant.math.resolution.work.Account;
import dev.extant.math.resolution.work.Sequence;
import dev.extant.math.resolution.work.Workspace;
import dev.extant.math.tuned.basis.FreeBasis;
import dev.extant.math.tuned.basis.LetterTables;
import dev.extant.math.tuned.basis.Letters;
import dev.extant.math.tuned.basis.Subalgebras;
import dev.extant.math.tuned.step.Augmentation;
import dev.extant.math.tuned.step.BlockFormat;
import dev.extant.math.tuned.step.Boundary;
import dev.extant.math.tuned.step.Pieces;
import dev.extant.math.tuned.step.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/** A minimal resolution that grows bidegree by bidegree. */
public final class TunedResolution {
    /** Takes the reports of {@link Run#completed}. */
    interface Listener {
        void completed(int s, int t, List<GeneratorBlock> blocks);
    }

    /** A turn goes on to further degrees for about this long, so that short bidegrees share one report and hand-over. */
    private static final long TURN_NANOS = 500_000;

    private final Letters letters;
    private final Support support;
    private final Vanishing vanishing;
    private final Workspace workspace;

    private final Sequence<Term> terms;
    private final Augmentation augmentation;
    private final Differentials differentials;
    private final int bottom;

    TunedResolution(
            Subalgebras subalgebras,
            Pieces pieces,
            Support support,
            Vanishing vanishing,
            IntFunction<Term> storedTerms,
            Workspace workspace) {
        this.support = support;
        this.vanishing = vanishing;
        terms = new Sequence<>(storedTerms);
        this.workspace = workspace;
        letters = subalgebras.letters();
        bottom = pieces.bottom();
        differentials = new Differentials(this::term, subalgebras, workspace);
        augmentation = new Augmentation(terms.get(0), pieces, letters, workspace);
    }

    /** The resolution of the same module over a subalgebra, which is not stored. */
    static TunedResolution restricted(Letters letters, Pieces pieces, Vanishing vanishing, Workspace workspace) {
        Account account = new Account(workspace);
        int bottom = pieces.bottom();
        return new TunedResolution(
                new Subalgebras(new LetterTables(letters, workspace), workspace),
                pieces,
                Support.of(pieces, letters, false),
                vanishing,
                s -> {
                    FreeBasis basis = new FreeBasis(letters, bottom + s);
                    return new Term(basis, basis, bottom + s - 1, List::of, account);
                },
                workspace);
    }

    public Term term(int s) {
        return terms.get(s);
    }

    public Differentials differentials() {
        return differentials;
    }

    public Augmentation augmentation() {
        return augmentation;
    }

    boolean knows(int s, int t) {
        return t <= term(s).reached();
    }

    int generators(int s, int t) {
        return term(s).module().generators(t);
    }

    /** Drops working state that the filtrations under way do not use. */
    public void reclaim() {
        differentials.dropIdle();
    }

    /** Gives up all working state. */
    void release() {
        differentials.drop(s -> true);
        augmentation.release();
    }

    /** Extends some filtrations alone, as far as {@code supply} has made the lower ones known. See {@link Wavefront#trail}. */
    void extendRange(Region region, int first, int last, Listener listener, IntSupplier supply) {
        int[] reached =
                IntStream.rangeClosed(first, last).map(s -> term(s).reached()).toArray();
        int[] goals = IntStream.rangeClosed(first, last).map(region::lastDegree).toArray();
        differentials.expect(region.topDegree(bottom) - bottom);
        differentials.use(first - 1, last);
        Wavefront.trail(
                workspace, reached, goals, (i, limit) -> takeTurn(first + i, limit, goals[i], listener), supply);
    }

    void extend(Region region, int threads, Listener listener) {
        int count = region.lastFiltration(bottom) + 1;
        int[] reached = IntStream.range(0, count).map(s -> term(s).reached()).toArray();
        int[] goals = IntStream.range(0, count).map(region::lastDegree).toArray();
        int[] before = reached.clone();
        differentials.expect(Math.max(0, region.topDegree(bottom) - bottom));
        differentials.use(0, Wavefront.window(threads));
        Wavefront.run(workspace, reached, goals, threads, new Wavefront.Work() {
            @Override
            public int advance(int s, int limit) {
                return takeTurn(s, limit, goals[s], listener);
            }

            @Override
            public void finishedBelow(int s) {
                differentials.use(s - 1, s + Wavefront.window(threads));
            }
        });
        // At the edge of a stem, P_s is used one degree past what is known of it, as if it had no generators there.
        differentials.drop(s -> IntStream.of(s, s + 1)
                .anyMatch(user -> user < count
                        && before[user] < goals[user]
                        && !(knows(s, goals[user]) && knows(s - 1, goals[user]))));
    }

    /** Takes filtration s on by one degree or more, but not past the limit. Reports, and returns the degree reached. */
    private int takeTurn(int s, int limit, int goal, Listener listener) {
        workspace.checkpoint();
        Term term = term(s);
        long deadline = System.nanoTime() + TURN_NANOS;
        boolean ended = s > 0 && term(s - 1).module().generatorDegrees().length == 0;
        int t = ended ? limit : term.reached();
        List<GeneratorBlock> found = new ArrayList<>();
        while (t < limit) {
            if (support.allows(s, ++t)) {
                List<GeneratorBlock> blocks = s == 0 ? cover(t) : generate(s, t, goal);
                term.advance(t, blocks);
                found.addAll(blocks);
                if (System.nanoTime() - deadline > 0) {
                    break;
                }
            }
        }
        term.advance(t, List.of());
        listener.completed(s, t, found);
        return t;
    }

    private List<GeneratorBlock> cover(int t) {
        int[] labels = augmentation.minimalGenerators(t);
        return labels.length == 0 ? List.of() : BlockFormat.ofLabels(t, term(0).count(), labels);
    }

    /** The generators of P_s in degree t: the cycles of P_{s−1}, modulo the boundaries of lower generators. */
    private List<GeneratorBlock> generate(int s, int t, int goal) {
        FreeBasis below = term(s - 1).module();
        if (below.decomposables(t, 0) == 0) {
            return List.of();
        }
        int m = vanishing.choose(below, s - 1, t, letters.count());
        Boundary lower = s == 1 ? augmentation : differentials.get(s - 1, t, m, goal);
        int[] ends = differentials.get(s, t, m, goal).unreached(t, m, lower.cycleEnds(t, m));
        if (ends.length == 0) {
            return List.of();
        }
        return BlockFormat.ofDifferentials(s, t, term(s).count(), lower.cycles(t, m, ends), below, letters.field());
    }
}
