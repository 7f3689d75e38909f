package dev.extant.math.ext.products;

import dev.extant.math.algebra.InvalidInputException;
import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.ext.Classes;
import dev.extant.math.ext.Cocycle;
import dev.extant.math.ext.maps.ChainMapStore;
import dev.extant.math.ext.maps.GradedMap;
import dev.extant.math.linear.Field;
import dev.extant.math.resolution.Bidegree;
import dev.extant.math.resolution.Engine;
import dev.extant.math.resolution.Lifter;
import dev.extant.math.resolution.Region;
import java.util.function.BiPredicate;
import java.util.function.IntConsumer;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The action of Ext(K, K) on Ext(M, K) by composition. A class x is lifted to a chain map f_x with d·f_x = f_x·d, with
 * no signs, and a·x is a composed with f_x. For one thread.
 */
public final class ExtAlgebra<E> {

    final Lifter<E> lifter;
    private final Classes module;
    private final Classes ground;
    private final Lifter.Source<E> fromModule;
    private final Lifter.Source<E> fromGround;
    private final ChainMapStore store;
    private final BiPredicate<Bidegree, Integer> acts;

    /**
     * @param lifter into the ground field's resolution
     * @param engine that of the module
     * @param ground for M = K, the same object as {@code module}
     */
    public ExtAlgebra(Lifter<E> lifter, Engine engine, Classes module, Classes ground, ChainMapStore store) {
        this(lifter, engine, module, ground, store, (a, t) -> true);
    }

    /** @param acts whether a class of the field in a bidegree acts on the module's classes of a degree */
    public ExtAlgebra(
            Lifter<E> lifter,
            Engine engine,
            Classes module,
            Classes ground,
            ChainMapStore store,
            BiPredicate<Bidegree, Integer> acts) {
        this.acts = acts;
        this.lifter = lifter;
        this.module = module;
        this.ground = ground;
        this.store = store;
        fromGround = lifter.self();
        fromModule = module.equals(ground) ? fromGround : lifter.from(engine, module.stored());
    }

    public Field field() {
        return lifter.field();
    }

    public Classes module() {
        return module;
    }

    public Classes ground() {
        return ground;
    }

    /** Whether a·x means anything, for a class x of the module. It always does, except for unstable modules. */
    public boolean isDefined(Cocycle a, Cocycle x) {
        return acts.test(new Bidegree(a.s(), a.t()), x.t());
    }

    /** a·x, for a class x of the module or of the field. */
    public Cocycle times(Cocycle a, Classes of, Cocycle x) {
        if (!of.equals(ground) && !isDefined(a, x)) {
            throw new InvalidInputException(
                    "The stable class " + a.text(field()) + " does not act on the unstable class " + x.text(field())
                            + ", whose degree " + x.t() + " is too low.");
        }
        if (a.isZero() || x.isZero() || of.group(a.s() + x.s(), a.t() + x.t()).count() == 0) {
            return Cocycle.zero(a.s() + x.s(), a.t() + x.t());
        }
        try (GradedMap<E> map = lift(of, x, Region.under(a.s(), a.t()), level -> {})) {
            return map.after(a);
        }
    }

    /** The chain map of a class, into a region of the field's resolution. It goes on from what is stored. */
    GradedMap<E> lift(Classes of, Cocycle x, Region reach, IntConsumer lifted) {
        GradedMap<E> map = start(of, x);
        boolean ofField = of.equals(ground);
        String name = x.text(field());
        map.lift(reach, store.load(ofField, name), images -> store.save(ofField, name, images), lifted);
        return map;
    }

    /** A map of which only level 0 is decided: it covers the class. */
    GradedMap<E> start(Classes of, Cocycle x) {
        return new GradedMap<>(lifter, of.equals(ground) ? fromGround : fromModule, of, x.s(), x.t(), generator -> {
            BigFraction value = x.terms().get(generator);
            return value == null ? ModuleElement.ZERO : ModuleElement.of(value, of.vertex(x.s(), generator));
        });
    }
}
