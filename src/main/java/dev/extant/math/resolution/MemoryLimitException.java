package dev.extant.math.resolution;

/** The next step of a computation would hold more memory than its job may. */
public final class MemoryLimitException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public MemoryLimitException(long needed, long limit) {
        super("The next step needs about " + (needed >> 20) + " MB of memory, and the limit is " + (limit >> 20)
                + " MB.");
    }
}
