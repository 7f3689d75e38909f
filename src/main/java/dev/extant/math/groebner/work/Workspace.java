package dev.extant.math.groebner.work;

import dev.extant.math.linear.Field;
import dev.extant.math.linear.rows.Arithmetic;
import dev.extant.math.resolution.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The memory account of some working state, and the job and threads that are at work on it now. */
public final class Workspace {
    private static final long STEP_BYTES = 1 << 16;

    private final AtomicLong held = new AtomicLong();
    private final AtomicLong scratch = new AtomicLong();
    private final List<Runnable> trimmers = new ArrayList<>();
    private @Nullable Crew crew;

    /** Does work on the job's behalf. Everything that computes in this workspace must be called from such work. */
    public void execute(Run run, Runnable work) {
        try (Crew started = new Crew(run)) {
            crew = started;
            started.lead(work);
        } finally {
            crew = null;
            release(scratch.getAndSet(0));
        }
    }

    /** Does work with a result in a workspace of its own. */
    public static <T> T compute(Run run, Function<Workspace, T> work) {
        Workspace workspace = new Workspace();
        List<T> result = new ArrayList<>();
        workspace.execute(run, () -> result.add(work.apply(workspace)));
        return result.get(0);
    }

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
        return crew().threads();
    }

    /** Applies a function on all threads. The function must not call this method. */
    public <T, R> List<R> map(List<T> items, Function<T, R> function) {
        return crew().map(items, function);
    }

    public void checkpoint() {
        crew().checkpoint();
    }

    /** Declares memory that is about to be held. The job hears of it in steps, each of which is a checkpoint too. */
    public void charge(long bytes) {
        long total = held.addAndGet(bytes);
        if (total / STEP_BYTES != (total - bytes) / STEP_BYTES || total > crew().memoryLimit()) {
            crew().require(total);
        }
    }

    public void release(long bytes) {
        held.addAndGet(-bytes);
    }

    public long heldBytes() {
        return held.get();
    }

    /** Registers a way to drop what can be computed again. */
    public void onTrim(Runnable trimmer) {
        trimmers.add(trimmer);
    }

    /** Drops caches, oldest first, while over half the limit is held. Not for use within {@link #map}. */
    public void trim() {
        for (int i = 0; i < trimmers.size() && held.get() > crew().memoryLimit() / 2; i++) {
            trimmers.get(i).run();
        }
    }

    private Crew crew() {
        if (crew == null) {
            throw new IllegalStateException("no job is at work");
        }
        return crew;
    }
}
