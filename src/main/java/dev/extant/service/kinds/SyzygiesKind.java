package dev.extant.service.kinds;

import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.groebner.Toolbox;
import dev.extant.math.resolution.SteenrodBasis;
import dev.extant.service.definitions.Calculator;
import dev.extant.service.definitions.Definition;
import dev.extant.service.definitions.spec.AlgebraSpec;
import dev.extant.service.definitions.spec.ModuleSpec;
import dev.extant.service.plans.EngineChoice;
import dev.extant.service.plans.JobKind;
import dev.extant.service.plans.Plan;
import dev.extant.service.plans.Planner;
import dev.extant.service.plans.Subject;
import dev.extant.service.store.Selection;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.springframework.stereotype.Component;

/** The relations among the relations of a module's presentation. */
@Component
class SyzygiesKind extends JobKind<SyzygiesKind.SyzygiesJob, SyzygiesKind.Syzygies> {
    @Schema(description = "Finds the syzygies of a presented module's relations f1, f2, ….")
    record SyzygiesJob(
            AlgebraSpec algebra,
            ModuleSpec module,
            @Schema(defaultValue = "auto") EngineChoice engine,
            int maxDegree,

            @Schema(description = "How Steenrod operations are written.", defaultValue = "milnor")
            SteenrodBasis basis) {}

    record Syzygy(int degree, String value) {}

    record Syzygies(List<String> groebnerBasis, List<String> minimalGenerators, List<Syzygy> syzygies) {}

    private final Planner planner;

    SyzygiesKind(Planner planner) {
        super("syzygies", SyzygiesJob.class, Syzygies.class);
        this.planner = planner;
    }

    @Override
    public Plan<Syzygies> plan(SyzygiesJob request) {
        Definition definition = planner.read(
                        new Subject(request.algebra(), request.module(), null, request.engine(), null))
                .definition();
        if (!(request.module() instanceof ModuleSpec.Presentation module)) {
            throw request.module()
                    .origin()
                    .refusal(
                            "Syzygies need a module with 'generators' and 'relations': the relations are the vectors f1, f2, ….");
        }
        Selection bounds = Selection.of(planner.through(request.maxDegree()));
        Calculator calculator = definition.calculator();
        IntFunction<List<ModuleElement>> written = calculator.vectors(module.relations());
        return Plan.direct(
                definition, bounds, request.basis() + " " + module.origin().text(), run -> {
                    List<ModuleElement> vectors = written.apply(request.maxDegree());
                    Toolbox.Syzygies found = Toolbox.syzygies(
                            calculator.presentations(), calculator.generators(), vectors, request.maxDegree(), run);
                    Function<ModuleElement, String> print =
                            element -> calculator.print(element, calculator.generators()::name, request.basis());
                    return new Syzygies(
                            found.groebnerBasis().stream().map(print).toList(),
                            found.minimalVectors().stream()
                                    .map(vectors::get)
                                    .map(print)
                                    .toList(),
                            found.syzygies().stream()
                                    .map(syzygy -> new Syzygy(
                                            syzygy.degree(),
                                            calculator.print(
                                                    syzygy.value(), index -> "f" + (index + 1), request.basis())))
                                    .toList());
                });
    }
}
