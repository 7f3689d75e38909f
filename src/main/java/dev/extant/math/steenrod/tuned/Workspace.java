package dev.extant.math.steenrod.tuned;

import dev.extant.math.linear.packed.PackedField;
import dev.extant.math.resolution.Run;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** What all parts of one resolver share: the field, the current job, and the count of the memory that they hold. */
final class Workspace {
    /** Memory is declared to the job in steps of this size. */
    private static final long STEP = 8 << 20;

    private final PackedField field;
    private final AtomicLong held = new AtomicLong();
    private volatile long declared;
    private volatile @Nullable Run run;
    private volatile Runnable reclaim = () -> {};

    /** Memory that is given up all at once. */
    final class Account {
        private long bytes;
        private boolean closed;

        /** Declares memory before it is allocated; a negative amount gives some back. */
        void reserve(long amount) {
            synchronized (this) {
                if (closed) {
                    return;
                }
                bytes += amount;
            }
            long total = held.addAndGet(amount);
            if (total > declared || total < declared - 4 * STEP) {
                declare();
            }
        }

        synchronized void close() {
            held.addAndGet(closed ? 0 : -bytes);
            closed = true;
        }
    }

    Workspace(int p) {
        field = new PackedField(p);
    }

    PackedField field() {
        return field;
    }

    Account open() {
        return new Account();
    }

    /** Serves a job. When memory runs short, {@code reclaim} drops what can be rebuilt. */
    void attach(Run job, Runnable reclaim) {
        this.reclaim = reclaim;
        run = job;
        declared = 0;
    }

    void detach() {
        run = null;
    }

    void checkpoint() {
        Run job = run;
        if (job != null) {
            job.checkpoint();
        }
    }

    long held() {
        return held.get();
    }

    long limit() {
        Run job = run;
        return job == null ? Long.MAX_VALUE : job.memoryLimit();
    }

    /** Whether there is room to keep state that only a later extension would use. */
    boolean hasRoom() {
        Run job = run;
        return job != null && held() < job.memoryLimit() / 3;
    }

    private void declare() {
        Run job = run;
        if (job != null) {
            if (held() + STEP > job.memoryLimit()) {
                reclaim.run();
            }
            long total = held() + STEP;
            job.requireMemory(total);
            declared = total;
        }
    }
}
