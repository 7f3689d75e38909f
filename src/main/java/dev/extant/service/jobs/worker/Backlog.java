package dev.extant.service.jobs.worker;

import dev.extant.math.resolution.Frontier;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.Run;
import dev.extant.service.store.Advance;
import dev.extant.service.store.ExtTable;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;

/** An engine's reports that are not yet stored. It refuses one that would leave a gap, and holds up an engine that is too far ahead. */
final class Backlog {
    /** So many rows are worth a commit of their own, which keeps the last commit of a short job small. */
    private static final int BATCH_BLOCKS = 512;

    private static final int BYTES_PER_BLOCK = 64;

    private final int bottom;
    private final long capacity;
    private final int firstFiltration;
    private final IntArrayList reached = new IntArrayList();
    private final Int2IntMap ranks = new Int2IntOpenHashMap();
    private Frontier taken;
    private List<GeneratorBlock> blocks = new ArrayList<>();
    private long bytes;
    private boolean closed;

    /**
     * Goes on from what is stored.
     * @param groups all that the frontier covers
     * @param firstFiltration the lowest that the engine computes; it reads those below from the store
     */
    Backlog(Frontier stored, List<ExtTable.Group> groups, int firstFiltration, long capacity) {
        this.firstFiltration = firstFiltration;
        this.capacity = capacity;
        bottom = stored.bottom();
        taken = stored;
        for (int s = 0; s < stored.degrees().size(); s++) {
            reached.add(stored.reached(s));
        }
        groups.forEach(group -> ranks.mergeInt(group.s(), group.dimension(), Integer::sum));
    }

    /** See {@link Run#completed}. */
    synchronized void add(int s, int t, List<GeneratorBlock> fresh) {
        while (bytes >= capacity && !closed) {
            pause(0);
        }
        if (closed) {
            throw new CancellationException("the job has stopped");
        }
        while (reached.size() <= s) {
            reached.add(bottom + reached.size() - 1);
        }
        int rank = rankAfter(s, t, fresh);
        reached.set(s, t);
        if (!fresh.isEmpty()) {
            ranks.put(s, rank);
            blocks.addAll(fresh);
            fresh.forEach(block -> bytes += BYTES_PER_BLOCK + block.differentials().length);
            if (isBatchDue()) {
                notifyAll();
            }
        }
    }

    /** The number of generators of P_s with this report, which must follow on from the earlier ones. */
    private int rankAfter(int s, int t, List<GeneratorBlock> fresh) {
        if (t <= reached.getInt(s) || (s > firstFiltration && reached.getInt(s - 1) < t - 1)) {
            throw new IllegalStateException("(" + s + ", " + t + ") is reported out of order");
        }
        int rank = ranks.get(s);
        int lowest = reached.getInt(s) + 1;
        for (GeneratorBlock block : fresh) {
            if (block.s() != s || block.first() != rank || block.t() < lowest || block.t() > t) {
                throw new IllegalStateException(block + " do not follow those reported before");
            }
            rank = Math.addExact(rank, block.count());
            lowest = block.t();
        }
        return rank;
    }

    /** Waits until there is enough to commit, or for this long. Returns whether more reports can come. */
    synchronized boolean awaitBatch(Duration longest) {
        long deadline = System.nanoTime() + longest.toNanos();
        while (!closed && !isBatchDue() && deadline - System.nanoTime() > 0) {
            pause(Math.max(1, TimeUnit.NANOSECONDS.toMillis(deadline - System.nanoTime())));
        }
        return !closed;
    }

    /** All reports since the last call, as one step. */
    synchronized Advance take() {
        Advance step = new Advance(taken, frontier(), blocks);
        taken = step.to();
        blocks = new ArrayList<>();
        bytes = 0;
        notifyAll();
        return step;
    }

    synchronized Frontier frontier() {
        return new Frontier(bottom, reached);
    }

    synchronized void close() {
        closed = true;
        notifyAll();
    }

    private boolean isBatchDue() {
        return blocks.size() >= BATCH_BLOCKS || bytes >= capacity / 2;
    }

    @SuppressWarnings("WaitNotInLoop") // Both callers loop.
    private void pause(long millis) {
        try {
            wait(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
    }
}
