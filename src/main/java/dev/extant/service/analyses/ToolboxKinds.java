package dev.extant.service.analyses;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.groebner.Presentations;
import dev.extant.math.groebner.Toolbox;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.Run;
import dev.extant.math.resolution.SteenrodBasis;
import dev.extant.math.syntax.ExpressionPrinter;
import dev.extant.service.definitions.Calculator;
import dev.extant.service.definitions.Definition;
import dev.extant.service.definitions.Definitions;
import dev.extant.service.platform.Fields;
import dev.extant.service.platform.Problem;
import dev.extant.service.resolutions.Bounds;
import dev.extant.service.resolutions.ResolutionRequest;
import dev.extant.service.resolutions.Selection;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** The steps of the method on their own. They need no resolution, and their answers do not depend on the engine. */
@Component
class ToolboxKinds {
    record GroebnerBasis(List<String> basis, boolean complete, List<BigInteger> hilbertSeries) {}

    record NormalForms(List<String> normalForms) {}

    record Syzygy(int degree, String value) {}

    record Syzygies(List<String> groebnerBasis, List<String> minimalGenerators, List<Syzygy> syzygies) {}

    private final Definitions definitions;
    private final Bounds bounds;

    ToolboxKinds(Definitions definitions, Bounds bounds) {
        this.definitions = definitions;
        this.bounds = bounds;
    }

    Analysis groebnerBasis(Fields body) {
        Definition definition = read(body, "maxDegree");
        int maxDegree = bounds.maxDegree(body);
        return analysis(body, definition, Selection.of(Region.through(maxDegree)), "", run -> {
            Presentations presentations = definition.calculator().presentations();
            Toolbox.Completion completion = Toolbox.complete(presentations, maxDegree, run);
            GradedNames letters = presentations.algebra(Math.max(0, maxDegree)).letters();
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

    Analysis normalForms(Fields body) {
        Definition definition = read(body, "module", "elements", "basis");
        SteenrodBasis basis = basis(body);
        String question = body.has("module") + " " + basis + " " + body.required("elements");
        Function<Run, List<String>> forms = definition.calculator().normalForms(body, !body.has("module"), basis);
        return analysis(body, definition, Selection.ALL, question, run -> new NormalForms(forms.apply(run)));
    }

    Analysis syzygies(Fields body) {
        Definition definition = read(body, "module", "maxDegree", "basis");
        if (!body.required("module").has("generators")) {
            throw Problem.invalid(
                    "/module",
                    "Syzygies need a module with 'generators' and 'relations': the relations are the vectors f1, f2, ….");
        }
        int maxDegree = bounds.maxDegree(body);
        SteenrodBasis basis = basis(body);
        Calculator calculator = definition.calculator();
        IntFunction<List<ModuleElement>> written = calculator.vectors(body.object("module"));
        return analysis(
                body,
                definition,
                Selection.of(Region.through(maxDegree)),
                basis + " " + body.required("module"),
                run -> {
                    List<ModuleElement> vectors = written.apply(maxDegree);
                    Toolbox.Syzygies found = Toolbox.syzygies(
                            calculator.presentations(), calculator.generators(), vectors, maxDegree, run);
                    Function<ModuleElement, String> print =
                            element -> calculator.print(element, calculator.generators()::name, basis);
                    return new Syzygies(
                            found.groebnerBasis().stream().map(print).toList(),
                            found.minimalVectors().stream()
                                    .map(vectors::get)
                                    .map(print)
                                    .toList(),
                            found.syzygies().stream()
                                    .map(syzygy -> new Syzygy(
                                            syzygy.degree(),
                                            calculator.print(syzygy.value(), index -> "f" + (index + 1), basis)))
                                    .toList());
                });
    }

    private Definition read(Fields body, String... further) {
        body.only(Stream.concat(Stream.of("kind", "algebra", "engine"), Stream.of(further))
                .toList());
        return ResolutionRequest.read(body, definitions).definition();
    }

    private static SteenrodBasis basis(Fields body) {
        return SteenrodBasis.valueOf(
                body.choice("basis", List.of("milnor", "adem")).toUpperCase(Locale.ROOT));
    }

    private static Analysis analysis(
            Fields body, Definition definition, Selection bounds, String question, Function<Run, Object> answer) {
        return new Analysis(
                body.text("kind"),
                definition,
                bounds,
                definition.key() + " " + question,
                List.of(),
                (resolutions, run) -> answer.apply(run));
    }
}
