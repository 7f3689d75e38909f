package dev.extant.math.secondary;

import dev.extant.math.ext.Classes;
import dev.extant.math.linear.packed.PackedField;
import dev.extant.math.linear.packed.SliceMemory;
import dev.extant.math.resolution.Bidegree;
import dev.extant.math.resolution.Lifter;
import dev.extant.math.resolution.Run;
import dev.extant.math.resolution.work.Sequence;
import dev.extant.math.steenrod.BinaryAlgebra;
import dev.extant.math.steenrod.MilnorCoordinates;
import dev.extant.math.steenrod.MilnorMonomial;
import dev.extant.math.steenrod.ProductBasis;
import dev.extant.math.steenrod.SteenrodEngine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds Φ(g) for generators g with dg = Σ a_i·g_i, by way of ∂g = Σ σ(a_i)·g_i and c(g) = Σ σ(a_i)·∂g_i, which it keeps.
 * Each of the three has one sum for each generator that it can involve. Sums of one degree are walked together,
 * whatever their filtrations. For one thread, which sets the others to work.
 */
final class Obstructions<E> {
    private static final long[][] UNKNOWN = {};
    private static final long[] ONE = Arrays.copyOf(new long[] {1}, PackedField.padded(1));

    /** Each stage lies one filtration further down, and takes about this share of the work. */
    private enum Stage {
        LIFT(0.1),
        COMPOSITE(0.45),
        OBSTRUCTION(0.45);

        final double share;

        Stage(double share) {
            this.share = share;
        }

        int drop() {
            return this == LIFT ? 1 : this == COMPOSITE ? 2 : 3;
        }
    }

    private static final class Generator {
        final int s;
        final int t;

        /** The a_i, in words. */
        final long[][] differential;

        final Map<Stage, long[][]> found = new EnumMap<>(Stage.class);

        Generator(int s, int t, long[][] differential) {
            this.s = s;
            this.t = t;
            this.differential = differential;
        }

        long[][] at(Stage stage) {
            return found.getOrDefault(stage, UNKNOWN);
        }
    }

    /** The entry of one generator's sum on a lower generator. */
    private record Lane(Generator of, int target) {}

    private record Batch(int degree, List<Lane> lanes) {}

    private final Lifter<E> lifter;
    private final MilnorCoordinates<E> coordinates;
    private final Classes classes;
    private final BinaryAlgebra algebra;
    private final ProductBasis words;
    private final Planes planes;
    private final Prefixes prefixes;
    private final Deque<SliceMemory> idle = new ConcurrentLinkedDeque<>();
    private final Run run;
    private final List<List<Generator>> terms = new ArrayList<>();

    /** Those of the generators of each filtration. */
    private final Sequence<int[]> degrees;

    /** @param order that of the letters in a word, which decides the section σ */
    Obstructions(
            Lifter<E> lifter,
            SteenrodEngine engine,
            Classes classes,
            int top,
            Comparator<MilnorMonomial> order,
            Run run) {
        this.lifter = lifter;
        this.classes = classes;
        this.run = run;
        degrees = new Sequence<>(classes.stored()::degrees);
        algebra = new BinaryAlgebra(top, lifter::hold);
        coordinates = engine.coordinates(lifter, classes.stored(), algebra);
        words = new ProductBasis(
                algebra, algebra.letters().stream().sorted(order).toList());
        planes = new Planes(algebra, words.letters());
        prefixes = new Prefixes(algebra, words.letters());
    }

    /** Φ on the generators of some bidegrees with s ≥ 3. The caller gives back their memory when it is done with them. */
    Map<Bidegree, List<E>> on(List<Bidegree> places, DoubleConsumer progress) {
        SortedMap<Integer, Integer> last = new TreeMap<>();
        places.forEach(place -> last.merge(place.s(), place.t(), Math::max));
        read(last);
        List<Generator> wanted =
                places.stream().flatMap(place -> generators(place).stream()).toList();
        DoubleAdder done = new DoubleAdder();
        DoubleConsumer advance = share -> {
            done.add(share);
            progress.accept(done.sum());
        };
        find(Stage.LIFT, below(last, 2, Stage.LIFT), advance);
        find(Stage.COMPOSITE, below(last, 1, Stage.COMPOSITE), advance);
        find(Stage.OBSTRUCTION, wanted, advance);
        idle.forEach(memory -> lifter.hold(-memory.bytes()));
        idle.clear();
        Iterator<E> elements = lifter.inParallel(wanted, this::takeObstruction).iterator();
        Map<Bidegree, List<E>> values = new HashMap<>();
        places.forEach(place -> values.put(
                place,
                Stream.generate(elements::next).limit(generators(place).size()).toList()));
        return values;
    }

    private E takeObstruction(Generator g) {
        long[][] entries = Objects.requireNonNull(g.found.remove(Stage.OBSTRUCTION));
        E element = coordinates.element(g.s - 3, g.t - 1, entries);
        lifter.hold(lifter.bytes(element) - bytes(entries));
        return element;
    }

    private List<Generator> generators(Bidegree place) {
        Classes.Group group = classes.group(place.s(), place.t());
        return terms.get(place.s()).subList(group.first(), group.first() + group.count());
    }

    /** Takes in the differentials on which those up to the last degree of each filtration depend. */
    private void read(SortedMap<Integer, Integer> last) {
        SortedMap<Integer, Integer> needed = new TreeMap<>();
        last.forEach(
                (s, t) -> IntStream.rangeClosed(0, 2).forEach(down -> needed.merge(s - down, t - down, Math::max)));
        List<Classes.Group> groups = new ArrayList<>();
        needed.forEach((s, t) -> {
            while (terms.size() <= s) {
                terms.add(new ArrayList<>());
            }
            classes.groups(s).headMap(t, true).values().stream()
                    .filter(group -> group.first() >= terms.get(s).size())
                    .forEach(groups::add);
        });
        lifter.inParallel(groups, this::read)
                .forEach(some -> some.forEach(g -> terms.get(g.s).add(g)));
    }

    private List<Generator> read(Classes.Group group) {
        List<Generator> generators = new ArrayList<>();
        int[] lower = degrees.get(group.s() - 1);
        for (long[][] entries : coordinates.differentials(group.s(), group.t())) {
            lifter.hold(bytes(entries));
            for (int i = 0; i < entries.length; i++) {
                entries[i] = entries[i].length == 0 ? entries[i] : words.toWords(group.t() - lower[i], entries[i]);
            }
            generators.add(new Generator(group.s(), group.t(), entries));
        }
        return generators;
    }

    /** The generators up to so many filtrations down on which the last ones depend, if they still lack a stage. */
    private List<Generator> below(SortedMap<Integer, Integer> last, int steps, Stage stage) {
        return last.entrySet().stream()
                .flatMap(top -> IntStream.rangeClosed(1, steps)
                        .boxed()
                        .flatMap(down ->
                                terms.get(top.getKey() - down).stream().filter(g -> g.t <= top.getValue() - down)))
                .filter(g -> !g.found.containsKey(stage))
                .distinct()
                .toList();
    }

    private void find(Stage stage, List<Generator> generators, DoubleConsumer advance) {
        NavigableMap<Integer, List<Lane>> byDegree = new TreeMap<>();
        for (Generator g : generators) {
            run.checkpoint();
            int[] targets = degrees.get(g.s - stage.drop());
            long[][] entries = new long
                    [(int) IntStream.of(targets)
                            .filter(t -> t <= g.t - stage.drop())
                            .count()][];
            Arrays.fill(entries, BinaryAlgebra.ZERO);
            lifter.hold(bytes(entries));
            g.found.put(stage, entries);
            for (int target = 0; target < entries.length; target++) {
                Lane lane = new Lane(g, target);
                if (!summands(stage, lane, 1).isEmpty()) {
                    byDegree.computeIfAbsent(g.t - targets[target], n -> new ArrayList<>())
                            .add(lane);
                }
            }
        }
        List<Batch> batches = new ArrayList<>();
        byDegree.descendingMap().forEach((n, lanes) -> {
            for (int first = 0; first < lanes.size(); first += Long.SIZE) {
                batches.add(new Batch(n, lanes.subList(first, Math.min(lanes.size(), first + Long.SIZE))));
            }
        });
        double total = batches.stream().mapToDouble(this::cost).sum();
        lifter.inParallel(batches, batch -> {
            walk(stage, batch);
            advance.accept(stage.share * cost(batch) / total);
            return batch;
        });
    }

    private double cost(Batch batch) {
        return Math.pow(algebra.dimension(batch.degree), 1.7);
    }

    private void walk(Stage stage, Batch batch) {
        SliceMemory memory = Objects.requireNonNullElseGet(idle.poll(), () -> new SliceMemory(lifter::hold));
        long[][] values = new Walk(algebra, planes, prefixes, memory, batch.degree, stage == Stage.OBSTRUCTION)
                .sum(
                        batch.lanes.stream()
                                .map(lane -> summands(stage, lane, Integer.MAX_VALUE))
                                .toList(),
                        run::checkpoint);
        idle.push(memory);
        lifter.hold(bytes(values) - (long) Integer.BYTES * values.length);
        int ones = algebra.dimension(batch.degree);
        for (int i = 0; i < values.length; i++) {
            Lane lane = batch.lanes.get(i);
            if (stage == Stage.COMPOSITE
                    && values[i].length > 0
                    && BinaryAlgebra.BITS.next(values[i], 0, ones) < ones) {
                throw new IllegalStateException("d∘d is not zero in (" + lane.of.s + ", " + lane.of.t + ")");
            }
            lane.of.at(stage)[lane.target] = values[i];
        }
    }

    /** The first so many that are not zero. */
    private List<Walk.Summand> summands(Stage stage, Lane lane, int most) {
        long[][] differential = lane.of.differential;
        if (stage == Stage.LIFT) {
            long[] a = differential[lane.target];
            return a.length == 0
                    ? List.of()
                    : List.of(new Walk.Summand(lane.of.t - degrees.get(lane.of.s - 1)[lane.target], a, ONE));
        }
        List<Walk.Summand> summands = new ArrayList<>();
        List<Generator> lower = terms.get(lane.of.s - 1);
        for (int i = differential.length - 1; i >= 0 && summands.size() < most; i--) {
            long[][] v = lower.get(i).at(stage == Stage.COMPOSITE ? Stage.LIFT : Stage.COMPOSITE);
            if (differential[i].length > 0 && lane.target < v.length && v[lane.target].length > 0) {
                summands.add(new Walk.Summand(lane.of.t - lower.get(i).t, differential[i], v[lane.target]));
            }
        }
        return summands;
    }

    private static long bytes(long[][] entries) {
        return Stream.of(entries)
                .mapToLong(entry -> Integer.BYTES + (entry.length == 0 ? 0 : 16 + 8L * entry.length))
                .sum();
    }
}
