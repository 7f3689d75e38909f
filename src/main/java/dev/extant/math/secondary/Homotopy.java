package dev.extant.math.secondary;

import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.ext.Classes;
import dev.extant.math.ext.maps.ChainMapStore;
import dev.extant.math.ext.maps.Cochain;
import dev.extant.math.ext.maps.GradedMap;
import dev.extant.math.ext.maps.InducedMap;
import dev.extant.math.ext.maps.ModuleView;
import dev.extant.math.resolution.Bidegree;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.Lifter;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.Run;
import dev.extant.math.resolution.Skeleton;
import dev.extant.math.steenrod.MilnorMonomial;
import dev.extant.math.steenrod.SteenrodEngine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The map h: P_{s+2} → P_s of degree −1 with dh = Φ + hd. Composing with it is d2. For one thread. */
public final class Homotopy<E> {
    /** The letters by falling s and then falling t. This order fixes the section, and so is part of the stored format. */
    static final Comparator<MilnorMonomial> ORDER = Comparator.<MilnorMonomial>comparingInt(
                    letter -> letter.exponent(letter.length()))
            .thenComparingInt(MilnorMonomial::length)
            .reversed();

    private static final String FORMAT = "secondary-homotopy/1";

    /** Each pass reaches this share of the next one's stems, and is stored. Below so many stems one pass is enough. */
    private static final double PASS_RATIO = 0.64;

    private static final int QUICK_STEMS = 90;

    /** The work grows about as this power of the stems, and this share of it lies in the obstructions. */
    private static final int GROWTH = 9;

    private static final double OBSTRUCTION_SHARE = 0.75;

    /**
     * d2 on a region.
     *
     * @param choices the dimension of Ext^{2,1}(M, M), any class of which could be added to the start
     */
    public record Result(InducedMap d2, int choices) {}

    private final Lifter<E> lifter;
    private final SteenrodEngine engine;
    private final Classes classes;
    private final Region reach;
    private final int depth;
    private final Run run;
    private final Obstructions<E> obstructions;

    /**
     * Nothing is computed yet.
     *
     * @param reach the classes on which d2 is wanted
     * @param depth the degree of M through which the start is solved, at least the last of the reach in filtration 1
     */
    public Homotopy(Lifter<E> lifter, SteenrodEngine engine, Classes classes, Region reach, int depth, Run run) {
        this(lifter, engine, classes, reach, depth, ORDER, run);
    }

    Homotopy(
            Lifter<E> lifter,
            SteenrodEngine engine,
            Classes classes,
            Region reach,
            int depth,
            Comparator<MilnorMonomial> order,
            Run run) {
        this.lifter = lifter;
        this.engine = engine;
        this.classes = classes;
        this.reach = reach;
        this.depth = depth;
        this.run = run;
        int top = Math.max(depth, reach.lastDegree(0) + 1) + 1 - lifter.bottom();
        obstructions = new Obstructions<>(lifter, engine, classes, Math.max(2, top), order, run);
    }

    /** The parts of the resolution that it needs. */
    public static List<Region> needed(Region reach, int depth) {
        return List.of(reach.widened(1, 2, 0), new Region(depth + 1, 3, null));
    }

    /**
     * Goes on from what is stored.
     *
     * @throws InvalidInputException if the module is the cohomology of no spectrum
     */
    public Result solve(ModuleView module, ChainMapStore store) {
        Cochain start = start(module);
        String name = FORMAT + GradedMap.spell(start.values());
        List<GeneratorBlock> stored = store.load(false, name);
        try (GradedMap<E> h = new GradedMap<>(
                lifter,
                lifter.self(),
                classes,
                2,
                1,
                generator -> start.values().getOrDefault(generator, ModuleElement.ZERO))) {
            int stems = reach.lastDegree(0) - lifter.bottom();
            double done = 0;
            for (int pass : passes(stems)) {
                double from = done;
                double to = stems <= 0 ? 1 : Math.pow((double) pass / stems, GROWTH);
                extend(
                        h,
                        new Region(reach.maxDegree(), reach.maxFiltration(), lifter.bottom() + pass),
                        stored,
                        images -> {
                            store.save(false, name, images);
                            store.flush();
                        },
                        share -> run.progress(from + share * (to - from)));
                done = to;
            }
            return new Result(InducedMap.read(h, classes, reach, run), start.choices());
        }
    }

    private static List<Integer> passes(int stems) {
        List<Integer> passes = new ArrayList<>(List.of(stems));
        while (passes.get(0) > QUICK_STEMS) {
            passes.add(0, (int) (passes.get(0) * PASS_RATIO));
        }
        return passes;
    }

    private void extend(
            GradedMap<E> h,
            Region part,
            List<GeneratorBlock> stored,
            Consumer<List<GeneratorBlock>> save,
            DoubleConsumer progress) {
        Map<Bidegree, List<E>> values = new HashMap<>();
        int last = part.lastFiltration(lifter.bottom());
        h.solve(
                part,
                stored,
                save,
                missing -> {
                    values.putAll(obstructions.on(missing, share -> progress.accept(OBSTRUCTION_SHARE * share)));
                    return (level, degree, pushed) -> {
                        List<E> own = Objects.requireNonNull(values.remove(new Bidegree(level + 2, degree + 1)));
                        lifter.hold(-own.stream().mapToLong(lifter::bytes).sum());
                        return IntStream.range(0, own.size())
                                .mapToObj(i -> lifter.subtract(own.get(i), pushed.get(i)))
                                .toList();
                    };
                },
                level ->
                        progress.accept(OBSTRUCTION_SHARE + (1 - OBSTRUCTION_SHARE) * GradedMap.progress(level, last)));
    }

    /** Solves ε·h·d = ε·Φ on P_3, for the values of ε·h on all of P_2 at once. */
    private Cochain start(ModuleView module) {
        int last = IntStream.of(2, 3)
                .mapToObj(s -> classes.groups(s).headMap(depth + 1, true).keySet())
                .flatMap(Set::stream)
                .mapToInt(t -> t - 1)
                .max()
                .orElse(lifter.bottom());
        Skeleton skeleton = module.skeleton(last, run);
        Set<Integer> occupied = Set.copyOf(skeleton.cells().degrees());
        List<Bidegree> places = classes.groups(3).keySet().stream()
                .filter(t -> t <= last + 1 && occupied.contains(t - 1))
                .map(t -> new Bidegree(3, t))
                .toList();
        List<ModuleElement> cover = engine.augmentation(classes.stored());
        Map<Integer, Map<Integer, BigFraction>> sides = new HashMap<>();
        obstructions.on(places, share -> {}).forEach((place, values) -> {
            int generator = classes.group(3, place.t()).first();
            for (E value : values) {
                run.checkpoint();
                sides.put(
                        generator++,
                        skeleton.value(
                                lifter.terms(0, place.t() - 1, value).substitute(cover::get, lifter.field()),
                                lifter.field()));
                lifter.hold(-lifter.bytes(value));
            }
        });
        return new Cochain.Equation(2, 1, last, Map.of(), generator -> sides.getOrDefault(generator, Map.of()))
                .solve(
                        classes,
                        engine.terms(classes.stored()),
                        skeleton,
                        lifter.field(),
                        run,
                        generator ->
                                "No spectrum has this module as its cohomology: a secondary relation fails in degree "
                                        + classes.degree(3, generator) + ", on the generator "
                                        + GeneratorBlock.name(3, generator)
                                        + ". The obstruction is a non-zero class of Ext^{3,1}(M, M).");
    }
}
