package dev.extant.math.tuned.step;

import dev.extant.math.linear.packed.PackedField;
import dev.extant.math.resolution.work.Workspace;
import dev.extant.math.tuned.basis.FreeBasis;
import dev.extant.math.tuned.basis.Layout;
import dev.extant.math.tuned.basis.Subalgebras;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Turns cycles modulo B_m into cycles, and solves d(x) = y. The <em>error</em> of a candidate x is d(x), less y.
 *
 * <p>Filter P by the degree j of the word b of B_m in b·r·g. Then <em>layer</em> j is a copy of the quotient complex
 * K ⊗ P in degree t − j for each such b. Where that complex is exact, the lowest layer of the error is cancelled by adding
 * elements b·f to x, which changes only higher layers besides. After the last layer the error is checked to be zero.
 */
public final class Lift {
    /** The correction b·f to one of the cycles. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Correction(int cycle, int word, long[] f) {}

    private final Differential differential;
    private final FreeBasis source;
    private final Layout layout;
    private final Subalgebras subalgebras;
    private final Workspace workspace;
    private final PackedField field;
    private final Evaluation evaluation;
    private final int t;
    private final int m;

    public Lift(Differential differential, Subalgebras subalgebras, Workspace workspace, int t, int m) {
        this.differential = differential;
        this.subalgebras = subalgebras;
        this.workspace = workspace;
        this.t = t;
        this.m = m;
        source = differential.source();
        layout = differential.layout();
        field = subalgebras.letters().field();
        evaluation = new Evaluation(source, layout, differential.rows(), subalgebras);
    }

    /** See {@link Boundary#cycles}. */
    long[][] cycles(int[] ends) {
        long[][] cycles = new long[ends.length][];
        long[][] errors = new long[ends.length][];
        List<Correction> corrections = new ArrayList<>();
        for (int k = 0; k < ends.length; k++) {
            cycles[k] = field.zero(source.size(t, 0));
            errors[k] = layout.zero(t);
            long[] unit = field.zero(source.size(t, m));
            field.add(unit, source.generators(t) + ends[k], 1);
            corrections.add(new Correction(k, 0, unit));
        }
        apply(corrections, t, cycles, errors, blockStarts());
        return correct(cycles, errors);
    }

    /** For each boundary, given without padding, an element that maps to it. */
    public long[][] preimages(List<long[]> boundaries) {
        long[][] preimages = new long[boundaries.size()][];
        long[][] errors = new long[preimages.length][];
        for (int k = 0; k < preimages.length; k++) {
            preimages[k] = field.zero(source.size(t, 0));
            errors[k] = layout.zero(t);
            field.addWords(errors[k], 0, layout.pad(t, boundaries.get(k)), 0, errors[k].length, field.negate(1));
        }
        return correct(preimages, errors);
    }

    /** Adds to each element what it takes to cancel its error, layer by layer. */
    private long[][] correct(long[][] cycles, long[][] errors) {
        int[] starts = blockStarts();
        for (Map.Entry<Integer, IntArrayList> layer : subalgebras.layers(m).entrySet()) {
            int lower = t - layer.getKey();
            apply(cancel(lower, layer.getValue(), errors), lower, cycles, errors, starts);
        }
        for (long[] error : errors) {
            if (!PackedField.isZero(error, 0, error.length)) {
                throw new IllegalStateException("a class of degree " + t + " does not lift to a cycle");
            }
        }
        return cycles;
    }

    /** Where the block of each word of B_m starts in an element of the source. */
    private int[] blockStarts() {
        int[] degrees = subalgebras.degrees(m);
        int[] starts = new int[degrees.length];
        for (int word = 1; word < starts.length; word++) {
            starts[word] = starts[word - 1] + source.size(t - degrees[word - 1], m);
        }
        return starts;
    }

    private List<Correction> cancel(int lower, IntArrayList words, long[][] errors) {
        int[] offsets = layout.offsets(t, m);
        List<Correction> corrections = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            int word = words.getInt(i);
            for (int k = 0; k < errors.length; k++) {
                if (!PackedField.isZero(errors[k], offsets[word], offsets[word + 1])) {
                    workspace.checkpoint();
                    corrections.add(new Correction(k, word, differential.cancel(lower, m, errors[k], offsets[word])));
                }
            }
        }
        return corrections;
    }

    /** Adds each b·f to its cycle, and b·d(f) to that cycle's boundary. */
    private void apply(List<Correction> corrections, int lower, long[][] cycles, long[][] errors, int[] starts) {
        for (int first = 0; first < corrections.size(); first += Evaluation.BATCH) {
            workspace.checkpoint();
            long[][] elements = new long[Math.min(Evaluation.BATCH, corrections.size() - first)][];
            for (int i = 0; i < elements.length; i++) {
                elements[i] = corrections.get(first + i).f;
            }
            long[][] boundaries = evaluation.apply(lower, m, elements);
            int[] offsets = layout.offsets(t, m);
            int[] lowerOffsets = layout.offsets(lower, m);
            for (int i = 0; i < elements.length; i++) {
                Correction it = corrections.get(first + i);
                field.addEntries(cycles[it.cycle], starts[it.word], it.f, 0, source.size(lower, m));
                subalgebras.product(m, it.word).addImage(errors[it.cycle], offsets, boundaries[i], lowerOffsets);
            }
        }
    }
}
