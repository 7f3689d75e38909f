package dev.extant.service.store;

import dev.extant.math.resolution.Frontier;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.StoredResolution;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.util.function.SingletonSupplier;

/** What was stored of a resolution, within some upper bounds, when its frontier was read. Rows are fetched on demand. */
final class ResolutionSnapshot implements StoredResolution {
    /** Up to this size one query for all filtrations is quicker than one for each. */
    private static final long SMALL_BYTES = 8 << 20;

    private final Resolution resolution;
    private final BlockRows rows;

    private final Frontier frontier;
    private final Supplier<Map<Integer, List<ExtTable.Group>>> groups;

    private final Supplier<Map<Integer, List<GeneratorBlock>>> all;

    ResolutionSnapshot(Resolution resolution, BlockRows rows, Selection bounds) {
        all = SingletonSupplier.of(
                () -> rows.read(resolution, bounds).stream().collect(Collectors.groupingBy(GeneratorBlock::s)));
        this.resolution = resolution;
        this.rows = rows;

        Frontier stored = resolution.frontier();
        frontier = new Frontier(
                stored.bottom(),
                IntStream.range(0, stored.degrees().size())
                        .filter(s -> s <= bounds.lastFiltration())
                        .mapToObj(s ->
                                Math.min(bounds.lastDegree(), s + Math.min(stored.reached(s) - s, bounds.lastStem())))
                        .toList());
        groups = SingletonSupplier.of(
                () -> rows.groups(resolution, bounds).stream().collect(Collectors.groupingBy(ExtTable.Group::s)));
    }

    @Override
    public Frontier frontier() {
        return frontier;
    }

    @Override
    public int[] degrees(int s) {
        return groups(s)
                .flatMapToInt(group -> IntStream.generate(group::t).limit(group.dimension()))
                .toArray();
    }

    @Override
    public List<GeneratorBlock> blocks(int s) {
        int count = groups(s).mapToInt(ExtTable.Group::dimension).sum();
        if (count == 0) {
            return List.of();
        }
        return resolution.storedBytes() <= SMALL_BYTES
                ? all.get().getOrDefault(s, List.of())
                : rows.read(resolution.id(), s, 0, count - 1);
    }

    private Stream<ExtTable.Group> groups(int s) {
        return s >= frontier.degrees().size() ? Stream.empty() : groups.get().getOrDefault(s, List.of()).stream();
    }
}
