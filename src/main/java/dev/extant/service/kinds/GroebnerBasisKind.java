package dev.extant.service.kinds;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.groebner.Toolbox;
import dev.extant.math.syntax.ExpressionPrinter;
import dev.extant.service.definitions.Definition;
import dev.extant.service.definitions.spec.AlgebraSpec;
import dev.extant.service.plans.EngineChoice;
import dev.extant.service.plans.JobKind;
import dev.extant.service.plans.Plan;
import dev.extant.service.plans.Planner;
import dev.extant.service.store.Selection;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigInteger;
import java.util.List;
import org.springframework.stereotype.Component;

/** The reduced Gröbner basis of an algebra's relations, and the Hilbert series that it gives. */
@Component
class GroebnerBasisKind extends JobKind<GroebnerBasisKind.GroebnerBasisJob, GroebnerBasisKind.GroebnerBasis> {
    @Schema(description = "Completes an algebra's relations through a degree.")
    record GroebnerBasisJob(
            AlgebraSpec algebra,
            @Schema(defaultValue = "auto") EngineChoice engine,
            int maxDegree) {}

    record GroebnerBasis(
            List<String> basis,

            @Schema(description = "Whether no higher degree adds to it.")
            boolean complete,

            @Schema(description = "The dimension in each degree from 0.")
            List<BigInteger> hilbertSeries) {}

    private final Planner planner;

    GroebnerBasisKind(Planner planner) {
        super("groebner-basis", GroebnerBasisJob.class, GroebnerBasis.class);
        this.planner = planner;
    }

    @Override
    public Plan<GroebnerBasis> plan(GroebnerBasisJob request) {
        Definition definition =
                planner.read(request.algebra(), request.engine()).definition();
        return Plan.direct(definition, Selection.of(planner.through(request.maxDegree())), "", run -> {
            Toolbox.Completion completion =
                    Toolbox.complete(definition.calculator().presentations(), request.maxDegree(), run);
            GradedNames letters = definition
                    .calculator()
                    .presentations()
                    .algebra(Math.max(0, request.maxDegree()))
                    .letters();
            // At an odd prime b*P1 is one letter, and may be raised to a power.
            GradedNames names = new GradedNames(
                    letters.names().stream()
                            .map(name -> name.contains("*") ? "(" + name + ")" : name)
                            .toList(),
                    letters.degrees());
            return new GroebnerBasis(
                    completion.basis().stream()
                            .map(element -> ExpressionPrinter.print(element, definition.field(), names))
                            .toList(),
                    completion.complete(),
                    completion.hilbertSeries());
        });
    }
}
