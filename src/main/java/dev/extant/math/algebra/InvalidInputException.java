package dev.extant.math.algebra;

import org.jspecify.annotations.Nullable;

/** A definition or expression that is refused. The message names the cause in a user's words. */
public class InvalidInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final @Nullable Integer position;

    public InvalidInputException(String message) {
        this(message, null);
    }

    public InvalidInputException(String message, @Nullable Integer position) {
        super(message);
        this.position = position;
    }

    /** The place within the expression, counted from 0. */
    public @Nullable Integer position() {
        return position;
    }
}
