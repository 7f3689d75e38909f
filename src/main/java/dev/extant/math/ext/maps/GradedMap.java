package dev.extant.math.ext.maps;

import dev.extant.math.ext.Classes;
import dev.extant.math.ext.Cocycle;
import dev.extant.math.resolution.Bidegree;
import dev.extant.math.resolution.Comparison;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.Region;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Module maps f_i: P_{s+i} → Q_i that lower degree by t, from a resolution P to that of the field, found level by level
 * by lifting. This is a chain map or a homotopy, according to what d·f_i is asked to be.
 */
public final class GradedMap<E> implements AutoCloseable {
    /** What d·f_i must be on the generators whose images have this degree, given f_{i−1}·d on them. */
    public interface Rule<E> {
        List<E> boundaries(int level, int degree, List<E> pushed);
    }

    private final Comparison<E> comparison;
    private final Classes source;
    private final int s;
    private final int t;

    /** By level and degree of the image. Level 0 is zero where nothing is put. */
    private final SortedMap<Integer, SortedMap<Integer, List<E>>> images = new TreeMap<>();

    private long bytes;

    public GradedMap(Comparison<E> comparison, Classes source, int s, int t) {
        this.comparison = comparison;
        this.source = source;
        this.s = s;
        this.t = t;
    }

    public void put(int level, int degree, List<E> values) {
        long more = 100 + values.stream().mapToLong(comparison::bytes).sum();
        comparison.hold(more);
        bytes += more;
        level(level).put(degree, values);
    }

    private SortedMap<Integer, List<E>> level(int level) {
        return images.computeIfAbsent(level, key -> new TreeMap<>());
    }

    /** The images of the generators that land in this degree. */
    public List<E> images(int level, int degree) {
        int count = source.group(s + level, t + degree).count();
        if (count == 0) {
            return List.of();
        }
        List<E> known = level(level).get(degree);
        return known == null && (level == 0 || degree < level)
                ? Collections.nCopies(count, comparison.zero(level, degree))
                : Objects.requireNonNull(known, "the map does not reach that far");
    }

    /** f_level on the generators whose images have at most this degree. */
    public Comparison.Homomorphism<E> at(int level, int top) {
        return comparison.map(source.stored(), s + level, level, t, top, degree -> images(level, degree));
    }

    /**
     * Finds the images in a region of Q that are not known yet.
     *
     * @param lifted hears of each level in which something was new
     */
    public void fill(Region reach, Rule<E> rule, IntConsumer lifted) {
        comparison.expect(reach.topDegree(0));
        for (int level = 1; level <= reach.lastFiltration(0); level++) {
            Set<Integer> known = level(level).keySet();
            List<Integer> missing =
                    source
                            .groups(s + level)
                            .subMap(t + level, true, t + reach.lastDegree(level), true)
                            .keySet()
                            .stream()
                            .map(degree -> degree - t)
                            .filter(degree -> !known.contains(degree))
                            .toList();
            if (!missing.isEmpty()) {
                try (Comparison.Homomorphism<E> below = at(level - 1, missing.get(missing.size() - 1) - 1)) {
                    for (int degree : missing) {
                        put(
                                level,
                                degree,
                                comparison.preimages(
                                        level,
                                        degree,
                                        rule.boundaries(level, degree, below.onDifferentials(t + degree))));
                    }
                }
                lifted.accept(level);
            }
        }
    }

    /** A class of the field composed with this map. */
    public Cocycle after(Cocycle outer) {
        int first = source.group(s + outer.s(), t + outer.t()).first();
        List<E> values = images(outer.s(), outer.t());
        SortedMap<Integer, BigFraction> terms = new TreeMap<>();
        for (int i = 0; i < values.size(); i++) {
            comparison
                    .field()
                    .add(
                            terms,
                            first + i,
                            outer.on(comparison.generators(outer.s(), outer.t(), values.get(i)), comparison.field()));
        }
        return new Cocycle(s + outer.s(), t + outer.t(), terms);
    }

    /** The images above level 0. */
    public List<GeneratorBlock> encode() {
        List<GeneratorBlock> blocks = new ArrayList<>();
        images.tailMap(1)
                .forEach((level, byDegree) ->
                        byDegree.forEach((degree, values) -> blocks.addAll(comparison.encode(level, degree, values))));
        return blocks;
    }

    /** Takes in encoded images, as far as they lie in a region. */
    public void decode(List<GeneratorBlock> blocks, Region reach) {
        comparison.expect(reach.topDegree(0));
        blocks.stream()
                .filter(block -> reach.contains(block.s(), block.t()))
                .collect(Collectors.groupingBy(block -> new Bidegree(block.s(), block.t())))
                .forEach((place, some) -> put(
                        place.s(),
                        place.t(),
                        some.stream()
                                .flatMap(block -> comparison.decode(block).stream())
                                .toList()));
    }

    @Override
    public void close() {
        comparison.hold(-bytes);
    }
}
