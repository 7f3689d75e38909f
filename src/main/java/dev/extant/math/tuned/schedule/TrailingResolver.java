package dev.extant.math.tuned.schedule;

import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.Run;
import dev.extant.math.resolution.SpreadableEngine;
import dev.extant.math.resolution.StoredResolution;
import dev.extant.math.resolution.work.Account;
import dev.extant.math.resolution.work.Workspace;
import dev.extant.math.tuned.step.Term;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Computes ranges of filtrations, each as the two below it arrive in the store. The tables serve one after another. */
public final class TrailingResolver implements SpreadableEngine.RangeResolver {
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(60);

    private final Setting setting;

    public TrailingResolver(Setting setting) {
        this.setting = setting;
    }

    @Override
    public void extend(
            Region region, int first, int last, StoredResolution start, Supplier<StoredResolution> latest, Run run) {
        Workspace workspace = setting.workspace;
        Account account = new Account(workspace);
        TunedResolution resolution = setting.open(start, account);
        setting.vanishing.expect(region.topDegree(start.frontier().bottom()));
        IntSupplier supply = () -> {
            workspace.checkpoint();
            int limit = follow(resolution, region, first, latest.get());
            if (limit < Integer.MAX_VALUE) {
                LockSupport.parkNanos(POLL_NANOS);
            }
            return limit;
        };
        try {
            workspace.execute(run, () -> resolution.extendRange(region, first, last, run::completed, supply));
        } finally {
            resolution.release();
            account.close();
        }
    }

    /** Takes in what is new below the range, and returns the degree to which the range may go. */
    private static int follow(TunedResolution resolution, Region region, int first, StoredResolution stored) {
        int limit = Integer.MAX_VALUE;
        for (int s = Math.max(0, first - 2); s < first; s++) {
            Term term = resolution.term(s);
            int reached = stored.frontier().reached(s);
            if (reached > term.reached()) {
                stored.blocksAbove(s, term.reached()).stream()
                        .collect(Collectors.groupingBy(GeneratorBlock::t, TreeMap::new, Collectors.toList()))
                        .forEach(term::advance);
                term.advance(reached, List.of());
            }
            limit = reached < region.lastDegree(s) ? Math.min(limit, reached) : limit;
        }
        return limit;
    }

    @Override
    public long retainedBytes() {
        return setting.workspace.heldBytes();
    }
}
