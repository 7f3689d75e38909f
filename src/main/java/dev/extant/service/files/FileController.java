package dev.extant.service.files;

import dev.extant.service.definitions.Algebra;
import dev.extant.service.definitions.Definitions;
import dev.extant.service.definitions.scripts.JobBodies;
import dev.extant.service.definitions.scripts.ScriptRefusals;
import dev.extant.service.definitions.spec.AlgebraSpec;
import dev.extant.service.definitions.spec.ModuleSpec;
import dev.extant.service.http.CodeFence;
import dev.extant.service.http.JsonBodies;
import dev.extant.service.http.QueryParameters;
import dev.extant.service.http.UnicodeText;
import dev.extant.service.http.Uploads;
import dev.extant.service.json.Fields;
import dev.extant.service.json.RecordBinder;
import dev.extant.service.problem.Problem;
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
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Inputs")
@RestController
@RequestMapping("/api/v1")
class FileController {
    @Schema(name = "ExportRequest")
    record Export(
            AlgebraSpec algebra,
            @Nullable ModuleSpec module,

            @Schema(description = ModuleSpec.NAMED) @Nullable
            Map<String, ModuleSpec> modules) {}

    private final Uploads uploads;
    private final JsonBodies bodies;
    private final JobBodies jobBodies;
    private final ScriptRefusals scripts;
    private final Definitions definitions;

    FileController(
            Uploads uploads, JsonBodies bodies, JobBodies jobBodies, ScriptRefusals scripts, Definitions definitions) {
        this.uploads = uploads;
        this.bodies = bodies;
        this.jobBodies = jobBodies;
        this.scripts = scripts;
        this.definitions = definitions;
    }

    @Operation(
            summary = "Read a module file",
            description =
                    "Bruner's format, ext-rs JSON or Lin's `Adams.json`, recognised from the content. Send it as the body, or as the file of a multipart form.")
    @RequestBody(
            required = true,
            content =
                    @Content(
                            mediaType = MediaType.TEXT_PLAIN_VALUE,
                            schema = @Schema(type = "string"),
                            examples = @ExampleObject("2\n0 1\n0 1 1 1\n")))
    @Parameter(
            name = "algebra",
            in = ParameterIn.QUERY,
            description = "The algebra to take the module over, by name. Omitted: the file's own, or `A`.",
            schema = @Schema(type = "string"))
    @Parameter(
            name = "name",
            in = ParameterIn.QUERY,
            description = "The entry of a file that holds several.",
            schema = @Schema(type = "string"))
    @PostMapping("/imports")
    Imported importModule(HttpServletRequest request) {
        String uploaded = UnicodeText.decode(uploads.read(request));
        QueryParameters query = QueryParameters.of(request, "algebra", "name", Uploads.FIELD);
        Translation translation =
                new Translation(definitions, query.text("algebra").filter(name -> !name.isEmpty()));
        Optional<String> name = query.text("name").filter(given -> !given.isEmpty());
        String text = unwrap(uploaded, translation);
        int first = new IntegerStream(text).peek();
        if (first < 0) {
            throw new Problem(HttpStatus.BAD_REQUEST, "The file is empty.");
        }
        Fields file = first == '{' || first == '[' ? Fields.open(bodies.parse(text), "") : null;
        if (file != null && file.has(LinReader.ENTRIES)) {
            return translation.finish(LinReader.readFile(file, name, translation), "lin");
        }
        name.ifPresent(unused -> translation.warn("The file holds one module, so 'name' is not used."));
        return file == null
                ? translation.finish(BrunerReader.read(text, translation), "bruner")
                : readJson(file, translation);
    }

    /** The file within a Markdown fence, if it has one. Text for another program is refused as such. */
    private String unwrap(String uploaded, Translation translation) {
        Optional<CodeFence> fence = startsAsAFile(uploaded) ? Optional.empty() : CodeFence.in(uploaded);
        if (fence.filter(CodeFence::hasProse).isPresent()) {
            translation.warn("The text outside the Markdown fence is not read.");
        }
        String text = fence.map(CodeFence::code).orElse(uploaded);
        Optional<Problem> script = startsAsAFile(text)
                ? Optional.empty()
                : scripts.of(text, HttpStatus.UNPROCESSABLE_CONTENT, "This is no module file");
        if (script.isPresent()) {
            throw script.get();
        }
        return text;
    }

    private static boolean startsAsAFile(String text) {
        return "{[+0123456789".indexOf(new IntegerStream(text).peek()) >= 0;
    }

    private Imported readJson(Fields file, Translation translation) {
        if (file.has("cells")) {
            return translation.finish(LinReader.readEntry(file, translation), "lin");
        }
        if (file.has("module") && file.has("algebra")) {
            file.only(List.of("algebra", "module", "warnings", "format", "job"));
            return translation.finish(
                    translation.restrict(definitions.read(file.required("algebra"), file.required("module"))),
                    "extant");
        }
        if (Stream.of("p", "type", "gens").noneMatch(file::has)) {
            throw Problem.invalid(
                    "",
                    "This JSON is no module file: it has neither the 'p' and 'type' of ext-rs, nor Lin's '"
                            + LinReader.ENTRIES + "'.");
        }
        return ExtRsReader.read(file, translation);
    }

    @Operation(summary = "Write a finite Steenrod module for another program")
    @RequestBody(
            required = true,
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON_VALUE,
                            schema = @Schema(implementation = Export.class),
                            examples = @ExampleObject("{\"algebra\": \"A\", \"module\": \"Joker\"}")))
    @Parameter(
            name = "format",
            in = ParameterIn.QUERY,
            schema =
                    @Schema(
                            type = "string",
                            allowableValues = {"ext-rs", "bruner"},
                            defaultValue = "ext-rs"))
    @ApiResponse(
            responseCode = "200",
            description = "The file: JSON for ext-rs, text for Bruner's programs.",
            content = {
                @Content(mediaType = MediaType.APPLICATION_JSON_VALUE, schema = @Schema(type = "object")),
                @Content(mediaType = MediaType.TEXT_PLAIN_VALUE, schema = @Schema(type = "string"))
            })
    @PostMapping("/exports")
    ResponseEntity<String> exportModule(HttpServletRequest request) {
        Export body = RecordBinder.bind(jobBodies.read(request), "", Export.class);
        boolean bruner = QueryParameters.of(request, "format")
                .oneOf("format", List.of("ext-rs", "bruner"))
                .equals(Optional.of("bruner"));
        Algebra algebra = definitions.algebra(body.algebra());
        algebra.declare(body.modules());
        ModuleWriter writer = new ModuleWriter(algebra.module(body.module()));
        return ResponseEntity.ok()
                .contentType(bruner ? MediaType.TEXT_PLAIN : MediaType.APPLICATION_JSON)
                .body(bruner ? writer.bruner() : writer.extRs().toPrettyString() + "\n");
    }
}
