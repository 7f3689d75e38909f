package dev.extant.math.groebner;

import dev.extant.math.algebra.AlgebraPresentation;
import dev.extant.math.algebra.ModulePresentation;
import dev.extant.math.algebra.WordOrder;
import dev.extant.math.groebner.module.FreeModule;
import dev.extant.math.groebner.module.MinimalCover;
import dev.extant.math.groebner.ring.QuotientAlgebra;
import dev.extant.math.linear.rows.Row;
import dev.extant.math.resolution.Frontier;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.Resolver;
import dev.extant.math.resolution.Run;
import dev.extant.math.resolution.StoredResolution;
import dev.extant.math.resolution.work.Workspace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Takes a resolution through a region degree by degree, and reports it. */
final class GroebnerResolver implements Resolver {
    /** Degrees without generators are reported together, at about this interval. */
    private static final long REPORT_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    /**
     * A left module's monomials compare by generator first, which stands at their right end. Reading the words from the
     * right too keeps the bases close to Anick's chains, and several times smaller than the other order does. This choice
     * decides the stored differentials, so it is part of the format.
     */
    static final WordOrder WORKING_ORDER = WordOrder.RIGHT;

    private final Presentations presentations;
    private final StoredResolution stored;
    private final int bottom;
    private final Workspace workspace = new Workspace();
    private final List<Integer> reported;
    private final Map<Integer, List<GeneratorBlock>> unreported = new HashMap<>();
    private @Nullable MinimalResolution resolution;
    private @Nullable ModularShadow shadow;
    private int presentedThrough = Integer.MIN_VALUE;

    GroebnerResolver(Presentations presentations, StoredResolution stored) {
        this.presentations = presentations;
        this.stored = stored;
        this.bottom = presentations.bottomDegree();
        this.reported = new ArrayList<>(stored.frontier().degrees());
    }

    @Override
    public Frontier frontier() {
        return new Frontier(bottom, reported);
    }

    @Override
    public long retainedBytes() {
        return workspace.heldBytes();
    }

    @Override
    public void extend(Region region, Run run) {
        if (!frontier().covers(region)) {
            workspace.execute(run, () -> resolve(region, run));
        }
        run.progress(1);
    }

    private void resolve(Region region, Run run) {
        // No step in (s, t) looks at the algebra or the module past stem t − s + 3.
        MinimalResolution current = presented(region.lastDegree(Math.min(region.lastFiltration(bottom), 3)));
        MinimalResolution.Vanishing vanishing = shadow == null ? MinimalResolution.Vanishing.UNKNOWN : shadow;
        int top = region.topDegree(bottom);
        long lastReport = System.nanoTime();
        for (int t = bottom; t <= top; t++) {
            if (t <= region.lastDegree(0) && t > reached(0)) {
                writeCover(current, t);
            }
            if (shadow != null) {
                shadow.resolveDegree(t, region);
            }
            current.resolveDegree(t, region, vanishing, (s, degree, rows) -> write(current, s, degree, rows));
            if (t == top || !unreported.isEmpty() || System.nanoTime() - lastReport > REPORT_NANOS) {
                report(t, region, run);
                lastReport = System.nanoTime();
                // A guess: most of the work lies in the last degrees.
                run.progress(Math.pow((t - bottom + 1.0) / (top - bottom + 1.0), 6));
            }
        }
    }

    private MinimalResolution presented(int maxDegree) {
        if (resolution != null && maxDegree <= presentedThrough) {
            return resolution;
        }
        AlgebraPresentation algebra = presentations.algebra(maxDegree - bottom);
        ModulePresentation module = presentations.module(maxDegree);
        if (resolution == null) {
            resolution = new MinimalResolution(new QuotientAlgebra(algebra.field(), WORKING_ORDER, workspace), stored);
            shadow = algebra.field().isFinite() ? null : new ModularShadow(resolution);
            workspace.onTrim(resolution.algebra()::trim);
        }
        resolution.algebra().present(algebra, maxDegree - bottom);
        resolution.present(module, algebra.letters(), maxDegree);
        if (shadow != null) {
            shadow.present(algebra, module, maxDegree);
        }
        presentedThrough = maxDegree;
        return resolution;
    }

    private void writeCover(MinimalResolution current, int t) {
        MinimalCover cover = current.cover();
        cover.reach(t);
        int first = cover.free().rankBelow(t);
        BlockWriter writer = new BlockWriter(current.algebra().field(), 0, t, first);
        for (int i = cover.free().generatorsIn(t), generator = first; i > 0; i--) {
            writer.add(cover.origin(generator++));
        }
        hold(0, writer.finish());
    }

    private void write(MinimalResolution current, int s, int t, List<Row> differentials) {
        FreeModule target = current.module(s - 1);
        BlockWriter writer = new BlockWriter(
                current.algebra().field(), s, t, current.module(s).rankBelow(t));
        for (Row differential : differentials) {
            workspace.checkpoint();
            writer.add(differential, target);
        }
        hold(s, writer.finish());
    }

    private void hold(int s, List<GeneratorBlock> blocks) {
        if (!blocks.isEmpty()) {
            workspace.charge(bytes(blocks));
            unreported.put(s, blocks);
        }
    }

    private void report(int t, Region region, Run run) {
        for (int s = 0; s <= Math.min(region.lastFiltration(bottom), t - bottom); s++) {
            int through = Math.min(t, region.lastDegree(s));
            if (through > reached(s)) {
                List<GeneratorBlock> blocks = Objects.requireNonNullElse(unreported.remove(s), List.of());
                run.completed(s, through, blocks);
                workspace.release(bytes(blocks));
                while (reported.size() <= s) {
                    reported.add(bottom + reported.size() - 1);
                }
                reported.set(s, through);
            }
        }
    }

    private int reached(int s) {
        return Math.max(bottom + s - 1, s < reported.size() ? reported.get(s) : Integer.MIN_VALUE);
    }

    private static long bytes(List<GeneratorBlock> blocks) {
        return blocks.stream().mapToLong(block -> block.differentials().length).sum();
    }
}
