package dev.extant.service.problem;

import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.MemoryLimitException;
import dev.extant.math.resolution.Run;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.springframework.http.HttpStatus;

/** A little computation on behalf of a request, and not of a job. It is refused once it takes too long or too much. */
public final class BoundedRun implements Run {
    private static final long MOST_BYTES = Runtime.getRuntime().maxMemory() / 32;

    /** Bounds the memory that requests hold together. Others wait their turn. */
    private static final Semaphore TURNS = new Semaphore(4, true);

    /** Tells this refusal from those of the input. */
    public static final class Exhausted extends Problem {
        private static final long serialVersionUID = 1;

        private Exhausted(String detail) {
            super(HttpStatus.UNPROCESSABLE_CONTENT, detail);
        }
    }

    private final long deadline;
    private final String refusal;

    private BoundedRun(Duration longest, String refusal) {
        deadline = System.nanoTime() + longest.toNanos();
        this.refusal = refusal;
    }

    /** Does the work. The refusal says what to do if it does not fit. */
    public static <T> T within(Duration longest, String refusal, Function<Run, T> work) {
        TURNS.acquireUninterruptibly();
        try {
            return work.apply(new BoundedRun(longest, refusal));
        } catch (MemoryLimitException e) {
            throw new Exhausted(refusal);
        } finally {
            TURNS.release();
        }
    }

    @Override
    public int threads() {
        return 1;
    }

    @Override
    public void checkpoint() {
        if (System.nanoTime() - deadline > 0) {
            throw new Exhausted(refusal);
        }
    }

    @Override
    public long memoryLimit() {
        return Math.max(MOST_BYTES, 24 << 20);
    }

    @Override
    public void progress(double fraction) {}

    @Override
    public void completed(int s, int t, List<GeneratorBlock> blocks) {
        throw new IllegalStateException("only a job stores generators");
    }
}
