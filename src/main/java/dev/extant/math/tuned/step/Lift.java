package dev.extant.math.tuned.step;

import dev.extant.math.linear.packed.PackedField;
import dev.extant.math.resolution.work.Workspace;
import dev.extant.math.tuned.basis.FreeBasis;
import dev.extant.math.tuned.basis.Layout;
import dev.extant.math.tuned.basis.Subalgebras;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Turns cycles modulo B_m into cycles, and solves d(x) = y. The <em>error</em> of a candidate x is d(x), less y.
 *
 * <p>Filter P by the degree j of the word b of B_m in b·r·g. Then <em>layer</em> j is a copy of the quotient complex
 * K ⊗ P in degree t − j for each such b. Where that complex is exact, the lowest layer of the error is cancelled by
 * adding elements b·f to x, which changes only higher layers besides. Candidates of several degrees t go together, by
 * falling t − j, so that the rows of each degree are read once for them all.
 */
public final class Lift {
    /** The element b·f, for a word b of B_m and an f with no letter of it, to be added to a candidate. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Correction(Candidate candidate, int word, long[] f) {}

    private final Differential differential;
    private final FreeBasis source;
    private final Layout layout;
    private final Subalgebras subalgebras;
    private final Workspace workspace;
    private final PackedField field;
    private final int m;
    private final List<Candidate> candidates = new ArrayList<>();

    /** By the degree of f. */
    private final NavigableMap<Integer, List<Correction>> seeds = new TreeMap<>();

    private final Map<Integer, int[]> blockStarts = new HashMap<>();

    public Lift(Differential differential, Subalgebras subalgebras, Workspace workspace, int m) {
        this.differential = differential;
        this.subalgebras = subalgebras;
        this.workspace = workspace;
        this.m = m;
        source = differential.source();
        layout = differential.layout(m);
        field = subalgebras.letters().field();
    }

    /** For each boundary of degree t, given without padding, an element that maps to it. */
    public List<long[]> preimages(int t, List<long[]> boundaries) {
        for (long[] boundary : boundaries) {
            long[] error = start(t).error();
            field.addWords(error, 0, layout.pad(t, boundary), 0, error.length, field.negate(1));
        }
        return correct().stream().map(Candidate::solution).toList();
    }

    /** A new candidate, which is zero. */
    Candidate start(int t) {
        Candidate candidate = new Candidate(t, field.zero(source.size(t, 0)), layout.zero(t));
        candidates.add(candidate);
        return candidate;
    }

    /** Has b·f added to a candidate before it is corrected. */
    void seed(Candidate candidate, int word, long[] f) {
        seeds.computeIfAbsent(candidate.t() - subalgebras.degrees(m)[word], key -> new ArrayList<>())
                .add(new Correction(candidate, word, f));
    }

    /** Adds to each candidate what cancels as much of its error as can be, layer by layer. That is linear. */
    List<Candidate> correct() {
        Evaluation evaluation = differential.evaluation();
        seeds.descendingMap().forEach((lower, some) -> apply(some, lower, evaluation));
        NavigableSet<Integer> degrees = new TreeSet<>();
        candidates.stream()
                .mapToInt(Candidate::t)
                .distinct()
                .forEach(t -> subalgebras.layers(m).keySet().forEach(j -> degrees.add(t - j)));
        for (int lower : degrees.descendingSet()) {
            apply(cancel(lower), lower, evaluation);
        }
        return candidates;
    }

    private List<Correction> cancel(int lower) {
        List<Correction> corrections = new ArrayList<>();
        for (Candidate candidate : candidates) {
            IntArrayList words = subalgebras.layers(m).get(candidate.t() - lower);
            int[] offsets = layout.offsets(candidate.t(), m);
            for (int i = 0; words != null && i < words.size(); i++) {
                int word = words.getInt(i);
                if (!PackedField.isZero(candidate.error(), offsets[word], offsets[word + 1])) {
                    workspace.checkpoint();
                    corrections.add(new Correction(
                            candidate, word, differential.cancel(lower, m, candidate.error(), offsets[word])));
                }
            }
        }
        return corrections;
    }

    /** Adds each b·f to its candidate, and b·d(f) to that candidate's error. */
    private void apply(List<Correction> corrections, int lower, Evaluation evaluation) {
        for (int first = 0; first < corrections.size(); ) {
            workspace.checkpoint();
            long[][] elements = new long[evaluation.batch(lower, corrections.size() - first)][];
            for (int i = 0; i < elements.length; i++) {
                elements[i] = corrections.get(first + i).f;
            }
            int[] lowerOffsets = layout.offsets(lower, m);
            for (long[] image : evaluation.apply(lower, m, elements)) {
                long[] boundary = differential.isPadded() ? image : layout.pad(lower, image);
                Correction it = corrections.get(first++);
                int t = it.candidate.t();
                int[] starts = blockStarts.computeIfAbsent(t, key -> subalgebras.blockStarts(source, t, m));
                field.addEntries(it.candidate.element(), starts[it.word], it.f, 0, source.size(lower, m));
                subalgebras
                        .product(m, it.word)
                        .addImage(it.candidate.error(), layout.offsets(t, m), boundary, lowerOffsets);
            }
        }
    }
}
