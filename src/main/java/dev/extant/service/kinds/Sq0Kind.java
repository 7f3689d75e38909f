package dev.extant.service.kinds;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.ext.maps.GradedMap;
import dev.extant.math.ext.maps.InducedMap;
import dev.extant.math.resolution.Lifter;
import dev.extant.math.resolution.Region;
import dev.extant.math.steenrod.SteenrodEngine;
import dev.extant.service.definitions.Definitions;
import dev.extant.service.definitions.spec.AlgebraSpec;
import dev.extant.service.definitions.steenrod.SteenrodSubalgebra;
import dev.extant.service.kinds.classes.ChainMapPlans;
import dev.extant.service.kinds.classes.Opened;
import dev.extant.service.kinds.maps.MapValues;
import dev.extant.service.plans.EngineChoice;
import dev.extant.service.plans.JobKind;
import dev.extant.service.plans.Plan;
import dev.extant.service.plans.Planner;
import dev.extant.service.plans.RegionSpec;
import dev.extant.service.problem.Problem;
import dev.extant.service.store.ResolutionRequest;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.springframework.stereotype.Component;

/** Sq^0 on Ext(K, K) at p = 2: the identity of K, lifted along the map of the algebra that halves all exponents. */
@Component
class Sq0Kind extends JobKind<Sq0Kind.Sq0Job, MapValues> {
    private static final String REFUSAL = "Sq0 is computed over a Steenrod algebra at p = 2 only.";

    @Schema(
            description =
                    "Sq^0 from Ext^{s,t} to Ext^{s,2t} of the ground field, at p = 2. The bounds are those of the value.")
    record Sq0Job(
            AlgebraSpec algebra,
            @Schema(defaultValue = "auto") EngineChoice engine,
            @JsonUnwrapped RegionSpec region) {}

    private final Planner planner;
    private final ChainMapPlans plans;

    Sq0Kind(Planner planner, ChainMapPlans plans) {
        super("sq0", Sq0Job.class, MapValues.class);
        this.planner = planner;
        this.plans = plans;
    }

    @Override
    public Plan<MapValues> plan(Sq0Job request) {
        ResolutionRequest asked = planner.read(request.algebra(), request.engine());
        if (SteenrodSubalgebra.require(asked.definition().over(), REFUSAL)
                        .algebra()
                        .p()
                != 2) {
            throw Problem.invalid(Definitions.ALGEBRA, REFUSAL);
        }
        Region region = planner.region(request.region(), asked);
        return plans.plan(region, "", List.of(new Plan.Need(asked, region)), (resolutions, run) -> {
            Opened ground = resolutions.open(asked.definition());
            return ground.lift(run, lifter -> {
                try (GradedMap<?> map = identity(lifter, ground)) {
                    return MapValues.of(
                            InducedMap.of(map, "Sq0", ground.classes(), region, resolutions.maps(ground, ground), run),
                            ground,
                            ground,
                            region,
                            null,
                            null);
                }
            });
        });
    }

    private static <E> GradedMap<E> identity(Lifter<E> lifter, Opened ground) {
        return new GradedMap<>(
                lifter,
                lifter.from(ground.engine(), ground.stored(), ((SteenrodEngine) ground.engine()).halving()),
                ground.classes(),
                0,
                0,
                generator -> ModuleElement.of(BigFraction.ONE, 0));
    }
}
