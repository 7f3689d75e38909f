package dev.extant.math.ext;

import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.StoredResolution;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The basis of Ext(M, K) that a stored resolution gives. For one thread. */
public final class Classes {
    /** The generators of one bidegree. */
    public record Group(int s, int t, int first, int count) {
        public List<Cocycle> basis() {
            return IntStream.range(first, first + count)
                    .mapToObj(index -> Cocycle.dual(s, t, index))
                    .toList();
        }
    }

    private final StoredResolution stored;
    private final Map<Integer, int[]> degrees = new HashMap<>();
    private final Map<Integer, NavigableMap<Integer, Group>> groups = new HashMap<>();

    public Classes(StoredResolution stored) {
        this.stored = stored;
    }

    public StoredResolution stored() {
        return stored;
    }

    /** The non-zero groups of a filtration, by degree. */
    public NavigableMap<Integer, Group> groups(int s) {
        return s < 0
                ? Collections.emptyNavigableMap()
                : groups.computeIfAbsent(s, key -> {
                    NavigableMap<Integer, Group> byDegree = new TreeMap<>();
                    int first = 0;
                    for (Map.Entry<Integer, Integer> count : stored.counts(s).entrySet()) {
                        byDegree.put(count.getKey(), new Group(s, count.getKey(), first, count.getValue()));
                        first += count.getValue();
                    }
                    return byDegree;
                });
    }

    /** Refuses a bidegree that is not computed. */
    public Group group(int s, int t) {
        if (s >= 0) {
            stored.frontier().require(s, t);
        }
        return groups(s).getOrDefault(t, new Group(s, t, 0, 0));
    }

    /** The class dual to a generator, if that is stored. */
    public Optional<Cocycle> generator(int s, int index) {
        return index < degrees(s).length ? Optional.of(Cocycle.dual(s, degrees(s)[index], index)) : Optional.empty();
    }

    public int degree(int s, int index) {
        return degrees(s)[index];
    }

    /** The non-zero groups of a region, by s and then t. */
    public List<Group> within(Region region) {
        return IntStream.rangeClosed(0, region.lastFiltration(stored.frontier().bottom()))
                .boxed()
                .flatMap(s -> groups(s).headMap(region.lastDegree(s), true).values().stream())
                .toList();
    }

    private int[] degrees(int s) {
        return degrees.computeIfAbsent(s, key -> s < 0 ? new int[0] : stored.degrees(s));
    }
}
