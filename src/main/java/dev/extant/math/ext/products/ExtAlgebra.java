package dev.extant.math.ext.products;

import dev.extant.math.ext.Classes;
import dev.extant.math.ext.Cocycle;
import dev.extant.math.ext.maps.ChainMapStore;
import dev.extant.math.ext.maps.GradedMap;
import dev.extant.math.linear.Field;
import dev.extant.math.resolution.Comparison;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.Region;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The action of Ext(K, K) on Ext(M, K) by composition. A class x is lifted to a chain map f_x with d·f_x = f_x·d, with
 * no signs, and a·x is a composed with f_x. For one thread.
 */
public final class ExtAlgebra<E> {
    /** A long map is stored on the way too, so that a crash loses little. */
    private static final long SAVE_NANOS = TimeUnit.SECONDS.toNanos(60);

    final Comparison<E> comparison;
    private final Classes module;
    private final Classes ground;
    private final ChainMapStore store;

    /** For M = K the two are one object. */
    public ExtAlgebra(Comparison<E> comparison, Classes module, Classes ground, ChainMapStore store) {
        this.comparison = comparison;
        this.module = module;
        this.ground = ground;
        this.store = store;
    }

    public Field field() {
        return comparison.field();
    }

    public Classes module() {
        return module;
    }

    public Classes ground() {
        return ground;
    }

    /** a·x, for a class x of the module or of the field. */
    public Cocycle times(Cocycle a, Classes of, Cocycle x) {
        if (a.isZero() || x.isZero() || of.group(a.s() + x.s(), a.t() + x.t()).count() == 0) {
            return Cocycle.zero(a.s() + x.s(), a.t() + x.t());
        }
        try (GradedMap<E> map = lift(of, x, Region.under(a.s(), a.t()), level -> {})) {
            return map.after(a);
        }
    }

    /** The chain map of a class, into a region of the field's resolution. It goes on from what is stored. */
    GradedMap<E> lift(Classes of, Cocycle x, Region reach, IntConsumer lifted) {
        GradedMap<E> map = new GradedMap<>(comparison, of, x.s(), x.t());
        Classes.Group group = of.group(x.s(), x.t());
        map.put(
                0,
                0,
                IntStream.range(group.first(), group.first() + group.count())
                        .mapToObj(index -> x.terms().get(index))
                        .map(c -> c == null ? comparison.zero(0, 0) : comparison.unit(c))
                        .toList());
        boolean ofField = of.equals(ground);
        String name = x.text(field());
        List<GeneratorBlock> stored = store.load(ofField, name);
        map.decode(stored, reach);
        // What lies outside the region was lifted from what lies inside and was stored with it, so it still fits.
        Runnable save = () -> store.save(
                ofField,
                name,
                Stream.concat(
                                map.encode().stream(),
                                stored.stream().filter(block -> !reach.contains(block.s(), block.t())))
                        .toList());
        long[] lastSaved = {System.nanoTime()};
        boolean[] unsaved = {false};
        map.fill(reach, (level, degree, pushed) -> pushed, level -> {
            lifted.accept(level);
            unsaved[0] = System.nanoTime() - lastSaved[0] < SAVE_NANOS;
            if (!unsaved[0]) {
                save.run();
                lastSaved[0] = System.nanoTime();
            }
        });
        if (unsaved[0]) {
            save.run();
        }
        return map;
    }
}
