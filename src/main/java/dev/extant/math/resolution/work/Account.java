package dev.extant.math.resolution.work;

import java.util.concurrent.atomic.LongAdder;

/** A part of a workspace's memory that is given up all at once. Any thread may call any method. */
public final class Account implements AutoCloseable {
    private final Workspace workspace;
    private final LongAdder held = new LongAdder();
    private volatile boolean closed;

    public Account(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Declares memory before it is allocated; a negative amount gives some back. */
    public void charge(long bytes) {
        held.add(bytes);
        if (closed) {
            releaseAll();
        }
        workspace.charge(bytes);
    }

    public long heldBytes() {
        return held.sum();
    }

    public boolean isEmpty() {
        return held.sum() == 0;
    }

    public void releaseAll() {
        workspace.release(held.sumThenReset());
    }

    /** Releases all, and counts nothing from now on: another thread may still be finishing with what was dropped. */
    @Override
    public void close() {
        closed = true;
        releaseAll();
    }
}
