package dev.extant.service.jobs.web;

import dev.extant.math.algebra.InvalidInputException;
import dev.extant.math.groebner.GroebnerEngine;
import dev.extant.service.definitions.Calculator;
import dev.extant.service.definitions.Definition;
import dev.extant.service.definitions.scripts.JobBodies;
import dev.extant.service.http.QueryParameters;
import dev.extant.service.plans.ExampleBodies;
import dev.extant.service.plans.Kinds;
import dev.extant.service.plans.Plan;
import dev.extant.service.problem.BoundedRun;
import dev.extant.service.store.Resolution;
import dev.extant.service.store.ResolutionStore;
import dev.extant.service.store.Selection;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.ExampleObject;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

@Tag(name = "Inputs")
@RestController
class ValidationController {
    private static final Duration PATIENCE = Duration.ofSeconds(1);

    @Schema(name = "ModuleDimension")
    record Dimension(int t, BigInteger dimension) {}

    @Schema(name = "StoredPart")
    record Stored(UUID resolutionId, String engine, List<Selection> regions) {}

    @Schema(description = "How a job's body is understood.")
    record Validation(
            String kind,

            @Schema(description = "In canonical form.") JsonNode algebra,

            @Schema(description = "In canonical form; null for the ground field.")
            JsonNode module,

            Selection region,

            @Schema(description = "The engine that would run.")
            String engine,

            @Schema(description = "The module's non-zero dimensions.")
            List<Dimension> dimensions,

            @Schema(
                    description =
                            "The degree through which those are complete: the job's last, unless counting took over a second.")
            int dimensionsThrough,

            @Schema(description = "What is stored of this module, by any engine that the body accepts.")
            List<Stored> stored,

            @Schema(description = "Whether the job needs a resolution, and that is stored far enough.")
            boolean covered,

            @Schema(description = "Sentences about defaults that may not be what was meant.")
            List<String> warnings) {}

    private final JobBodies bodies;
    private final Kinds kinds;
    private final ResolutionStore store;

    ValidationController(JobBodies bodies, Kinds kinds, ResolutionStore store) {
        this.bodies = bodies;
        this.kinds = kinds;
        this.store = store;
    }

    @Operation(
            summary = "Check a job without starting it",
            description = "It refuses exactly what `POST /api/v1/jobs` would refuse in the body.")
    @RequestBody(
            required = true,
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON_VALUE,
                            schema = @Schema(ref = "JobRequest"),
                            examples = @ExampleObject(ExampleBodies.PRESENTED)))
    @PostMapping("/api/v1/validate")
    Validation validateJob(HttpServletRequest request) {
        Kinds.Planned asked = kinds.plan(bodies.read(request));
        QueryParameters.of(request);
        Definition definition = asked.plan().definition();
        Selection bounds = asked.plan().bounds();
        Optional<Plan.Need> need = asked.plan().needs().stream().findFirst();
        List<Resolution> stored = need.map(it -> store.candidates(it.request())).orElse(List.of());
        Optional<Resolution> covering = stored.stream()
                .filter(resolution ->
                        resolution.frontier().covers(need.orElseThrow().region()))
                .findFirst();
        String engine = covering.map(Resolution::engine)
                .or(() -> need.map(it -> it.request().engines().get(0)))
                .orElse(GroebnerEngine.NAME);
        Calculator calculator = definition.calculator();
        int bottom = calculator.presentations().bottomDegree();
        int last =
                bounds.enclosingRegion().map(region -> region.topDegree(bottom)).orElse(bottom);
        NavigableMap<Integer, BigInteger> dimensions = dimensions(calculator, last);
        return new Validation(
                asked.kind(),
                definition.algebra(),
                definition.module(),
                bounds,
                engine,
                dimensions.entrySet().stream()
                        .filter(entry -> entry.getValue().signum() > 0)
                        .map(entry -> new Dimension(entry.getKey(), entry.getValue()))
                        .toList(),
                dimensions.isEmpty() ? Math.min(last, bottom - 1) : dimensions.lastKey(),
                stored.stream()
                        .map(resolution -> new Stored(resolution.id(), resolution.engine(), resolution.regions()))
                        .toList(),
                covering.isPresent(),
                definition.over().reading().warnings());
    }

    /** As many as can be counted quickly. */
    private static NavigableMap<Integer, BigInteger> dimensions(Calculator calculator, int last) {
        NavigableMap<Integer, BigInteger> dimensions = new TreeMap<>();
        try {
            return BoundedRun.within(PATIENCE, "", run -> {
                calculator.dimensions(last, run, dimensions::put);
                return dimensions;
            });
        } catch (BoundedRun.Exhausted | InvalidInputException e) {
            return dimensions;
        }
    }
}
