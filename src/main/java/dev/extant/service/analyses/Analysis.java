package dev.extant.service.analyses;

import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.Run;
import dev.extant.service.definitions.Definition;
import dev.extant.service.resolutions.Resolution;
import dev.extant.service.resolutions.ResolutionRequest;
import dev.extant.service.resolutions.Selection;
import java.util.List;

/**
 * A job of another kind than {@code resolution}, read and checked.
 *
 * @param question all that its answer depends on besides its kind, its bounds and its first resolution
 * @param needs none, the module's resolution, or that and the ground field's
 */
public record Analysis(
        String kind,
        Definition definition,
        Selection bounds,
        String question,
        List<Need> needs,
        Computation computation) {
    /** The engine of the kinds that need no resolution. */
    public static final String GENERAL_ENGINE = "groebner";

    public record Need(ResolutionRequest request, Region region) {}

    /** Gives the answer, as a value that is written as JSON. */
    public interface Computation {
        Object answer(List<Resolution> resolutions, Run run);
    }
}
