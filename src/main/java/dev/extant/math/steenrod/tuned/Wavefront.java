package dev.extant.math.steenrod.tuned;

import java.util.concurrent.CancellationException;

/**
 * Shares filtrations among threads. Each trails the two below it, and the lowest that can move goes first, so that only
 * a few hold working state at a time.
 */
final class Wavefront {
    interface Work {
        /** Takes filtration s some way on, but not past the limit, and returns the degree reached. */
        int advance(int s, int limit);

        /** Says that the filtrations below this one have reached their goals. */
        void finishedBelow(int s);
    }

    private final int[] reached;
    private final int[] goals;
    private final boolean[] busy;
    private final int window;
    private final Work work;
    private int lowest;
    private boolean failed;

    private Wavefront(int[] reached, int[] goals, int threads, Work work) {
        this.reached = reached;
        this.goals = goals;
        this.work = work;
        busy = new boolean[goals.length];
        window = window(threads);
    }

    /** The most filtrations that are under way at once. */
    static int window(int threads) {
        return threads + 1;
    }

    static void run(int[] reached, int[] goals, int threads, Work work) {
        Wavefront wavefront = new Wavefront(reached, goals, threads, work);
        Workers.run(threads, wavefront::serve);
    }

    private void serve() {
        boolean finished = false;
        try {
            for (int s = claim(); s >= 0; s = claim()) {
                release(s, work.advance(s, limit(s)));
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
            for (int s = lowest; s < Math.min(goals.length, lowest + window); s++) {
                if (!busy[s] && reached[s] < limit(s)) {
                    busy[s] = true;
                    return s;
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

    private synchronized int limit(int s) {
        int limit = goals[s];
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
