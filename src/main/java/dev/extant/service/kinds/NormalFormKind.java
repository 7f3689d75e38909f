package dev.extant.service.kinds;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.extant.math.resolution.Run;
import dev.extant.math.resolution.SteenrodBasis;
import dev.extant.service.definitions.Definition;
import dev.extant.service.json.Texts;
import dev.extant.service.plans.JobKind;
import dev.extant.service.plans.Plan;
import dev.extant.service.plans.Planner;
import dev.extant.service.plans.Subject;
import dev.extant.service.store.Selection;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.function.Function;
import org.springframework.stereotype.Component;

/** The normal forms of elements of an algebra or a module. */
@Component
class NormalFormKind extends JobKind<NormalFormKind.NormalFormJob, NormalFormKind.NormalForms> {
    @Schema(description = "Reduces elements to their normal forms.")
    record NormalFormJob(
            @JsonUnwrapped Subject subject,

            @Schema(description = "Homogeneous elements of the module, or of the algebra if there is no module.")
            Texts elements,

            @Schema(description = "How Steenrod operations are written.", defaultValue = "milnor")
            SteenrodBasis basis) {}

    record NormalForms(List<String> normalForms) {}

    private final Planner planner;

    NormalFormKind(Planner planner) {
        super("normal-form", NormalFormJob.class, NormalForms.class);
        this.planner = planner;
    }

    @Override
    public Plan<NormalForms> plan(NormalFormJob request) {
        Definition definition = planner.read(request.subject()).definition();
        boolean ofModule = request.subject().module() != null;
        Function<Run, List<String>> forms =
                definition.calculator().normalForms(request.elements(), !ofModule, request.basis());
        return Plan.direct(
                definition,
                Selection.ALL,
                ofModule + " " + request.basis() + " "
                        + request.elements().origin().text(),
                forms.andThen(NormalForms::new));
    }
}
