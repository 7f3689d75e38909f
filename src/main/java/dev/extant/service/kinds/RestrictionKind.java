package dev.extant.service.kinds;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.ext.maps.GradedMap;
import dev.extant.math.ext.maps.InducedMap;
import dev.extant.math.resolution.Lifter;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.Run;
import dev.extant.service.definitions.spec.AlgebraSpec;
import dev.extant.service.definitions.steenrod.Restricted;
import dev.extant.service.json.Origin;
import dev.extant.service.kinds.classes.ChainMapPlans;
import dev.extant.service.kinds.classes.Opened;
import dev.extant.service.kinds.maps.MapValues;
import dev.extant.service.plans.JobKind;
import dev.extant.service.plans.Plan;
import dev.extant.service.plans.Planner;
import dev.extant.service.plans.RegionSpec;
import dev.extant.service.plans.Subject;
import dev.extant.service.store.ResolutionRequest;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.function.IntFunction;
import org.springframework.stereotype.Component;

/** The change of rings Ext_A(M, K) → Ext_B(M, K): the identity of M, lifted from its resolution over B, B-linearly. */
@Component
class RestrictionKind extends JobKind<RestrictionKind.RestrictionJob, MapValues> {
    @Schema(description = "Restricts Ext over a Steenrod algebra to a sub-Hopf algebra.")
    record RestrictionJob(
            @JsonUnwrapped Subject subject,

            @Schema(description = "A Steenrod algebra inside `algebra`.")
            AlgebraSpec subalgebra,

            @JsonUnwrapped RegionSpec region) {}

    private final Planner planner;
    private final ChainMapPlans plans;

    RestrictionKind(Planner planner, ChainMapPlans plans) {
        super("restriction", RestrictionJob.class, MapValues.class);
        this.planner = planner;
        this.plans = plans;
    }

    @Override
    public Plan<MapValues> plan(RestrictionJob request) {
        ResolutionRequest whole = planner.read(request.subject());
        Restricted restricted = new Restricted(
                whole.definition(), request.subject().module(), request.subalgebra(), Origin.at("/subalgebra"));
        Region region = planner.region(request.region(), whole);
        int last = region.lastDegree(0);
        List<Plan.Need> needs = List.of(
                new Plan.Need(whole, region),
                new Plan.Need(whole, new Region(last, 1, null)),
                new Plan.Need(whole.with(restricted.definition()), region));
        return plans.plan(region, restricted.definition().key(), needs, (resolutions, run) -> {
            Opened small = resolutions.open(restricted.definition());
            Opened large = resolutions.open(whole.definition());
            return large.lift(run, lifter -> {
                try (GradedMap<?> map = identity(lifter, restricted, small, large, last, run)) {
                    return MapValues.of(
                            InducedMap.of(
                                    map, "restriction", large.classes(), region, resolutions.maps(small, large), run),
                            small,
                            large,
                            region,
                            null,
                            null);
                }
            });
        });
    }

    private static <E> GradedMap<E> identity(
            Lifter<E> lifter, Restricted restricted, Opened small, Opened large, int last, Run run) {
        String engine = large.engine().name();
        IntFunction<ModuleElement> cells = restricted.elements(engine, large.target(lifter), last, run);
        List<ModuleElement> cover = small.engine().augmentation(small.stored());
        return new GradedMap<>(
                lifter,
                lifter.from(small.engine(), small.stored(), restricted.inclusion(engine)),
                small.classes(),
                0,
                0,
                generator -> cover.get(generator).substitute(cells, lifter.field()));
    }
}
