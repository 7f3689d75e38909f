package dev.extant.math.resolution;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A small resolution that is computed when it is needed, and never stored. */
public final class TransientResolution implements StoredResolution {
    private final int bottom;
    private final List<Integer> reached = new ArrayList<>();
    private final Map<Integer, List<GeneratorBlock>> blocks = new HashMap<>();

    private TransientResolution(int bottom) {
        this.bottom = bottom;
    }

    public static StoredResolution compute(Engine engine, Region region, Run run) {
        TransientResolution result = new TransientResolution(engine.bottomDegree());
        engine.resume(new TransientResolution(engine.bottomDegree())).extend(region, new Run() {
            @Override
            public int threads() {
                return run.threads();
            }

            @Override
            public void checkpoint() {
                run.checkpoint();
            }

            @Override
            public long memoryLimit() {
                return run.memoryLimit();
            }

            @Override
            public void progress(double fraction) {}

            @Override
            public void completed(int s, int t, List<GeneratorBlock> fresh) {
                result.add(s, t, fresh);
            }
        });
        return result;
    }

    private synchronized void add(int s, int t, List<GeneratorBlock> fresh) {
        while (reached.size() <= s) {
            reached.add(bottom + reached.size() - 1);
        }
        reached.set(s, t);
        blocks.computeIfAbsent(s, key -> new ArrayList<>()).addAll(fresh);
    }

    @Override
    public synchronized Frontier frontier() {
        return new Frontier(bottom, reached);
    }

    @Override
    public synchronized List<GeneratorBlock> blocks(int s) {
        return List.copyOf(blocks.getOrDefault(s, List.of()));
    }
}
