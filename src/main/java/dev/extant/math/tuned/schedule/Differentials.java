package dev.extant.math.tuned.schedule;

import dev.extant.math.resolution.work.Sequence;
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
    private static final double BLOCK_WORDS = 2;

    /** With this share of the degrees done, few lifts are left to pay for rows, so blocks may be half as long. */
    private static final double NEARLY_DONE = 0.96;

    /** Speed alone never asks for more blocks than this, though memory may. */
    private static final int MOST_BLOCKS = 1 << 14;

    /** With fewer entries in the average block, the tables of the cut would take more than its rows save. */
    private static final int SHORTEST_BLOCK = 16;

    private static final int MAX_CUT_DIMENSION = 1 << 15;

    /** The share of what the tables leave that rows may take. Quotient maps and buffers need the rest. */
    private static final double ROW_SHARE = 0.75;

    /** After each shortage they may take half as much, so many times at most. */
    private static final int MOST_SHORTAGES = 6;

    /** Of more than this, the others lie high in the resolution and are small. */
    private static final int MOST_LARGE = 10;

    private final IntFunction<Term> terms;
    private final Subalgebras subalgebras;
    private final Letters letters;
    private final Workspace workspace;
    private final Map<Integer, Differential> held = new ConcurrentHashMap<>();
    /** By cut, the dimensions of the algebra modulo that subalgebra. */
    private volatile Sequence<double[]> series = new Sequence<>(cut -> new double[] {1});

    private volatile double blockWords = BLOCK_WORDS;
    private volatile int shortages;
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
        series = new Sequence<>(cut -> letters.hilbertSeries(span, cut));
    }

    /** The same for a resolution that goes on from so many degrees. */
    void expect(int done, int span) {
        expect(span);
        blockWords = done >= NEARLY_DONE * span ? BLOCK_WORDS / 2 : BLOCK_WORDS;
    }

    /** The map out of P_s, fit to work modulo B_m in degree t on the way to a goal. The cut changes no result. */
    public Differential get(int s, int t, int m, int goal) {
        Term source = terms.apply(s);
        Term target = terms.apply(s - 1);
        int wanted = Math.max(m, cutFor(target.module(), t, goal));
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
            boolean padded = wanted <= Math.max(m, quickestCut(target.module(), t, goal, blockWords));
            return new Differential(source, target, wanted, padded, subalgebras, workspace);
        });
    }

    /** The quickest cut, or a higher one if its rows would not fit. Those are then held without padding. */
    private int cutFor(FreeBasis target, int t, int goal) {
        int quickest = quickestCut(target, t, goal, blockWords);
        int cut = quickest;
        double size = size(target, goal, 0);
        double words = size / letters.field().entriesPerWord();
        double others = workspace.heldBytes() - heldBytes();
        double room = ROW_SHARE
                * (workspace.limit() - others)
                / (1 << shortages)
                / Math.max(3, Math.min(MOST_LARGE, lastLive - firstLive - 1));
        // The source has about as many generators as the target. Rows thin out so quickly below the goal that all of
        // them take as much as a twelfth of the degrees would at the top.
        while (mayRaise(cut)
                && letters.dimension(cut + 1) <= size / SHORTEST_BLOCK
                && size(target, goal, cut)
                                * Long.BYTES
                                * (words + (cut == quickest ? letters.dimension(cut) / 2.0 : 0))
                                * (goal - target.bottom())
                                / 12
                        > room) {
            cut++;
        }
        return cut;
    }

    /** The cut that leaves blocks of about so many machine words. */
    public int quickestCut(FreeBasis target, int t, int goal, double blockWords) {
        double words = Math.max(size(target, goal, 0), target.decomposables(t, 0))
                / letters.field().entriesPerWord();
        int cut = 0;
        while (mayRaise(cut) && letters.dimension(cut + 1) <= Math.min(MOST_BLOCKS, words / blockWords)) {
            cut++;
        }
        return cut;
    }

    private boolean mayRaise(int cut) {
        return cut < letters.count() && letters.dimension(cut + 1) <= MAX_CUT_DIMENSION;
    }

    /** That of a free module modulo a subalgebra, from the generators that are known so far. */
    private double size(FreeBasis module, int t, int cut) {
        double[] dimensions = series.get(cut);
        double size = 0;
        for (int born : module.generatorDegrees()) {
            if (born <= t) {
                size += module.generators(born) * dimensions[Math.min(t - born, dimensions.length - 1)];
            }
        }
        return size;
    }

    private long heldBytes() {
        return held.values().stream().mapToLong(Differential::heldBytes).sum();
    }

    /** After a shortage: drops all rows, and holds fewer from now on. Returns false if that cannot help. */
    synchronized boolean economise() {
        boolean helps = heldBytes() > workspace.heldBytes() / 20 && shortages < MOST_SHORTAGES;
        shortages += helps ? 1 : 0;
        drop(s -> true);
        return helps;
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
