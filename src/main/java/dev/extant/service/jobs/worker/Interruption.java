package dev.extant.service.jobs.worker;

import dev.extant.math.algebra.InvalidInputException;
import dev.extant.math.resolution.MemoryLimitException;
import dev.extant.service.database.DatabaseFaults;
import dev.extant.service.problem.Problem;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.springframework.http.HttpStatus;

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

    /** A full disk can also stop the server, but waiting would not mend that. */
    boolean isDatabaseAway() {
        return DatabaseFaults.isAway(thrown) && !DatabaseFaults.isDiskFull(thrown);
    }

    /** The cause in a user's words. */
    Problem problem() {
        if (isMemory()) {
            String need =
                    cause(MemoryLimitException.class).map(Throwable::getMessage).orElse("The job ran out of memory.");
            return new Problem(HttpStatus.UNPROCESSABLE_CONTENT, need + MORE_MEMORY);
        }
        if (DatabaseFaults.isDiskFull(thrown)) {
            return DatabaseFaults.diskFull();
        }
        return cause(Problem.class)
                .or(() -> cause(InvalidInputException.class)
                        .map(refused ->
                                new Problem(HttpStatus.UNPROCESSABLE_CONTENT, String.valueOf(refused.getMessage()))))
                .orElseGet(() -> new Problem(
                        HttpStatus.INTERNAL_SERVER_ERROR,
                        "The job met a fault in the service, which its log describes. What was stored is kept."));
    }

    private <T extends Throwable> Optional<T> cause(Class<T> type) {
        return ExceptionUtils.stream(thrown)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }
}
