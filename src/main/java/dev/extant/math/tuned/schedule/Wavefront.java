package dev.extant.math.tuned.schedule;

import dev.extant.math.resolution.work.Workspace;
import java.util.concurrent.CancellationException;
import java.util.function.IntSupplier;

/**
 * Shares filtrations among threads. A filtration may go as far as the two below it have got. Of those that can move, the
 * lowest goes first, so that only a few hold working state at a time.
 */
final class Wavefront {
    interface Work {
        /** Takes filtration s some way on, but not past the limit, and returns the degree reached. */
        int advance(int s, int limit);

        /** Says that the filtrations below this one have reached their goals. */
        default void finishedBelow(int s) {}

        /** Does, on a thread that would else wait, what filtration s needs of the degrees that it has reached. */
        default void prepare(int s) {}
    }

    private final int[] reached;
    private final int[] goals;
    private final boolean[] busy;
    private final boolean[] begun;
    private final int window;
    private final Work work;
    private final boolean highestFirst;
    private int ceiling;
    private int lowest;
    private boolean failed;

    private Wavefront(int[] reached, int[] goals, int window, boolean highestFirst, Work work) {
        this.reached = reached;
        this.goals = goals;
        this.work = work;
        busy = new boolean[goals.length];
        begun = new boolean[goals.length];
        this.window = window;
        this.highestFirst = highestFirst;
        ceiling = highestFirst ? Integer.MIN_VALUE : Integer.MAX_VALUE;
    }

    /** The most filtrations that are under way at once. */
    static int window(int threads) {
        return threads + 1;
    }

    static void run(Workspace workspace, int[] reached, int[] goals, int threads, Work work) {
        Wavefront wavefront = new Wavefront(reached, goals, window(threads), false, work);
        workspace.together(wavefront::serve, threads - 1, wavefront::serve);
    }

    /**
     * For a range that others trail in turn: its highest filtration goes first, so that all advance together.
     *
     * @param supply waits a little, and gives the degree to which the range may go, until that is unbounded
     */
    static void trail(Workspace workspace, int[] reached, int[] goals, Work work, IntSupplier supply) {
        Wavefront wavefront = new Wavefront(reached, goals, goals.length, true, work);
        workspace.together(() -> wavefront.follow(supply), workspace.threads(), wavefront::serve);
    }

    private void follow(IntSupplier supply) {
        boolean finished = false;
        try {
            while (!finished) {
                finished = raise(supply.getAsInt());
            }
        } finally {
            if (!finished) {
                fail();
            }
        }
    }

    /** Returns whether no more is to be supplied. */
    private synchronized boolean raise(int degree) {
        ceiling = degree;
        notifyAll();
        return failed || degree == Integer.MAX_VALUE || lowest == goals.length;
    }

    private void serve() {
        boolean finished = false;
        try {
            for (int s = claim(); s >= 0; s = claim()) {
                int limit = limit(s);
                if (limit > reached[s]) {
                    release(s, work.advance(s, limit));
                } else {
                    work.prepare(s);
                    release(s, reached[s]);
                }
            }
            finished = true;
        } finally {
            if (!finished) {
                fail();
            }
        }
    }

    private synchronized int claim() {
        while (!failed) {
            while (lowest < goals.length && !busy[lowest] && reached[lowest] >= goals[lowest]) {
                work.finishedBelow(++lowest);
            }
            if (lowest == goals.length) {
                break;
            }
            int end = Math.min(goals.length, lowest + window);
            for (int i = lowest; i < end; i++) {
                int s = highestFirst ? end - 1 - (i - lowest) : i;
                if (!busy[s] && reached[s] < limit(s)) {
                    return take(s);
                }
            }
            for (int s = lowest; s < end; s++) {
                if (!begun[s] && reached[s] < goals[s]) {
                    return take(s);
                }
            }
            try {
                wait();
            } catch (InterruptedException e) {
                throw new CancellationException();
            }
        }
        return -1;
    }

    private int take(int s) {
        busy[s] = true;
        begun[s] = true;
        return s;
    }

    private synchronized int limit(int s) {
        int limit = s < 2 ? Math.min(goals[s], ceiling) : goals[s];
        for (int below = Math.max(0, s - 2); below < s; below++) {
            if (reached[below] < goals[below]) {
                limit = Math.min(limit, reached[below]);
            }
        }
        return limit;
    }

    private synchronized void release(int s, int degree) {
        reached[s] = degree;
        busy[s] = false;
        notifyAll();
    }

    private synchronized void fail() {
        failed = true;
        notifyAll();
    }
}
