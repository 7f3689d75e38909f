package dev.extant.math.tuned.step;

import dev.extant.math.linear.packed.LuDecomposition;
import dev.extant.math.linear.packed.PackedField;
import dev.extant.math.resolution.work.Workspace;
import dev.extant.math.tuned.basis.FreeBasis;
import dev.extant.math.tuned.basis.Subalgebras;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Finds the generators of one bidegree modulo a subalgebra B whose Tor is small, but not zero.
 *
 * <p>Up to boundaries, a cycle of P_{s−1} is a combination of the lifts of the b·x, for b in B and x in the homology of
 * K ⊗ P. Those lifts keep an error, so the cycles are the combinations whose errors cancel. One that is not zero modulo
 * B is no boundary. The others nearly always are: random boundaries, reduced likewise, then span them, which proves it.
 * If they do not, there is no answer here, and a smaller subalgebra must serve.
 */
public final class Perturbation {
    /** How many more boundaries are tried than must be independent, in each round. */
    private static final int[] SPARE = {2, 14};

    private final Boundary lower;
    private final Differential upper;
    private final FreeBasis below;
    private final Subalgebras subalgebras;
    private final Workspace workspace;
    private final PackedField field;
    private final int t;
    private final int m;

    /** Takes the maps out of P_{s−1} and P_s. */
    public Perturbation(
            Boundary lower, Differential upper, Subalgebras subalgebras, Workspace workspace, int t, int m) {
        this.lower = lower;
        this.upper = upper;
        this.subalgebras = subalgebras;
        this.workspace = workspace;
        this.t = t;
        this.m = m;
        below = upper.layout().module();
        field = subalgebras.letters().field();
    }

    /** The differentials of the new generators, if they are proved to be all. */
    public Optional<List<long[]>> cycles() {
        List<Seed> seeds = seeds();
        if (4 * seeds.size() > below.decomposables(t, m)) {
            return Optional.empty();
        }
        // A generator that is no cycle modulo B is cancelled whole.
        List<Candidate> lifts = lower.lift(m, seeds).stream()
                .filter(lift -> !PackedField.isZero(lift.element(), 0, lift.element().length))
                .toList();
        int firstModuloB = lifts.size()
                - (int) seeds.stream().filter(seed -> seed.word() == 0).count();
        LuDecomposition errors = decompose(lifts);
        int[] cycles = errors.dependentRows();
        if (!areBoundaries(
                (int) IntStream.of(cycles).filter(i -> i < firstModuloB).count())) {
            return Optional.empty();
        }
        long[][] elements = lifts.stream().map(Candidate::element).toArray(long[][]::new);
        List<long[]> differentials = new ArrayList<>();
        for (int i : IntStream.of(cycles).filter(i -> i >= firstModuloB).toArray()) {
            Candidate cycle =
                    new Candidate(t, elements[i].clone(), lifts.get(i).error().clone());
            long[] combination = field.zero(elements.length);
            errors.reduce(cycle.error(), combination, 0);
            field.addCombinations(new long[][] {cycle.element()}, new long[][] {combination}, 0, elements);
            differentials.add(cycle.solution());
        }
        return Optional.of(differentials);
    }

    /** By falling word, so that those with b = 1 come last. */
    private List<Seed> seeds() {
        int[] degrees = subalgebras.degrees(m);
        List<Seed> seeds = new ArrayList<>();
        for (int word = degrees.length - 1; word >= 0; word--) {
            int n = t - degrees[word];
            int generators = below.generators(n);
            for (int generator = 0; word > 0 && generator < generators; generator++) {
                seeds.add(new Seed(t, word, generator));
            }
            for (int end : below.decomposables(n, m) == 0 ? new int[0] : upper.unreached(n, m, lower.cycleEnds(n, m))) {
                seeds.add(new Seed(t, word, generators + end));
            }
        }
        return seeds;
    }

    /** Whether the reduced boundaries, which are zero modulo B, have this dimension. The seed is part of the format. */
    private boolean areBoundaries(int dimension) {
        Random random = new Random(t);
        List<Candidate> probes = new ArrayList<>();
        int rank = 0;
        for (int round = 0; round < SPARE.length && rank < dimension; round++) {
            Lift lift = new Lift(upper, subalgebras, workspace, m);
            for (int k = rank; k < dimension + SPARE[round]; k++) {
                seedAtRandom(lift, random);
            }
            probes.addAll(lift.correct());
            rank = probes.size() - decompose(probes).dependentRows().length;
        }
        if (rank > dimension) {
            throw new IllegalStateException("the boundaries outnumber the cycles in degree " + t);
        }
        return rank == dimension;
    }

    private void seedAtRandom(Lift lift, Random random) {
        Candidate probe = lift.start(t);
        int[] degrees = subalgebras.degrees(m);
        for (int word = 0; word < degrees.length; word++) {
            int size = upper.source().size(t - degrees[word], m);
            long[] f = field.zero(size);
            for (int i = 0; i < size; i++) {
                field.add(f, i, random.nextInt(field.p()));
            }
            if (size > 0) {
                lift.seed(probe, word, f);
            }
        }
    }

    private LuDecomposition decompose(List<Candidate> candidates) {
        long[][] errors =
                candidates.stream().map(candidate -> candidate.error().clone()).toArray(long[][]::new);
        return new LuDecomposition(
                field,
                errors,
                errors.length == 0 ? 0 : errors[0].length * field.entriesPerWord(),
                workspace::checkpoint);
    }
}
