package dev.extant.math.tuned.schedule;

import dev.extant.math.resolution.Frontier;
import dev.extant.math.resolution.MemoryLimitException;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.Resolver;
import dev.extant.math.resolution.Run;
import dev.extant.math.resolution.StoredResolution;
import dev.extant.math.resolution.work.Account;
import dev.extant.math.resolution.work.Workspace;
import dev.extant.math.tuned.basis.LetterTables;
import dev.extant.math.tuned.basis.Letters;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** Goes on from a stored resolution, in passes of growing degree. */
public final class TunedResolver implements Resolver {
    /** Each pass reaches this share of the next one's degree, and so costs a few per cent of it. */
    private static final double PASS_RATIO = 0.7;

    /** Where the algebra is smaller than this in a degree, one pass is quick and tables cost little. */
    public static final double LARGE = 1500;

    private final Letters letters;
    private final Workspace workspace;
    private final LetterTables tables;
    private final Vanishing vanishing;
    private final TunedResolution resolution;
    private final int bottom;
    private final List<Integer> reached = new ArrayList<>();

    public TunedResolver(Setting setting, StoredResolution stored) {
        letters = setting.letters;
        workspace = setting.workspace;
        tables = setting.subalgebras.tables();
        vanishing = setting.vanishing;
        bottom = stored.frontier().bottom();
        reached.addAll(stored.frontier().degrees());
        resolution = setting.open(stored, new Account(workspace));
        workspace.onShortage(resolution::reclaim);
    }

    @Override
    public synchronized Frontier frontier() {
        return new Frontier(bottom, reached);
    }

    @Override
    public long retainedBytes() {
        return workspace.heldBytes();
    }

    @Override
    public void extend(Region region, Run run) {
        int span = region.topDegree(bottom) - bottom;
        if (span < 0) {
            return;
        }
        if (span > Letters.MAX_DEGREE) {
            throw new IllegalArgumentException("the region spans more than " + Letters.MAX_DEGREE + " degrees");
        }
        Progress progress = new Progress(letters.hilbertSeries(span), frontier(), region);
        while (true) {
            try {
                workspace.execute(run, () -> resolve(region, span, progress, run));
                return;
            } catch (MemoryLimitException shortage) {
                if (!resolution.differentials().economise()) {
                    throw shortage;
                }
            }
        }
    }

    private void resolve(Region region, int span, Progress progress, Run run) {
        double[] series = letters.hilbertSeries(span);

        // No word is longer than the stem allows, however high the filtration.
        int stems = region.lastDegree(0) - bottom;
        for (int pass : series[stems] > LARGE ? passes(series) : List.of(span)) {
            Region part = new Region(bottom + pass, region.maxFiltration(), region.maxStem());
            if (!frontier().covers(part)) {
                vanishing.expect(bottom + pass);
                if (series[Math.min(pass, stems)] > LARGE
                        && workspace.threads() > 1
                        && part.lastFiltration(bottom) > 1) {
                    tabulate(Math.min(pass, stems), workspace.threads());
                }
                resolution.extend(part, workspace.threads(), (s, t, blocks) -> {
                    run.completed(s, t, blocks);
                    run.progress(progress.add(s, record(s, t), t));
                });
            }
        }
    }

    /** A long job completes all filtrations in low degrees first, so that whatever stops it leaves a useful region. */
    private static List<Integer> passes(double[] series) {
        List<Integer> passes = new ArrayList<>(List.of(series.length - 1));
        for (int n = series.length - 1; series[n] > LARGE; ) {
            n = (int) (n * PASS_RATIO);
            passes.add(0, n);
        }
        return passes;
    }

    /** The first filtration to need a table would keep the others waiting, so the large ones are made in advance. */
    private void tabulate(int span, int threads) {
        AtomicInteger next = new AtomicInteger();
        Runnable task = () -> {
            for (int n = next.getAndIncrement(); n <= span; n = next.getAndIncrement()) {
                for (int letter = 0; letter < letters.through(n); letter++) {
                    if (letters.degree(letter) <= n && letters.dimension(letter) > LARGE / 2) {
                        tables.times(letter, n - letters.degree(letter));
                    }
                }
            }
        };
        workspace.together(task, threads - 1, task);
    }

    /** Moves the frontier, and returns where it was. */
    private synchronized int record(int s, int t) {
        while (reached.size() <= s) {
            reached.add(bottom + reached.size() - 1);
        }
        return Math.max(bottom + s - 1, reached.set(s, t));
    }
}
