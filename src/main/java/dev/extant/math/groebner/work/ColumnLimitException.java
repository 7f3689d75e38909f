package dev.extant.math.groebner.work;

import dev.extant.math.resolution.MemoryLimitException;

/** The next step needs rows in a space with more basis elements than a row can number. */
public final class ColumnLimitException extends MemoryLimitException {
    private static final long serialVersionUID = 1;

    private final long limit;

    public ColumnLimitException(long limit) {
        super(0, 0);
        this.limit = limit;
    }

    @Override
    public String getMessage() {
        return "The next step needs a vector space whose dimension is past the limit of " + limit + " over this field.";
    }
}
