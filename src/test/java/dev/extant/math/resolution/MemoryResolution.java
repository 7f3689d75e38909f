package dev.extant.math.resolution;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A store and a job in one, for running an engine without the service. It holds the engine to its contract. */
public class MemoryResolution implements StoredResolution, Run {
    private final Engine engine;
    private final int threads;
    private final List<Integer> reached = new ArrayList<>();
    private final List<List<GeneratorBlock>> blocks = new ArrayList<>();

    public MemoryResolution(Engine engine, int threads) {
        this.engine = engine;
        this.threads = threads;
    }

    public static MemoryResolution of(Engine engine, Region region) {
        return new MemoryResolution(engine, 2).extendAfresh(region);
    }

    /** Extends with new working state, as after a restart. */
    public MemoryResolution extendAfresh(Region region) {
        engine.resume(snapshot()).extend(region, this);
        assertThat(frontier().covers(region)).as("the region is covered").isTrue();
        return this;
    }

    public synchronized StoredResolution snapshot() {
        MemoryResolution copy = new MemoryResolution(engine, threads);
        copy.reached.addAll(reached);
        blocks.forEach(list -> copy.blocks.add(List.copyOf(list)));
        return copy;
    }

    /** The non-zero groups in a region, as [s, t, dimension] by s and then t. */
    public List<List<Integer>> table(Region region) {
        List<List<Integer>> table = new ArrayList<>();
        for (int s = 0; s <= region.lastFiltration(engine.bottomDegree()); s++) {
            List<Integer> degrees = IntStream.of(degrees(s)).boxed().toList();
            for (int t : degrees.stream().distinct().toList()) {
                if (region.contains(s, t)) {
                    table.add(List.of(s, t, Collections.frequency(degrees, t)));
                }
            }
        }
        return table;
    }

    public List<String> differentials(int s, SteenrodBasis basis) {
        Engine.Reader reader = engine.reader(this, basis);
        return blocks(s).stream()
                .flatMap(block -> reader.differentials(block, 0, block.count()).stream())
                .toList();
    }

    public synchronized List<GeneratorBlock> allBlocks() {
        return blocks.stream().flatMap(List::stream).toList();
    }

    @Override
    public synchronized Frontier frontier() {
        return new Frontier(engine.bottomDegree(), reached);
    }

    @Override
    public synchronized List<GeneratorBlock> blocks(int s) {
        return s < blocks.size() ? List.copyOf(blocks.get(s)) : List.of();
    }

    @Override
    public int threads() {
        return threads;
    }

    @Override
    public void checkpoint() {}

    @Override
    public long memoryLimit() {
        return Runtime.getRuntime().maxMemory() * 7 / 10;
    }

    @Override
    public void progress(double fraction) {
        assertThat(fraction).isBetween(0.0, 1.0);
    }

    @Override
    public synchronized void completed(int s, int t, List<GeneratorBlock> fresh) {
        while (reached.size() <= s) {
            reached.add(engine.bottomDegree() + reached.size() - 1);
            blocks.add(new ArrayList<>());
        }
        if (t <= reached.get(s) || (s > 0 && reached.get(s - 1) < t - 1)) {
            throw new AssertionError("(" + s + ", " + t + ") is reported out of order");
        }
        List<GeneratorBlock> known = blocks.get(s);
        for (GeneratorBlock block : fresh) {
            GeneratorBlock last = known.isEmpty() ? null : known.get(known.size() - 1);
            int next = last == null ? 0 : last.first() + last.count();
            if (block.s() != s || block.first() != next || block.t() <= reached.get(s) || block.t() > t) {
                throw new AssertionError(block + " do not follow those reported before");
            }
            known.add(block);
        }
        reached.set(s, t);
    }
}
