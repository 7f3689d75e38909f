package dev.extant.service.jobs;

import dev.extant.math.resolution.Region;
import dev.extant.service.resolutions.Resolution;
import java.util.UUID;
import java.util.concurrent.TimeUnit;

/**
 * One start of a job on one worker. It may write until the job ends or is started again.
 *
 * @param resolution as it was stored at the start
 * @param earlierProgress what earlier attempts had done
 * @param earlierMillis the time they took
 */
record Attempt(
        UUID jobId,
        int number,
        Resolution resolution,
        Region region,
        double earlierProgress,
        long earlierMillis,
        long startNanos) {
    long elapsedMillis() {
        return earlierMillis + TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos);
    }

    /** The job's progress, given that of this attempt. */
    double progress(double fraction) {
        return earlierProgress + (1 - earlierProgress) * fraction;
    }
}
