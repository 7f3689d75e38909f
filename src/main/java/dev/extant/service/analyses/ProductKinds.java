package dev.extant.service.analyses;

import dev.extant.math.ext.Classes;
import dev.extant.math.ext.names.ClassExpression;
import dev.extant.math.ext.names.UsualNames;
import dev.extant.math.ext.products.ExtAlgebra;
import dev.extant.math.ext.products.LinearProducts;
import dev.extant.math.resolution.Engine;
import dev.extant.math.resolution.Lifter;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.Run;
import dev.extant.service.definitions.Definition;
import dev.extant.service.definitions.Definitions;
import dev.extant.service.platform.Fields;
import dev.extant.service.platform.Limits;
import dev.extant.service.platform.Problem;
import dev.extant.service.resolutions.Bounds;
import dev.extant.service.resolutions.Resolution;
import dev.extant.service.resolutions.ResolutionRequest;
import dev.extant.service.resolutions.ResolutionStore;
import dev.extant.service.resolutions.Selection;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** Products and Massey products. Both need the ground field's resolution beside the module's. */
@Component
class ProductKinds {
    private static final int MOST_FACTORS = 10_000;

    private final Definitions definitions;
    private final Bounds bounds;
    private final ResolutionStore store;
    private final JdbcTemplate jdbc;

    ProductKinds(Definitions definitions, Bounds bounds, ResolutionStore store, JdbcTemplate jdbc) {
        this.definitions = definitions;
        this.bounds = bounds;
        this.store = store;
        this.jdbc = jdbc;
    }

    Analysis products(Fields body) {
        ResolutionRequest request = ResolutionRequest.read(Analyses.only(body, "by"), definitions);
        Optional<List<ClassExpression>> by =
                body.optional("by").map(given -> classes(body, "by", request.definition()));
        int filtration = by.orElse(List.of()).stream()
                .mapToInt(ClassExpression::filtration)
                .reduce(1, Math::max);
        Region region = bounds.region(body, request);
        return analysis(body, request, region, "by", filtration, multiplication -> multiplication.products(by));
    }

    Analysis massey(Fields body) {
        ResolutionRequest request = ResolutionRequest.read(Analyses.only(body, "classes"), definitions);
        if (body.array("classes").size() != 3) {
            throw Problem.invalid(
                    "/classes",
                    "A Massey product takes three 'classes', not "
                            + body.array("classes").size() + ".");
        }
        List<ClassExpression> classes = classes(body, "classes", request.definition());
        // The bracket's third class may be a product with classes of the field too.
        int filtration = Math.max(
                classes.get(0).filtration() + classes.get(1).filtration(),
                classes.get(2).filtration());
        Region region = Bounds.areAbsent(body) ? around(classes, request.definition()) : bounds.region(body, request);
        return analysis(
                body,
                request,
                region,
                "classes",
                Math.max(1, filtration),
                multiplication -> multiplication.massey(classes));
    }

    /** The least region that holds the bracket ⟨a, b, c⟩ and the products a·b and b·c. */
    private Region around(List<ClassExpression> classes, Definition definition) {
        GeneratorDegrees module = new GeneratorDegrees(definition, store, bounds.limit());
        GeneratorDegrees ground = definition.isGroundField()
                ? module
                : new GeneratorDegrees(definition.groundField(), store, bounds.limit());
        ClassExpression a = classes.get(0);
        ClassExpression b = classes.get(1);
        ClassExpression c = classes.get(2);
        long t = a.degree(ground, ground) + b.degree(ground, ground) + c.degree(ground, module);
        if (t > bounds.limit()) {
            throw Limits.exceeded("/classes", "The bracket lies in degree " + t, "degree", bounds.limit());
        }
        int s = a.filtration() + b.filtration() + c.filtration() - 1;
        boolean productIsHigher = a.filtration() == 0 || c.filtration() == 0;
        return new Region((int) t, productIsHigher ? s + 1 : s, (int) t - s);
    }

    private List<ClassExpression> classes(Fields body, String field, Definition definition) {
        if (body.array(field).size() > MOST_FACTORS) {
            throw Problem.invalid(
                    body.pointer(field), "There are too many classes; the limit is " + MOST_FACTORS + ".");
        }
        UsualNames usual = Multiplication.usualNames(definition);
        return definitions.expressions(
                body, field, (text, budget) -> new ClassExpression(text, usual, definition.field(), budget));
    }

    /** @param filtration how far the field's resolution is needed */
    private Analysis analysis(
            Fields body,
            ResolutionRequest request,
            Region region,
            String field,
            int filtration,
            Function<Multiplication<?>, Object> answer) {
        Definition definition = request.definition();
        List<Analysis.Need> needs = new ArrayList<>(List.of(new Analysis.Need(request, region)));
        if (!definition.isGroundField()) {
            Region lowered =
                    region.minus(0, definition.engine(request.engines().get(0)).bottomDegree());
            needs.add(new Analysis.Need(
                    new ResolutionRequest(definition.groundField(), request.engines()),
                    new Region(lowered.maxDegree(), filtration, lowered.maxStem())));
        }
        String question = body.optional(field).map(JsonNode::toString).orElse("");
        return new Analysis(
                body.text("kind"),
                definition,
                Selection.of(region),
                question,
                needs,
                (resolutions, run) -> multiply(definition, needs, resolutions, run, answer));
    }

    private Object multiply(
            Definition definition,
            List<Analysis.Need> needs,
            List<Resolution> resolutions,
            Run run,
            Function<Multiplication<?>, Object> answer) {
        int last = needs.size() - 1;
        Resolution resolution = resolutions.get(0);
        Region region = needs.get(0).region();
        Classes module = new Classes(store.snapshot(resolution, region));
        Classes ground = last == 0
                ? module
                : new Classes(
                        store.snapshot(resolutions.get(last), needs.get(last).region()));
        ChainMapRows maps =
                new ChainMapRows(jdbc, resolution.id(), resolutions.get(last).id());
        Engine engine = store.engine(resolution);
        Object result = store.engine(resolutions.get(last)).lift(ground.stored(), run, new Lifter.Work<Object>() {
            @Override
            public <E> Object with(Lifter<E> lifter) {
                return answer.apply(new Multiplication<>(
                        new ExtAlgebra<>(lifter, engine, module, ground, maps),
                        resolution.id(),
                        definition,
                        region,
                        within ->
                                new LinearProducts(lifter, engine.terms(module.stored()), module, ground, within, run),
                        run));
            }
        });
        maps.flush();
        return result;
    }
}
