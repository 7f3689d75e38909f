package dev.extant.service.plans;

import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.Run;
import dev.extant.service.definitions.Definition;
import dev.extant.service.store.Resolution;
import dev.extant.service.store.ResolutionRequest;
import dev.extant.service.store.Selection;
import java.util.List;
import java.util.function.Function;

/**
 * A job that has been read and checked.
 *
 * @param question all that its answer depends on besides its kind, its bounds and its first resolution. It is hashed into the key of the stored result.
 * @param needs the resolutions that must be stored first. All are made by the engine of the first, since a chain map joins two in one basis.
 */
public record Plan<R>(
        Definition definition, Selection bounds, String question, List<Need> needs, Computation<R> computation) {
    /** The kind whose work is its one need, and whose result is read from the resolution each time. */
    public static final String RESOLUTION = "resolution";

    public record Need(ResolutionRequest request, Region region) {}

    public interface Computation<R> {
        /**
         * Computes the result.
         *
         * @param resolutions one for each need, stored as far as that asks
         */
        R answer(List<Resolution> resolutions, Run run);
    }

    /** A job that needs no resolution, and whose answer does not depend on the engine. */
    public static <R> Plan<R> direct(
            Definition definition, Selection bounds, String question, Function<Run, R> answer) {
        return new Plan<>(
                definition,
                bounds,
                definition.key() + " " + question,
                List.of(),
                (resolutions, run) -> answer.apply(run));
    }
}
