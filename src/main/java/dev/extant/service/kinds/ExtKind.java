package dev.extant.service.kinds;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.extant.math.ext.Classes;
import dev.extant.math.ext.HomComplex;
import dev.extant.math.resolution.Engine;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.Representation;
import dev.extant.math.resolution.StoredResolution;
import dev.extant.service.definitions.Algebra;
import dev.extant.service.definitions.Calculator;
import dev.extant.service.definitions.Definition;
import dev.extant.service.definitions.spec.ModuleSpec;
import dev.extant.service.plans.JobKind;
import dev.extant.service.plans.Plan;
import dev.extant.service.plans.Planner;
import dev.extant.service.plans.RegionSpec;
import dev.extant.service.plans.Subject;
import dev.extant.service.store.ExtTable;
import dev.extant.service.store.Resolution;
import dev.extant.service.store.ResolutionRequest;
import dev.extant.service.store.ResolutionStore;
import dev.extant.service.store.Selection;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.function.Function;
import org.springframework.stereotype.Component;

/** Ext(M, N) for a finite module N: the cohomology of Hom(P, N), where P resolves M. */
@Component
class ExtKind extends JobKind<ExtKind.ExtJob, ExtTable> {
    @Schema(description = "Ext with coefficients.")
    record ExtJob(
            @JsonUnwrapped Subject subject,
            @JsonUnwrapped RegionSpec region,

            @Schema(description = "A finite module N, given as `module` is.")
            ModuleSpec coefficients) {}

    private final Planner planner;
    private final ResolutionStore store;

    ExtKind(Planner planner, ResolutionStore store) {
        super("ext", ExtJob.class, ExtTable.class);
        this.planner = planner;
        this.store = store;
    }

    @Override
    public Plan<ExtTable> plan(ExtJob request) {
        ResolutionRequest asked = planner.read(request.subject());
        Algebra algebra = asked.definition().over();
        Definition target = algebra.module(request.coefficients());
        Calculator calculator = target.calculator();
        Function<String, Representation> finite = engine -> calculator
                .representation(engine)
                .orElseThrow(
                        () -> request.coefficients()
                                .origin()
                                .refusal(
                                        "The 'coefficients' must be a finite module. This one is infinite, or too large to be listed from its presentation; give it by 'basis' and 'actions'."));
        String fastest = asked.engines().get(0);
        Representation cells = finite.apply(fastest);
        // Ext(M, N) is Ext(M ⊗ D(N), K).
        Region region = planner.region(
                request.region(),
                algebra,
                () -> asked.bottomDegree()
                        - cells.degrees().stream().max(Integer::compare).orElse(0));
        Region needed = HomComplex.needed(region, cells);
        return new Plan<>(
                asked.definition(),
                Selection.of(region),
                target.key(),
                List.of(new Plan.Need(asked, needed)),
                (resolutions, run) -> {
                    Resolution resolution = resolutions.get(0);
                    StoredResolution stored = store.snapshot(resolution, needed);
                    Engine engine = store.engine(resolution);
                    HomComplex complex = new HomComplex(
                            new Classes(stored, engine),
                            engine.terms(stored),
                            resolution.engine().equals(fastest) ? cells : finite.apply(resolution.engine()),
                            target.field(),
                            run);
                    return ExtTable.of(resolution.id(), region, complex.dimensions(region));
                });
    }
}
