package dev.extant.math.groebner.work;

import java.util.concurrent.atomic.LongAdder;

/** A part of a workspace's memory that is given up all at once. */
public final class Account {
    private final Workspace workspace;
    private final LongAdder held = new LongAdder();

    public Account(Workspace workspace) {
        this.workspace = workspace;
    }

    public void charge(long bytes) {
        held.add(bytes);
        workspace.charge(bytes);
    }

    public boolean isEmpty() {
        return held.sum() == 0;
    }

    public void releaseAll() {
        workspace.release(held.sumThenReset());
    }
}
