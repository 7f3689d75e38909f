package dev.extant.service.queries;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.extant.service.definitions.scripts.JobBodies;
import dev.extant.service.http.QueryParameters;
import dev.extant.service.json.RecordBinder;
import dev.extant.service.plans.ExampleBodies;
import dev.extant.service.plans.Plan;
import dev.extant.service.plans.Planner;
import dev.extant.service.plans.RegionSpec;
import dev.extant.service.plans.Subject;
import dev.extant.service.problem.Names;
import dev.extant.service.problem.Problem;
import dev.extant.service.store.Selection;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.ExampleObject;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

@Tag(
        name = "Ext",
        description = "Ext tables by algebra and module, from the store alone. These routes never start work.")
@RestController
@RequestMapping("/api/v1/ext")
class ExtController {
    private static final String UNKNOWN = "No resolution of this module over this algebra is stored.";

    @Schema(description = "The body of a resolution job, whose bounds are optional here.")
    record ExtQuery(
            @Schema(allowableValues = Plan.RESOLUTION, defaultValue = Plan.RESOLUTION)
            String kind,

            @JsonUnwrapped Subject subject,

            @Schema(description = "Only this filtration.") @Nullable
            Integer s,

            @Schema(description = "Only this internal degree.") @Nullable
            Integer t,

            @JsonUnwrapped RegionSpec region) {}

    private final JobBodies bodies;
    private final Planner planner;
    private final ExtTables tables;
    private final TableAnswers answers;

    ExtController(JobBodies bodies, Planner planner, ExtTables tables, TableAnswers answers) {
        this.answers = answers;
        this.bodies = bodies;
        this.planner = planner;
        this.tables = tables;
    }

    @Operation(summary = "Look up Ext for a named algebra and module")
    @TableFormats
    @ApiResponse(responseCode = "404", description = UNKNOWN)
    @Parameter(
            name = "algebra",
            in = ParameterIn.QUERY,
            required = true,
            description = "A name: `A`, `A_3`, `A(2)`, `E(1)`, ….",
            example = "A",
            schema = @Schema(type = "string"))
    @Parameter(
            name = "module",
            in = ParameterIn.QUERY,
            description = "A module's name, such as `C2`. Omitted: the ground field.",
            schema = @Schema(type = "string"))
    @Parameter(
            name = "engine",
            in = ParameterIn.QUERY,
            description = "Only this engine's resolution.",
            schema =
                    @Schema(
                            type = "string",
                            allowableValues = {"auto", "groebner", "steenrod"}))
    @Parameter(
            name = "unstable",
            in = ParameterIn.QUERY,
            description = Subject.UNSTABLE,
            schema = @Schema(type = "boolean"))
    @SelectionParameters
    @GetMapping
    ResponseEntity<byte[]> getExt(HttpServletRequest request) {
        QueryParameters query =
                QueryParameters.of(request, Filters.WITH_OPTIONS, "algebra", "module", "engine", "unstable");
        ObjectNode named = JsonNodeFactory.instance.objectNode().put("algebra", query.required("algebra"));
        query.text("module").ifPresent(module -> named.put("module", module));
        query.text("engine").ifPresent(engine -> named.put("engine", engine));
        query.oneOf("unstable", List.of("true", "false"))
                .ifPresent(flag -> named.put("unstable", Boolean.parseBoolean(flag)));
        return answers.lookUp(
                request,
                query,
                selection -> tables.table(planner.read(RecordBinder.bind(named, "", Subject.class)), selection));
    }

    @Operation(
            summary = "Look up Ext for any algebra and module",
            description = "The body is that of a job. Its bounds are optional, and it may also hold `s` and `t`.")
    @RequestBody(
            required = true,
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON_VALUE,
                            schema = @Schema(implementation = ExtQuery.class),
                            examples = {
                                @ExampleObject(
                                        name = "One group of the sphere",
                                        value = "{\"algebra\": \"A\", \"s\": 3, \"t\": 11}"),
                                @ExampleObject(name = "A presented module", value = ExampleBodies.PRESENTED)
                            }))
    @TableFormats
    @ApiResponse(responseCode = "404", description = UNKNOWN)
    @ApiResponse(responseCode = "409", description = SelectionParameters.NOT_COMPUTED)
    @PostMapping
    ResponseEntity<byte[]> queryExt(HttpServletRequest request) {
        ExtQuery body = RecordBinder.bind(bodies.read(request), "", ExtQuery.class);
        if (!body.kind().equals(Plan.RESOLUTION)) {
            throw Problem.invalid("/kind", Names.notAmong("kind", body.kind(), List.of(Plan.RESOLUTION)));
        }
        TableOptions options = TableOptions.of(request, QueryParameters.of(request, TableOptions.NAMES));
        Selection selection = planner.selection(body.s(), body.t(), body.region());
        return answers.write(
                tables.table(planner.read(body.subject()), selection),
                options,
                true,
                selection.enclosingRegion().isPresent());
    }
}
