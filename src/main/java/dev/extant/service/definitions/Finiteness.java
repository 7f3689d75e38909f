package dev.extant.service.definitions;

import dev.extant.math.resolution.Run;
import dev.extant.service.problem.BoundedRun;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;

/** How far a presented module is followed to see whether it ends. */
public final class Finiteness {
    public static final int MOST_CELLS = 10_000;

    private Finiteness() {}

    /** Empty also if the search takes too long for a request. */
    public static <T> Optional<T> search(Function<Run, Optional<T>> search) {
        try {
            return BoundedRun.within(Duration.ofSeconds(4), "", search);
        } catch (BoundedRun.Exhausted e) {
            return Optional.empty();
        }
    }
}
