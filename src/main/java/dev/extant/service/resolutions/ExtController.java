package dev.extant.service.resolutions;

import dev.extant.service.definitions.Definitions;
import dev.extant.service.definitions.JobBodies;
import dev.extant.service.platform.Fields;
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
import java.util.stream.Stream;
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
    private static final List<String> FIELDS = Stream.concat(
                    ResolutionRequest.FIELDS.stream(), Bounds.OF_SELECTION.stream())
            .toList();

    private final JobBodies bodies;
    private final Definitions definitions;
    private final Bounds bounds;
    private final ExtTables tables;
    private final TableAnswers answers;

    ExtController(JobBodies bodies, Definitions definitions, Bounds bounds, ExtTables tables, TableAnswers answers) {
        this.answers = answers;
        this.bodies = bodies;
        this.definitions = definitions;
        this.bounds = bounds;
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
    @SelectionParameters
    @GetMapping
    ResponseEntity<byte[]> getExt(HttpServletRequest request) {
        QueryParameters query =
                QueryParameters.of(request, Bounds.OF_SELECTION, "algebra", "module", "engine", TableFormat.PARAMETER);
        ObjectNode named = JsonNodeFactory.instance.objectNode().put("algebra", query.required("algebra"));
        query.text("module").ifPresent(module -> named.put("module", module));
        query.text("engine").ifPresent(engine -> named.put("engine", engine));
        return answers.lookUp(
                request,
                query,
                selection -> tables.table(ResolutionRequest.read(Fields.open(named, ""), definitions), selection));
    }

    @Operation(
            summary = "Look up Ext for any algebra and module",
            description = "The body is that of a job. Its bounds are optional, and it may also hold `s` and `t`.")
    @RequestBody(
            required = true,
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON_VALUE,
                            schema = @Schema(implementation = RequestSchema.ExtQuery.class),
                            examples = {
                                @ExampleObject(
                                        name = "One group of the sphere",
                                        value = "{\"algebra\": \"A\", \"s\": 3, \"t\": 11}"),
                                @ExampleObject(name = "A presented module", value = RequestSchema.PRESENTED)
                            }))
    @TableFormats
    @ApiResponse(responseCode = "404", description = UNKNOWN)
    @ApiResponse(responseCode = "409", description = SelectionParameters.NOT_COMPUTED)
    @PostMapping
    ResponseEntity<byte[]> queryExt(HttpServletRequest request) {
        Fields body = Fields.open(bodies.read(request), "").only(FIELDS);
        body.choice("kind", List.of(ResolutionRequest.KIND));
        TableFormat format = TableFormat.of(request, QueryParameters.of(request, TableFormat.PARAMETER));
        Selection selection = bounds.selection(body);
        return answers.write(
                tables.table(ResolutionRequest.read(body, definitions), selection),
                format,
                true,
                selection.enclosingRegion().isPresent());
    }
}
