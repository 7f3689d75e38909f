package dev.extant.service.definitions;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(
        name = "Inputs",
        description = "Named modules and algebras, and other programs' files. These routes never start work.")
@RestController
class CatalogueController {
    private final byte[] catalogue;

    CatalogueController() throws IOException {
        catalogue = new ClassPathResource("catalogue.json").getContentAsByteArray();
    }

    @Operation(
            summary = "List the named modules and algebras",
            description = "Each entry has a `job` that runs as it is.")
    @ApiResponse(
            responseCode = "200",
            description = "The lists `algebras`, `modules` and `presentedAlgebras`.",
            content = @Content(schema = @Schema(type = "object")))
    @GetMapping(path = "/api/v1/catalogue", produces = MediaType.APPLICATION_JSON_VALUE)
    byte[] getCatalogue() {
        return catalogue.clone();
    }
}
