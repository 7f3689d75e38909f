package dev.extant.service.kinds.maps;

import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.ext.maps.GradedMap;
import dev.extant.math.ext.maps.Target;
import dev.extant.math.resolution.Bidegree;
import dev.extant.math.resolution.Lifter;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.Run;
import dev.extant.service.kinds.classes.Opened;
import dev.extant.service.kinds.classes.Resolutions;
import dev.extant.service.plans.Plan;
import dev.extant.service.store.ResolutionRequest;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.function.IntFunction;

/** A map of a request. Its syntax and its bidegree are checked; the rest needs resolutions. */
sealed interface WrittenMap permits ModuleImages, CocycleImages, ExtendedClass {
    /**
     * The cocycle P_s → N.
     *
     * @param values by generator, where they are not written as zero
     */
    record Start(SortedMap<Integer, ModuleElement> values, Optional<String> note) {
        ModuleElement on(int generator) {
            return values.getOrDefault(generator, ModuleElement.ZERO);
        }
    }

    /** The two resolutions, with the lifter into the target's. */
    record Ends<E>(Resolutions resolutions, Opened source, Target<E> target, Lifter.Source<E> from, Run run) {
        GradedMap<E> map(Bidegree shift, IntFunction<ModuleElement> start) {
            return new GradedMap<>(target.lifter(), from, source.classes(), shift.s(), shift.t(), start);
        }
    }

    Bidegree shift();

    /** The highest degree of the target in which it names an element. */
    int highestImage();

    /** A depth that settles whether it is a map, however large the target is. */
    default OptionalInt settledAt() {
        return OptionalInt.empty();
    }

    /** Whether it must be checked that far, and not only through a tall module's first degrees. */
    default boolean isFinitelyPresented() {
        return false;
    }

    /** What it needs of the source's resolution, or of others, to be checked to a depth. */
    default List<Plan.Need> needs(ResolutionRequest source, int depth) {
        return List.of(new Plan.Need(source, new Region(shift().t() + depth, shift().s() + 1, null)));
    }

    /** Refuses what is no map through that depth. */
    Start start(Ends<?> ends, int depth);
}
