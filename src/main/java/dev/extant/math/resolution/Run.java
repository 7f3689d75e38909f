package dev.extant.math.resolution;

import java.util.List;

/** What a computation needs from the job that runs it. Any of the engine's threads may call any method. */
public interface Run {
    /** The most threads that may compute at once. */
    int threads();

    /**
     * Cheap, and called at least every half second by each thread.
     *
     * @throws java.util.concurrent.CancellationException if the job is to stop
     */
    void checkpoint();

    /** The memory that the job may hold. An engine trims its caches to stay below it. */
    long memoryLimit();

    /**
     * Declares the total that the engine is about to hold, before it allocates.
     *
     * @throws MemoryLimitException if that is too much
     */
    default void requireMemory(long bytes) {
        if (bytes > memoryLimit()) {
            throw new MemoryLimitException(bytes, memoryLimit());
        }
    }

    /** An estimate of the share of this extension's work that is done, from 0 to 1. */
    void progress(double fraction);

    /**
     * Reports that filtration s is now known through degree t, with its generators since the last report for s. A
     * report follows those for (s, t − 1) and (s − 1, t − 1), so that any prefix of the reports can be resumed.
     */
    void completed(int s, int t, List<GeneratorBlock> blocks);
}
