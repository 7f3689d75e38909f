package dev.extant.service.jobs;

import java.util.UUID;
import java.util.concurrent.TimeUnit;

/**
 * One start of a job on one worker. It may write until the job ends or is started again.
 *
 * @param job as it was at the start
 */
public record Attempt(Job job, int number, double earlierProgress, long earlierMillis, long startNanos) {
    public UUID jobId() {
        return job.id();
    }

    long elapsedMillis() {
        return earlierMillis + TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos);
    }

    /** The job's progress, given that of this attempt. */
    double progress(double fraction) {
        return earlierProgress + (1 - earlierProgress) * fraction;
    }
}
