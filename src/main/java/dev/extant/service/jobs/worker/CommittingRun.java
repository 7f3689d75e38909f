package dev.extant.service.jobs.worker;

import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.Run;
import dev.extant.service.store.Advance;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;

/** What an engine sees of its job. A thread of its own commits the engine's reports, so that it never waits for them. */
final class CommittingRun implements Run {
    /** Stores a step, which may be empty, and says whether the job may go on. */
    interface Committer {
        boolean commit(Advance step, double fraction);
    }

    /** With nothing to store, it still reports progress this often, and so learns of a cancel from elsewhere. */
    private static final Duration IDLE_INTERVAL = Duration.ofMillis(750);

    private final int threads;
    private final Duration batchInterval;
    private final MemoryBudget.Share memory;
    private final Backlog backlog;
    private final Committer committer;
    private volatile boolean stopped;
    private volatile double fraction;

    CommittingRun(
            int threads, Duration batchInterval, MemoryBudget.Share memory, Backlog backlog, Committer committer) {
        this.batchInterval = batchInterval;
        this.threads = threads;
        this.memory = memory;
        this.backlog = backlog;
        this.committer = committer;
    }

    /** Computations a computation and commits all that it reported, even if it throws. A failure to commit takes precedence. */
    void perform(Runnable computation) {
        CompletableFuture<Void> writer =
                CompletableFuture.runAsync(this::write, task -> new Thread(task, "extant-writer").start());
        try {
            computation.run();
        } finally {
            backlog.close();
            writer.join();
        }
    }

    private void write() {
        try {
            long lastCommit = System.nanoTime();
            boolean more = true;
            while (more) {
                more = backlog.awaitBatch(batchInterval);
                Advance step = backlog.take();
                if (!step.isEmpty() || (more && System.nanoTime() - lastCommit >= IDLE_INTERVAL.toNanos())) {
                    if (!committer.commit(step, fraction)) {
                        throw new CancellationException("the job is no longer this worker's");
                    }
                    lastCommit = System.nanoTime();
                }
            }
        } finally {
            stop();
            backlog.close();
        }
    }

    void stop() {
        stopped = true;
    }

    @Override
    public int threads() {
        return threads;
    }

    @Override
    public void checkpoint() {
        if (stopped) {
            throw new CancellationException("the job was asked to stop");
        }
    }

    @Override
    public long memoryLimit() {
        return memory.limit();
    }

    @Override
    public void requireMemory(long bytes) {
        memory.require(bytes);
    }

    @Override
    public void progress(double done) {
        if (done >= 0) {
            fraction = Math.min(1, done);
        }
    }

    @Override
    public void completed(int s, int t, List<GeneratorBlock> blocks) {
        backlog.add(s, t, blocks);
    }
}
