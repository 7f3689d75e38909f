package dev.extant.service.jobs.worker;

import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.Run;
import dev.extant.math.resolution.TransientResolution;
import dev.extant.math.steenrod.Profile;
import dev.extant.math.steenrod.module.Complexes;
import dev.extant.math.tuned.TunedEngine;
import dev.extant.service.jobs.JobSettings;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/**
 * Has the JVM compile the tuned engine while the process is idle after its start, by resolving a small module and
 * throwing the result away. A first job would otherwise spend seconds in slow code. It gives way to any job.
 */
@Component
public class WarmUp implements Run {
    /** Far enough for every kernel to be used on long rows. */
    private static final int DEGREE = 112;

    private static final long MEMORY = 400 << 20;
    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    private final Computations computations;
    private final JobSettings settings;
    private volatile boolean closed;

    WarmUp(Computations computations, JobSettings settings) {
        this.computations = computations;
        this.settings = settings;
    }

    @EventListener(ApplicationReadyEvent.class)
    void start() {
        // Its memory is outside the jobs' budget, so it needs a heap in which that is little.
        if (settings.warmUp() && settings.role() != JobSettings.Role.API && settings.memoryBytes() > 2 * MEMORY) {
            Thread thread = new Thread(
                    () -> {
                        do {
                            LockSupport.parkNanos(PAUSE_NANOS);
                        } while (!closed && !(computations.isIdle() && attempt()));
                    },
                    "extant-warm-up");
            thread.setDaemon(true);
            thread.start();
        }
    }

    @EventListener(ContextClosedEvent.class)
    void close() {
        closed = true;
    }

    /** Returns whether it got through before a job came. */
    public boolean attempt() {
        try {
            TransientResolution.compute(
                    new TunedEngine(Profile.whole(2), Complexes.cone(2, 8)), Region.through(DEGREE), this);
            return true;
        } catch (CancellationException e) {
            return false;
        }
    }

    @Override
    public int threads() {
        return 1;
    }

    @Override
    public void checkpoint() {
        if (closed || !computations.isIdle()) {
            throw new CancellationException("a job goes first");
        }
    }

    @Override
    public long memoryLimit() {
        return MEMORY;
    }

    @Override
    public void progress(double fraction) {}

    @Override
    public void completed(int s, int t, List<GeneratorBlock> blocks) {}
}
