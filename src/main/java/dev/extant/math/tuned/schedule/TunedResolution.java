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
import dev.extant.math.tuned.step.Candidate;
import dev.extant.math.tuned.step.Perturbation;
import dev.extant.math.tuned.step.Pieces;
import dev.extant.math.tuned.step.Seed;
import dev.extant.math.tuned.step.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A minimal resolution that grows bidegree by bidegree. */
public final class TunedResolution {
    /** Takes the reports of {@link Run#completed}. */
    interface Listener {
        void completed(int s, int t, List<GeneratorBlock> blocks);
    }

    /** A turn goes on to further degrees for about this long, so that short bidegrees share one report and hand-over. */
    private static final long TURN_NANOS = 500_000;

    private final Subalgebras subalgebras;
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
        this.subalgebras = subalgebras;
        this.support = support;
        this.vanishing = vanishing;
        terms = new Sequence<>(storedTerms);
        this.workspace = workspace;
        letters = subalgebras.letters();
        bottom = pieces.bottom();
        differentials = new Differentials(this::term, subalgebras, workspace);
        augmentation = new Augmentation(terms.get(0), pieces, subalgebras, workspace);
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
        differentials.expect(
                IntStream.range(0, count)
                        .filter(s -> reached[s] < goals[s])
                        .map(s -> reached[s] - bottom)
                        .min()
                        .orElse(0),
                Math.max(0, region.topDegree(bottom) - bottom));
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

            @Override
            public void prepare(int s) {
                int t = s == 0
                        ? bottom
                        : Math.min(term(s).reached(), term(s - 1).reached());
                if (s > 0 && term(s - 1).module().decomposables(t, 0) > TunedResolver.LARGE) {
                    differentials.get(s, t, subalgebra(s, t), goals[s]).prepare(t);
                }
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
        int from = term.reached();
        long deadline = System.nanoTime() + TURN_NANOS;
        boolean ended = s > 0 && term(s - 1).module().generatorDegrees().length == 0;
        List<GeneratorBlock> found = new ArrayList<>();
        try {
            do {
                int t = term.reached() + 1;
                if (ended || !support.allows(s, t)) {
                    term.advance(ended ? limit : t, List.of());
                } else if (s == 0) {
                    found.addAll(advance(0, t, cover(t)));
                } else {
                    generate(s, t, limit, goal, found);
                }
            } while (term.reached() < limit && System.nanoTime() - deadline < 0);
        } finally {
            // The job may go on after a shortage of memory, so nothing that a term has taken in is left unreported.
            if (term.reached() > from) {
                listener.completed(s, term.reached(), found);
            }
        }
        return term.reached();
    }

    private List<GeneratorBlock> advance(int s, int t, List<GeneratorBlock> blocks) {
        term(s).advance(t, blocks);
        return blocks;
    }

    private List<GeneratorBlock> cover(int t) {
        int[] labels = augmentation.minimalGenerators(t);
        return labels.length == 0 ? List.of() : BlockFormat.ofLabels(t, term(0).count(), labels);
    }

    /**
     * Finds the generators of P_s from degree t on: the cycles of P_{s−1}, modulo the boundaries of lower generators.
     * Modulo B_m a generator has no multiple until its least later letter, so that many degrees are lifted together.
     */
    private void generate(int s, int t, int limit, int goal, List<GeneratorBlock> found) {
        FreeBasis below = term(s - 1).module();
        int m = subalgebra(s, t);
        Optional<List<long[]>> perturbed = perturb(s, t, m, goal);
        if (perturbed.isPresent()) {
            found.addAll(adopt(s, t, perturbed.get()));
            return;
        }
        List<Seed> seeds = new ArrayList<>();
        int last = t - 1;
        do {
            int n = ++last;
            if (support.allows(s, n) && below.decomposables(n, 0) > 0) {
                int[] ends = differentials
                        .get(s, n, m, goal)
                        .unreached(n, m, boundary(s - 1, n, m, goal).cycleEnds(n, m));
                IntStream.of(ends).forEach(end -> seeds.add(new Seed(n, 0, below.generators(n) + end)));
            }
        } while (last < limit
                && !seeds.isEmpty()
                && last + 1 - t < letters.leastDegreeFrom(m)
                && joins(s, last + 1, m));
        List<Candidate> cycles =
                seeds.isEmpty() ? List.of() : boundary(s - 1, last, m, goal).lift(m, seeds);
        cycles.stream()
                .collect(Collectors.groupingBy(
                        Candidate::t, TreeMap::new, Collectors.mapping(Candidate::solution, Collectors.toList())))
                .forEach((n, some) -> found.addAll(adopt(s, n, some)));
        term(s).advance(last, List.of());
    }

    private int subalgebra(int s, int t) {
        return vanishing.choose(term(s - 1).module(), s - 1, t, letters.count());
    }

    /** Whether a bidegree is empty, or is found in the usual way modulo B_m. */
    private boolean joins(int s, int t, int m) {
        FreeBasis below = term(s - 1).module();
        return !support.allows(s, t)
                || below.decomposables(t, 0) == 0
                || (subalgebra(s, t) == m && vanishing.beyond(below, t, m, letters.count()) == m);
    }

    private Optional<List<long[]>> perturb(int s, int t, int valid, int goal) {
        int m = vanishing.beyond(term(s - 1).module(), t, valid, letters.count());
        return m == valid
                ? Optional.empty()
                : new Perturbation(
                                boundary(s - 1, t, m, goal),
                                differentials.get(s, t, m, goal),
                                subalgebras,
                                workspace,
                                t,
                                m)
                        .cycles();
    }

    private Boundary boundary(int s, int t, int m, int goal) {
        return s == 0 ? augmentation : differentials.get(s, t, m, goal);
    }

    private List<GeneratorBlock> adopt(int s, int t, List<long[]> cycles) {
        return advance(
                s,
                t,
                BlockFormat.ofDifferentials(
                        s,
                        t,
                        term(s).count(),
                        cycles.toArray(long[][]::new),
                        term(s - 1).module(),
                        letters.field()));
    }
}
