package dev.extant.service.kinds;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.extant.math.algebra.GradedNames;
import dev.extant.math.ext.products.ExtPresentation;
import dev.extant.math.syntax.ExpressionPrinter;
import dev.extant.service.definitions.spec.AlgebraSpec;
import dev.extant.service.kinds.classes.ChainMapPlans;
import dev.extant.service.kinds.classes.Multiplication;
import dev.extant.service.plans.EngineChoice;
import dev.extant.service.plans.JobKind;
import dev.extant.service.plans.Plan;
import dev.extant.service.plans.Planner;
import dev.extant.service.plans.RegionSpec;
import dev.extant.service.store.ResolutionRequest;
import dev.extant.service.store.Selection;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** Ext(K, K) by minimal generators and relations. */
@Component
class ExtAlgebraKind extends JobKind<ExtAlgebraKind.ExtAlgebraJob, ExtAlgebraKind.PresentedExt> {
    @Schema(description = "Presents the algebra Ext(K, K) through a region.")
    record ExtAlgebraJob(
            AlgebraSpec algebra,
            @Schema(defaultValue = "auto") EngineChoice engine,
            @JsonUnwrapped RegionSpec region) {}

    record Indecomposable(
            @Schema(description = "The usual name if there is one. Expressions accept it.")
            String name,

            int s,
            int t,
            @JsonProperty("class") String extClass) {}

    @Schema(name = "ExtRelation")
    record Relation(int s, int t, String value) {}

    record PresentedExt(
            UUID resolutionId,
            Selection region,
            List<Indecomposable> generators,
            List<Relation> relations,

            @Schema(
                    description =
                            "Whether the generators commute up to the usual sign, without a relation that says so.")
            boolean commutative) {}

    private final Planner planner;
    private final ChainMapPlans plans;

    ExtAlgebraKind(Planner planner, ChainMapPlans plans) {
        super("ext-algebra", ExtAlgebraJob.class, PresentedExt.class);
        this.planner = planner;
        this.plans = plans;
    }

    @Override
    public Plan<PresentedExt> plan(ExtAlgebraJob request) {
        ResolutionRequest asked = planner.read(request.algebra(), request.engine());
        return plans.multiplying(
                asked, planner.region(request.region(), asked), 0, List.of(), "", ExtAlgebraKind::present);
    }

    private static PresentedExt present(Multiplication work) {
        boolean commutative = work.definition().over().hasCommutativeExt();
        ExtPresentation found = new ExtPresentation(
                work.ext(), work.region(), commutative ? work.linear().apply(work.region()) : null, work.run());
        List<Indecomposable> generators = found.generators().stream()
                .map(v -> new Indecomposable(work.usualName(v).orElse(work.text(v)), v.s(), v.t(), work.text(v)))
                .toList();
        GradedNames names = new GradedNames(
                generators.stream().map(Indecomposable::name).toList(),
                generators.stream().map(Indecomposable::t).toList());
        return new PresentedExt(
                work.resolutionId(),
                Selection.of(work.region()),
                generators,
                found.relations().stream()
                        .map(relation -> new Relation(
                                relation.place().s(),
                                relation.place().t(),
                                ExpressionPrinter.print(
                                        relation.value(), work.ext().field(), names)))
                        .toList(),
                commutative);
    }
}
