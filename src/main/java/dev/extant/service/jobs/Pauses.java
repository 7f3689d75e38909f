package dev.extant.service.jobs;

import java.time.Duration;
import org.apache.commons.lang3.ObjectUtils;

/** When a job that has to wait looks again by itself. */
final class Pauses {
    private static final Duration SHORTEST_WAIT = Duration.ofMillis(50);
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(2);

    /** Beyond a few open jobs, each further one adds this to the wait of all. */
    private static final Duration WAIT_PER_JOB = Duration.ofMillis(500);

    private static final int FEW = 4;

    private Pauses() {}

    /** How long a job that has to wait leaves it until its next turn: a tenth of its age, or longer in a long queue. */
    static Duration pause(Duration age, long openJobs) {
        Duration own = ObjectUtils.max(SHORTEST_WAIT, ObjectUtils.min(LONGEST_WAIT, age.dividedBy(10)));
        Duration shared = WAIT_PER_JOB.multipliedBy(openJobs - FEW);
        // A small job must not miss the moment from which it may run beside a large one.
        Duration untilShortWaitEnds = JobLedger.SHORT_WAIT.minus(age);
        return ObjectUtils.max(
                own, untilShortWaitEnds.isNegative() ? shared : ObjectUtils.min(shared, untilShortWaitEnds));
    }
}
