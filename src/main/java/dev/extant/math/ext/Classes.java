package dev.extant.math.ext;

import dev.extant.math.resolution.Engine;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.StoredResolution;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The basis of Ext(M, K) that a stored resolution gives. For one thread. */
public final class Classes {
    /** The generators of one bidegree. */
    public record Group(int s, int t, int first, int count) {
        /** That of its basis. In bidegree (0, 0) of the ground field, it is the unit. */
        public Cocycle sum() {
            SortedMap<Integer, BigFraction> terms = new TreeMap<>();
            IntStream.range(first, first + count).forEach(index -> terms.put(index, BigFraction.ONE));
            return new Cocycle(s, t, terms);
        }

        public List<Cocycle> basis() {
            return IntStream.range(first, first + count)
                    .mapToObj(index -> Cocycle.dual(s, t, index))
                    .toList();
        }
    }

    private final StoredResolution stored;
    private final Map<Integer, int[]> degrees = new HashMap<>();
    private final Map<Integer, NavigableMap<Integer, Group>> groups = new HashMap<>();

    /** Null unless there are several vertices. */
    private final @Nullable Engine engine;

    private final Map<Integer, List<Engine.Place>> places = new HashMap<>();

    /** For a connected algebra, or for work that needs no vertices. */
    public Classes(StoredResolution stored) {
        this.stored = stored;
        engine = null;
    }

    public Classes(StoredResolution stored, Engine engine) {
        this.stored = stored;
        this.engine = engine.vertices().size() > 1 ? engine : null;
    }

    /** That of a generator's projective, whose simple module its class goes to. */
    public int vertex(int s, int index) {
        return place(s, index).vertex();
    }

    /** For a sum of simple modules: that of the summand in whose resolution a generator lies. */
    public int root(int s, int index) {
        int generator = index;
        for (int level = s; level > 0; level--) {
            generator = place(level, generator).below();
        }
        return vertex(0, generator);
    }

    private Engine.Place place(int s, int index) {
        Engine reader = engine;
        return reader == null
                ? new Engine.Place(0, 0)
                : places.computeIfAbsent(
                                s,
                                key -> stored.blocks(s).stream()
                                        .flatMap(block -> reader.places(block).stream())
                                        .toList())
                        .get(index);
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
