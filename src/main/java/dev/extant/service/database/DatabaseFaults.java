package dev.extant.service.database;

import dev.extant.service.problem.Problem;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.springframework.http.HttpStatus;
import org.springframework.transaction.CannotCreateTransactionException;

/** Tells what went wrong with the database, however a library has wrapped it. */
public final class DatabaseFaults {
    private DatabaseFaults() {}

    /** SQLSTATE classes 08 and 57P are a lost connection and a server that is stopping or starting. */
    public static boolean isAway(Throwable thrown) {
        return hasState(thrown, "08")
                || hasState(thrown, "57P")
                || ExceptionUtils.stream(thrown)
                        .anyMatch(cause -> cause instanceof CannotCreateTransactionException
                                || cause instanceof SQLTransientConnectionException
                                // The pool's answer to a rollback on a connection that it has found broken.
                                || (cause instanceof SQLException
                                        && "Connection is closed".equals(cause.getMessage())));
    }

    /** The pool had no connection to spare, though none had failed. */
    public static boolean isBusy(Throwable thrown) {
        return ExceptionUtils.stream(thrown)
                .anyMatch(cause -> cause instanceof SQLTransientConnectionException && cause.getCause() == null);
    }

    public static boolean isDiskFull(Throwable thrown) {
        return hasState(thrown, "53100");
    }

    public static Problem diskFull() {
        return new Problem(HttpStatus.INSUFFICIENT_STORAGE, "The database's disk is full. What was stored is kept.");
    }

    private static boolean hasState(Throwable thrown, String prefix) {
        return ExceptionUtils.stream(thrown)
                .anyMatch(cause -> cause instanceof SQLException sql
                        && String.valueOf(sql.getSQLState()).startsWith(prefix));
    }
}
