package dev.extant.service.kinds;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.extant.math.resolution.Region;
import dev.extant.service.plans.JobKind;
import dev.extant.service.plans.Plan;
import dev.extant.service.plans.Planner;
import dev.extant.service.plans.RegionSpec;
import dev.extant.service.plans.Subject;
import dev.extant.service.queries.ExtTables;
import dev.extant.service.store.ExtTable;
import dev.extant.service.store.ResolutionRequest;
import dev.extant.service.store.Selection;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.springframework.stereotype.Component;

/** The minimal resolution of a module, whose result is its Ext table. */
@Component
class ResolutionKind extends JobKind<ResolutionKind.ResolutionJob, ExtTable> {
    @Schema(description = "Resolves a module. Give `maxDegree`, or both `maxStem` and `maxFiltration`.")
    record ResolutionJob(
            @JsonUnwrapped Subject subject, @JsonUnwrapped RegionSpec region) {}

    private final Planner planner;
    private final ExtTables tables;

    ResolutionKind(Planner planner, ExtTables tables) {
        super(Plan.RESOLUTION, ResolutionJob.class, ExtTable.class);
        this.planner = planner;
        this.tables = tables;
    }

    @Override
    public Plan<ExtTable> plan(ResolutionJob request) {
        ResolutionRequest asked = planner.read(request.subject());
        Region region = planner.region(request.region(), asked);
        return new Plan<>(
                asked.definition(),
                Selection.of(region),
                "",
                List.of(new Plan.Need(asked, region)),
                (resolutions, run) -> tables.table(resolutions.get(0), Selection.of(region)));
    }

    @Override
    public boolean takesUnstable() {
        return true;
    }
}
