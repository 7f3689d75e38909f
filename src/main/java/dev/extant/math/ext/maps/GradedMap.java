package dev.extant.math.ext.maps;

import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.ext.Classes;
import dev.extant.math.ext.Cocycle;
import dev.extant.math.linear.Field;
import dev.extant.math.resolution.Bidegree;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.Lifter;
import dev.extant.math.resolution.Region;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Module maps f_i: P_{s+i} → Q_i that lower degree by t, from a resolution P to the resolution Q of a module N, found level by level. This is a chain map or a homotopy, according to what d·f_i is asked to be.
 */
public final class GradedMap<E> implements AutoCloseable {
    /** A long map is stored on the way too, so that a crash loses little. */
    private static final long SAVE_NANOS = TimeUnit.SECONDS.toNanos(60);

    /** What d·f_i must be on the generators whose images have this degree, given f_{i−1}·d on them. */
    public interface Rule<E> {
        List<E> boundaries(int level, int degree, List<E> pushed);
    }

    private final Lifter<E> lifter;
    private final Lifter.Source<E> from;
    private final Classes source;
    private final int s;
    private final int t;
    private final IntFunction<ModuleElement> start;

    /** By level and degree of the image.  */
    private final SortedMap<Integer, SortedMap<Integer, List<E>>> images = new TreeMap<>();

    private long bytes;

    /**
     * @param from P, as the lifter has opened it
     * @param source the generators of P
     * @param start for the index of a generator of P_s, the element of N that its image under f_0 is to cover. For a chain
     *     map this must be a cocycle.
     */
    public GradedMap(
            Lifter<E> lifter, Lifter.Source<E> from, Classes source, int s, int t, IntFunction<ModuleElement> start) {
        this.from = from;
        this.start = start;
        this.lifter = lifter;
        this.source = source;
        this.s = s;
        this.t = t;
    }

    /** The degree in P of what has its image in this degree. */
    private int raised(int degree) {
        return from.divisor() * degree + t;
    }

    private void put(int level, int degree, List<E> values) {
        long more = 100 + values.stream().mapToLong(lifter::bytes).sum();
        lifter.hold(more);
        bytes += more;
        level(level).put(degree, values);
    }

    private SortedMap<Integer, List<E>> level(int level) {
        return images.computeIfAbsent(level, key -> new TreeMap<>());
    }

    /** The images of the generators that land in this degree. Those of level 0 are found when they are first asked for. */
    public List<E> images(int level, int degree) {
        Classes.Group group = source.group(s + level, raised(degree));
        List<E> known = group.count() == 0 ? List.of() : level(level).get(degree);
        if (known != null) {
            return known;
        }
        if (level == 0) {
            List<ModuleElement> values = IntStream.range(group.first(), group.first() + group.count())
                    .mapToObj(start)
                    .toList();
            if (!values.stream().allMatch(ModuleElement::isZero)) {
                List<E> covers = lifter.cover(degree, values);
                put(0, degree, covers);
                return covers;
            }
        } else if (degree >= lifter.bottom() + level) {
            throw new IllegalStateException("the map does not reach (" + level + ", " + degree + ")");
        }
        return Collections.nCopies(group.count(), lifter.zero(level, degree));
    }

    /** Whether a bidegree of Q is in the reach. Under a map that divides degrees, the reach is given undivided. */
    boolean reaches(Region reach, int level, int degree) {
        return reach.contains(level, from.divisor() * degree);
    }

    /** f_level on the generators whose images have at most this degree. */
    public Lifter.Homomorphism<E> at(int level, int top) {
        return from.map(s + level, level, t, top, degree -> images(level, degree));
    }

    /**
     * Makes this the chain map that lifts its start, within a region of Q.
     *
     * @param stored what an earlier call saved of the same map, for any region
     * @param save takes all that is known of the map, if something is new
     * @param lifted hears of each level in which something was new
     */
    public void lift(
            Region reach, List<GeneratorBlock> stored, Consumer<List<GeneratorBlock>> save, IntConsumer lifted) {
        solve(reach, stored, save, missing -> (level, degree, pushed) -> pushed, lifted);
    }

    /**
     * The same for any rule.
     *
     * @param rule is told the bidegrees of P whose images are neither known nor stored
     */
    public void solve(
            Region reach,
            List<GeneratorBlock> stored,
            Consumer<List<GeneratorBlock>> save,
            Function<List<Bidegree>, Rule<E>> rule,
            IntConsumer lifted) {
        decode(stored, reach);
        List<Bidegree> missing = IntStream.rangeClosed(1, reach.lastFiltration(lifter.bottom()))
                .boxed()
                .flatMap(level -> missing(reach, level).stream().map(degree -> new Bidegree(s + level, raised(degree))))
                .toList();
        // What lies outside the region was lifted from what lies inside and was stored with it, so it still fits.
        Runnable write = () -> save.accept(Stream.concat(
                        encode().stream(), stored.stream().filter(block -> !reaches(reach, block.s(), block.t())))
                .toList());
        long[] lastSaved = {System.nanoTime()};
        boolean[] unsaved = {false};
        fill(reach, rule.apply(missing), level -> {
            lifted.accept(level);
            unsaved[0] = System.nanoTime() - lastSaved[0] < SAVE_NANOS;
            if (!unsaved[0]) {
                write.run();
                lastSaved[0] = System.nanoTime();
            }
        });
        if (unsaved[0]) {
            write.run();
        }
    }

    /** Finds the images in a region of Q that are not known yet.
     *
     * @param lifted hears of each level in which something was new
     */
    public void fill(Region reach, Rule<E> rule, IntConsumer lifted) {
        lifter.expect(reach.topDegree(lifter.bottom()) / from.divisor());
        for (int level = 1; level <= reach.lastFiltration(lifter.bottom()); level++) {
            List<Integer> missing = missing(reach, level);
            if (!missing.isEmpty()) {
                try (Lifter.Homomorphism<E> below = at(level - 1, missing.get(missing.size() - 1) - 1)) {
                    for (int degree : missing) {
                        put(
                                level,
                                degree,
                                lifter.preimages(
                                        level,
                                        degree,
                                        rule.boundaries(level, degree, below.onDifferentials(raised(degree)))));
                    }
                }
                lifted.accept(level);
            }
        }
    }

    /** The degrees of a level that have generators without images. */
    private List<Integer> missing(Region reach, int level) {
        Set<Integer> known = level(level).keySet();
        return source
                .groups(s + level)
                .subMap(
                        raised(lifter.bottom() + level),
                        true,
                        Math.max(raised(lifter.bottom() + level) - 1, t + reach.lastDegree(level)) + 1,
                        false)
                .keySet()
                .stream()
                .filter(degree -> (degree - t) % from.divisor() == 0)
                .map(degree -> (degree - t) / from.divisor())
                .filter(degree -> !known.contains(degree))
                .toList();
    }

    /** A start in a few words, for the name under which a map is stored. */
    public static String spell(Map<Integer, ModuleElement> start) {
        StringBuilder name = new StringBuilder();
        start.forEach((generator, value) -> value.terms()
                .forEach(term ->
                        name.append(" " + generator + ":" + term.coefficient() + term.word() + term.generator())));
        return name.toString();
    }

    /** A class of Ext(N, K) composed with this map. */
    public Cocycle after(Cocycle outer) {
        return after(outer.s(), outer.t(), List.of(outer)).get(0);
    }

    /** The same for the basis of a group. */
    public List<Cocycle> after(Classes.Group group) {
        return after(group.s(), group.t(), group.basis());
    }

    private List<Cocycle> after(int level, int degree, List<Cocycle> classes) {
        int first = source.group(s + level, raised(degree)).first();
        List<SortedMap<Integer, BigFraction>> constants = images(level, degree).stream()
                .map(image -> lifter.generators(level, degree, image))
                .toList();
        return classes.stream()
                .map(outer -> {
                    SortedMap<Integer, BigFraction> terms = new TreeMap<>();
                    for (int i = 0; i < constants.size(); i++) {
                        lifter.field().add(terms, first + i, outer.on(constants.get(i), lifter.field()));
                    }
                    return new Cocycle(s + level, raised(degree), terms);
                })
                .toList();
    }

    /** The first generator of P_{s+1} on whose differential the start is not zero, through a degree of N. */
    public OptionalInt obstruction(int depth) {
        lifter.expect(depth);
        try (Lifter.Homomorphism<E> first = at(0, depth - 1)) {
            for (Classes.Group group : source.groups(s + 1)
                    .subMap(raised(lifter.bottom()), raised(Math.max(lifter.bottom(), depth + 1)))
                    .values()) {
                List<E> values = first.onDifferentials(group.t());
                for (int i = 0; i < values.size(); i++) {
                    if (!lifter.isBoundary(group.t() - t, values.get(i))) {
                        return OptionalInt.of(group.first() + i);
                    }
                }
            }
        }
        return OptionalInt.empty();
    }

    Field field() {
        return lifter.field();
    }

    /** Declares the memory of so many terms of a result. */
    void holdTerms(long count) {
        lifter.hold(count * Cocycle.BYTES_PER_TERM);
    }

    /** The share of a lift that is done with a level. Most of the work lies in the first third of them. */
    public static double progress(int level, int lastLevel) {
        return 1 - Math.pow(1 - (double) level / lastLevel, 6);
    }

    /** The images above level 0. */
    private List<GeneratorBlock> encode() {
        List<GeneratorBlock> blocks = new ArrayList<>();
        images.tailMap(1)
                .forEach((level, byDegree) ->
                        byDegree.forEach((degree, values) -> blocks.addAll(lifter.encode(level, degree, values))));
        return blocks;
    }

    /** Takes in encoded images, as far as they lie in a region. */
    private void decode(List<GeneratorBlock> blocks, Region reach) {
        lifter.expect(reach.topDegree(lifter.bottom()) / from.divisor());
        blocks.stream()
                .filter(block -> reaches(reach, block.s(), block.t())
                        && !level(block.s()).containsKey(block.t()))
                .collect(Collectors.groupingBy(block -> new Bidegree(block.s(), block.t())))
                .forEach((place, some) -> put(
                        place.s(),
                        place.t(),
                        some.stream()
                                .flatMap(block -> lifter.decode(block).stream())
                                .toList()));
    }

    @Override
    public void close() {
        lifter.hold(-bytes);
    }
}
