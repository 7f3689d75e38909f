package dev.extant.service.queries;

import dev.extant.math.resolution.SteenrodBasis;
import dev.extant.service.http.Page;
import dev.extant.service.http.PageParameters;
import dev.extant.service.http.QueryParameters;
import dev.extant.service.store.DefinitionRows;
import dev.extant.service.store.Resolution;
import dev.extant.service.store.ResolutionRemoval;
import dev.extant.service.store.ResolutionRepository;
import dev.extant.service.store.ResolutionStore;
import dev.extant.service.store.Selection;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Locale;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Resolutions", description = "What is stored. These routes never start work.")
@RestController
@RequestMapping(ResolutionController.PATH)
class ResolutionController {
    static final String PATH = "/api/v1/resolutions";

    private final ResolutionRepository resolutions;
    private final DefinitionRows definitions;
    private final ExtTables tables;
    private final GeneratorPages pages;
    private final TableAnswers answers;
    private final ResolutionRemoval removal;

    ResolutionController(
            ResolutionRepository resolutions,
            DefinitionRows definitions,
            ExtTables tables,
            GeneratorPages pages,
            TableAnswers answers,
            ResolutionRemoval removal) {
        this.resolutions = resolutions;
        this.definitions = definitions;
        this.tables = tables;
        this.pages = pages;
        this.answers = answers;
        this.removal = removal;
    }

    @Operation(summary = "List stored resolutions, newest first")
    @PageParameters
    @GetMapping
    Page<ResolutionView> listResolutions(HttpServletRequest request) {
        QueryParameters query = QueryParameters.of(request, Page.LIMIT, Page.CURSOR);
        return Page.newestFirst(
                PATH,
                query,
                resolutions::findByOrdinalLessThanOrderByOrdinalDesc,
                Resolution::ordinal,
                this::view,
                view -> view.algebra().length() + view.module().length());
    }

    @Operation(summary = "Get a resolution's definition and stored region")
    @GetMapping("/{id}")
    ResolutionView getResolution(@PathVariable String id, HttpServletRequest request) {
        QueryParameters.of(request);
        return view(find(id));
    }

    @Operation(
            summary = "Get the Ext table of a resolution",
            description =
                    "In a direction that the filters leave open, the table goes as far as is stored, and says how far that is.")
    @TableFormats
    @SelectionParameters
    @GetMapping("/{id}/ext")
    ResponseEntity<byte[]> getResolutionExt(@PathVariable String id, HttpServletRequest request) {
        return answers.lookUp(
                request,
                QueryParameters.of(request, Filters.WITH_OPTIONS),
                selection -> tables.table(find(id), selection));
    }

    @Operation(
            summary = "Delete a resolution",
            description = "Its chain maps, and the jobs and results that used it, go with it.")
    @ApiResponse(responseCode = "204", description = "It is gone.")
    @ApiResponse(responseCode = "409", description = "A job is using it. `jobId` says which.")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteResolution(@PathVariable String id, HttpServletRequest request) {
        QueryParameters.of(request);
        removal.delete(find(id).id());
        answers.forget();
    }

    @Operation(
            summary = "List generators with their differentials",
            description =
                    "By s, and then by degree. Without filters, all that are stored. A page of long differentials holds fewer than `limit`: follow `next` until it is null.")
    @ApiResponse(responseCode = "200", description = "A page of generators.")
    @SelectionParameters
    @Parameter(
            name = "basis",
            in = ParameterIn.QUERY,
            description = "How Steenrod operations are written. Other algebras ignore it.",
            schema =
                    @Schema(
                            type = "string",
                            allowableValues = {"milnor", "adem"},
                            defaultValue = "milnor"))
    @Parameter(
            name = Page.LIMIT,
            in = ParameterIn.QUERY,
            description = "The most items on a page.",
            schema = @Schema(type = "integer", defaultValue = "1000", minimum = "1", maximum = "10000"))
    @Parameter(
            name = Page.CURSOR,
            in = ParameterIn.QUERY,
            description = "Where the page starts: the parameter `cursor` of a `next` link.",
            schema = @Schema(type = "string"))
    @GetMapping("/{id}/generators")
    Page<Generator> listGenerators(@PathVariable String id, HttpServletRequest request) {
        QueryParameters query = QueryParameters.of(request, Filters.NAMES, "basis", Page.LIMIT, Page.CURSOR);
        Selection selection = Filters.read(query);
        SteenrodBasis basis = query.oneOf("basis", List.of("milnor", "adem"))
                .map(name -> SteenrodBasis.valueOf(name.toUpperCase(Locale.ROOT)))
                .orElse(SteenrodBasis.MILNOR);
        Resolution resolution = find(id);
        tables.requireStored(resolution, selection);
        return pages.page(
                resolution, selection, basis, ResolutionView.links(resolution).generators(), query);
    }

    private Resolution find(String id) {
        return QueryParameters.id(id).flatMap(resolutions::findById).orElseThrow(() -> ResolutionStore.unknown(id));
    }

    private ResolutionView view(Resolution resolution) {
        return ResolutionView.of(resolution, definitions.row(resolution.definitionKey()));
    }
}
