package dev.extant.service.resolutions;

import dev.extant.math.resolution.Frontier;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.StoredResolution;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** What was stored of a resolution when its frontier was read. Rows are fetched when they are asked for. */
final class ResolutionSnapshot implements StoredResolution {
    private final Resolution resolution;
    private final Frontier frontier;
    private final BlockRows rows;
    private final Map<Integer, int[]> degrees = new ConcurrentHashMap<>();

    ResolutionSnapshot(Resolution resolution, BlockRows rows) {
        this.resolution = resolution;
        this.frontier = resolution.frontier();
        this.rows = rows;
    }

    @Override
    public Frontier frontier() {
        return frontier;
    }

    @Override
    public int[] degrees(int s) {
        return sharedDegrees(s).clone();
    }

    @Override
    public List<GeneratorBlock> blocks(int s) {
        int count = sharedDegrees(s).length;
        return count == 0 ? List.of() : rows.read(resolution.id(), s, 0, count - 1);
    }

    private int[] sharedDegrees(int s) {
        return s < 0 || s >= frontier.degrees().size() ? new int[0] : degrees.computeIfAbsent(s, this::fetchDegrees);
    }

    private int[] fetchDegrees(int s) {
        return rows.groups(resolution, Selection.filtration(s)).stream()
                .flatMapToInt(group -> IntStream.generate(group::t).limit(group.dimension()))
                .toArray();
    }
}
