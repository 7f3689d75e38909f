package dev.extant.math.resolution.work;

import dev.extant.math.linear.Field;
import dev.extant.math.linear.rows.Arithmetic;
import dev.extant.math.resolution.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The count of the memory that some working state holds, and the job and threads that are at work on it now. The state
 * may outlive a job and serve the next. While there is no job, memory is counted but not limited.
 */
public final class Workspace {
    private final long step;
    private final AtomicLong held = new AtomicLong();
    private final AtomicLong scratch = new AtomicLong();
    private final List<Runnable> trimmers = new ArrayList<>();
    private volatile Runnable reclaim = () -> {};
    private volatile long declared;
    private volatile @Nullable Crew crew;

    /** For state that grows in small parts. */
    public Workspace() {
        this(1 << 16);
    }

    /** @param step how many bytes ahead memory is declared to the job */
    public Workspace(long step) {
        this.step = step;
    }

    /** Does work on the job's behalf, on a thread with a deep stack, and passes on the first failure of any thread. */
    public void execute(Run run, Runnable work) {
        declared = 0;
        try (Crew started = new Crew(run)) {
            crew = started;
            started.lead(work);
        } finally {
            crew = null;
            release(scratch.getAndSet(0));
        }
    }

    /** The same for work with a result. */
    public <T> T call(Run run, Supplier<T> work) {
        List<T> result = new ArrayList<>();
        execute(run, () -> result.add(work.get()));
        return result.get(0);
    }

    /** The same in a workspace of its own. */
    public static <T> T compute(Run run, Function<Workspace, T> work) {
        Workspace workspace = new Workspace();
        return workspace.call(run, () -> work.apply(workspace));
    }

    /** Row arithmetic whose buffers are counted here. */
    public Arithmetic arithmetic(Field field) {
        return Arithmetic.over(
                field,
                bytes -> {
                    scratch.addAndGet(bytes);
                    charge(bytes);
                },
                this::charge);
    }

    public int threads() {
        return crew().threads;
    }

    /** Applies a function on all threads. The function must not call this method. */
    public <T, R> List<R> map(List<T> items, Function<T, R> function) {
        return crew().map(items, function);
    }

    /**
     * Runs one task on this thread and another on so many further threads, and waits for them all. They run at once, so
     * they may wait for each other, but one that fails must wake those that wait for it.
     */
    public void together(Runnable own, int helpers, Runnable help) {
        crew().together(own, helpers, help);
    }

    /** Throws if the job is to stop, or another of its threads has failed. */
    public void checkpoint() {
        Crew current = crew;
        if (current != null) {
            current.checkpoint();
        }
    }

    /** Declares memory that is about to be held. The job hears of it in steps, each of which is a checkpoint too. */
    public void charge(long bytes) {
        long total = held.addAndGet(bytes);
        if (bytes > 0 && (total > declared || total < declared - 4 * step)) {
            declare();
        }
    }

    private void declare() {
        Crew current = crew;
        if (current != null) {
            current.checkpoint();
            if (heldBytes() + step > limit()) {
                reclaim.run();
            }
            long total = heldBytes() + step;
            current.run.requireMemory(total);
            declared = total;
        }
    }

    public void release(long bytes) {
        held.addAndGet(-bytes);
    }

    public long heldBytes() {
        return held.get();
    }

    /** The memory that the job may hold. */
    public long limit() {
        Crew current = crew;
        return current == null ? Long.MAX_VALUE : current.run.memoryLimit();
    }

    /** Names what to drop before a charge is refused. It runs within that charge, on whichever thread made it. */
    public void onShortage(Runnable drop) {
        reclaim = drop;
    }

    /** Registers a way to drop what can be computed again, but only while no other thread is using it. */
    public void onTrim(Runnable trimmer) {
        trimmers.add(trimmer);
    }

    /** Runs those, oldest first, while over half the limit is held. Not for use within {@link #map}. */
    public void trim() {
        for (int i = 0; i < trimmers.size() && heldBytes() > limit() / 2; i++) {
            trimmers.get(i).run();
        }
    }

    private Crew crew() {
        return Objects.requireNonNull(crew, "no job is at work");
    }
}
