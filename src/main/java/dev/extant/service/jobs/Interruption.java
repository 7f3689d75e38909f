package dev.extant.service.jobs;

import dev.extant.math.algebra.InvalidInputException;
import dev.extant.math.resolution.MemoryLimitException;
import dev.extant.service.platform.Problem;
import java.sql.SQLException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.springframework.http.HttpStatus;
import org.springframework.transaction.CannotCreateTransactionException;

/** Why a computation ended early. An engine's threads may have wrapped the cause. */
record Interruption(Throwable thrown) {
    private static final String MORE_MEMORY =
            " What was computed is kept. Ask for a smaller region, or give the service a larger heap (-Xmx).";

    boolean isStop() {
        return cause(CancellationException.class).isPresent();
    }

    boolean isMemory() {
        return cause(MemoryLimitException.class).isPresent()
                || cause(OutOfMemoryError.class).isPresent();
    }

    /** SQLSTATE classes 08 and 57P are a lost connection and a server that is stopping or starting. */
    boolean isDatabaseAway() {
        return cause(CannotCreateTransactionException.class).isPresent() || hasSqlState("08") || hasSqlState("57P");
    }

    /** The cause in a user's words. */
    Problem problem() {
        if (isMemory()) {
            String need =
                    cause(MemoryLimitException.class).map(Throwable::getMessage).orElse("The job ran out of memory.");
            return new Problem(HttpStatus.UNPROCESSABLE_CONTENT, need + MORE_MEMORY);
        }
        if (hasSqlState("53100")) {
            return new Problem(
                    HttpStatus.INSUFFICIENT_STORAGE, "The database's disk is full. What was stored is kept.");
        }
        return cause(Problem.class)
                .or(() -> cause(InvalidInputException.class)
                        .map(refused ->
                                new Problem(HttpStatus.UNPROCESSABLE_CONTENT, String.valueOf(refused.getMessage()))))
                .orElseGet(() -> new Problem(
                        HttpStatus.INTERNAL_SERVER_ERROR,
                        "The job met a fault in the service, which its log describes. What was stored is kept."));
    }

    private boolean hasSqlState(String prefix) {
        return causes(SQLException.class)
                .map(SQLException::getSQLState)
                .anyMatch(state -> state != null && state.startsWith(prefix));
    }

    private <T extends Throwable> Optional<T> cause(Class<T> type) {
        return causes(type).findFirst();
    }

    private <T extends Throwable> Stream<T> causes(Class<T> type) {
        return ExceptionUtils.stream(thrown).filter(type::isInstance).map(type::cast);
    }
}
