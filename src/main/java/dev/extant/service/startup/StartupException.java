package dev.extant.service.startup;

import org.jspecify.annotations.Nullable;

/** A reason not to start, which the operator can act on. It is reported without a stack trace. */
public final class StartupException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String remedy;

    public StartupException(String reason, String remedy) {
        this(reason, remedy, null);
    }

    public StartupException(String reason, String remedy, @Nullable Throwable cause) {
        super(reason, cause);
        this.remedy = remedy;
    }

    String remedy() {
        return remedy;
    }
}
