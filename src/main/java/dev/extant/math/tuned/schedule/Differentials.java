package dev.extant.math.tuned.schedule;

import dev.extant.math.resolution.work.Workspace;
import dev.extant.math.tuned.basis.FreeBasis;
import dev.extant.math.tuned.basis.Letters;
import dev.extant.math.tuned.basis.Subalgebras;
import dev.extant.math.tuned.step.Differential;
import dev.extant.math.tuned.step.Term;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/**
 * The {@link Differential}s that are held. It chooses the cut c of each, which says that only the rows with no letter of
 * B_c are kept: a higher cut takes less memory, and makes each evaluation dearer. It drops those that are done with.
 */
public final class Differentials {
    /** A block should fill this many machine words on average. Shorter ones save rows, but cost more to add. */
    private static final int BLOCK_WORDS = 2;

    private static final int MAX_CUT_DIMENSION = 1 << 14;

    /** The cut rises until the rows of each differential in use, by a low estimate, fit so many times into memory. */
    private static final double HEADROOM = 4;

    /** Of more than this, the others lie high in the resolution and are small. */
    private static final int MOST_LARGE = 10;

    private final IntFunction<Term> terms;
    private final Subalgebras subalgebras;
    private final Letters letters;
    private final Workspace workspace;
    private final Map<Integer, Differential> held = new ConcurrentHashMap<>();
    private volatile double[] series = {1};
    private volatile int firstLive;
    private volatile int lastLive;

    Differentials(IntFunction<Term> terms, Subalgebras subalgebras, Workspace workspace) {
        this.terms = terms;
        this.subalgebras = subalgebras;
        this.workspace = workspace;
        letters = subalgebras.letters();
    }

    /** Prepares for degrees up to this far above the module's bottom. */
    public void expect(int span) {
        series = letters.hilbertSeries(span);
    }

    /** The map out of P_s, fit to work modulo B_m in degree t on the way to a goal. The cut changes no result. */
    public Differential get(int s, int t, int m, int goal) {
        Term source = terms.apply(s);
        Term target = terms.apply(s - 1);
        int wanted = Math.max(m, cutFor(target.module(), t, goal, BLOCK_WORDS));
        int bottom = target.module().bottom();
        // Late in the run, most rows are there already, and only a much better cut repays making them again.
        int tolerance = 4 * (t - bottom) < 3 * (goal - bottom) ? 0 : 1;
        return held.compute(s, (key, old) -> {
            if (old != null && old.layout().cut() >= Math.max(m, wanted - tolerance)) {
                return old;
            }
            if (old != null) {
                old.release();
            }
            return new Differential(source, target, wanted, subalgebras, workspace);
        });
    }

    /** The cut that leaves blocks of about so many machine words. */
    public int cutFor(FreeBasis target, int t, int goal, double blockWords) {
        double[] dimensions = series;
        double atGoal = 0;
        for (int born : target.generatorDegrees()) {
            if (born <= goal) {
                atGoal += target.generators(born) * dimensions[Math.min(goal - born, dimensions.length - 1)];
            }
        }
        double size = Math.max(atGoal, target.decomposables(t, 0));
        double blocks =
                Math.min(MAX_CUT_DIMENSION, size / (blockWords * letters.field().entriesPerWord()));
        int cut = 0;
        while (cut < letters.count() && letters.dimension(cut + 1) <= blocks) {
            cut++;
        }
        // Rows thin out quickly below the goal: all of them take about as much as an eighth of the degrees would at the
        // top.
        double bytes = size * size / letters.field().entriesPerWord() * (goal - target.bottom());
        while (cut < letters.count()
                && letters.dimension(cut + 1) <= MAX_CUT_DIMENSION
                && bytes / letters.dimension(cut)
                        > workspace.limit() / HEADROOM / Math.max(4, Math.min(MOST_LARGE, lastLive - firstLive))) {
            cut++;
        }
        return cut;
    }

    /** Says which are in use. The one that has just gone out of use is kept only if there is room to spare. */
    public void use(int first, int last) {
        firstLive = first;
        lastLive = last;
        if (workspace.heldBytes() >= workspace.limit() / 3) {
            drop(s -> s == first - 1);
        }
    }

    void dropIdle() {
        drop(s -> s < firstLive || s > lastLive);
    }

    void drop(IntPredicate which) {
        for (int s : List.copyOf(held.keySet())) {
            Differential dropped = which.test(s) ? held.remove(s) : null;
            if (dropped != null) {
                dropped.release();
            }
        }
    }
}
