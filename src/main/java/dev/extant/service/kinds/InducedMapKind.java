package dev.extant.service.kinds;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.extant.math.resolution.Region;
import dev.extant.service.kinds.classes.ChainMapPlans;
import dev.extant.service.kinds.maps.Induction;
import dev.extant.service.kinds.maps.MapRequest;
import dev.extant.service.kinds.maps.MapValues;
import dev.extant.service.plans.JobKind;
import dev.extant.service.plans.Plan;
import dev.extant.service.plans.Planner;
import io.swagger.v3.oas.annotations.media.Schema;
import org.springframework.stereotype.Component;

/** The map Ext(N, K) → Ext(M, K) that an element of Ext(M, N) induces. */
@Component
class InducedMapKind extends JobKind<InducedMapKind.InducedMapJob, MapValues> {
    @Schema(description = "The map that a module map or a class induces on Ext. The bounds are those of the value.")
    record InducedMapJob(@JsonUnwrapped MapRequest request) {}

    private final Planner planner;
    private final ChainMapPlans plans;

    InducedMapKind(Planner planner, ChainMapPlans plans) {
        super("induced-map", InducedMapJob.class, MapValues.class);
        this.planner = planner;
        this.plans = plans;
    }

    @Override
    public Plan<MapValues> plan(InducedMapJob job) {
        Induction map = new Induction(job.request(), planner, plans);
        Region region = planner.region(job.request().region(), map.source());
        return map.plan(
                region,
                region,
                (lifted, run) -> MapValues.of(
                        lifted.induced(), lifted.source(), lifted.target(), region, map.shift(), lifted.note()));
    }

    @Override
    public boolean takesUnstable() {
        return true;
    }
}
