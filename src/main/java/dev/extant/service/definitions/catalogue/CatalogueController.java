package dev.extant.service.definitions.catalogue;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.core.io.ClassPathResource;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;

@Tag(
        name = "Inputs",
        description = "Named modules and algebras, and other programs' files. These routes never start work.")
@RestController
class CatalogueController {
    @Schema(name = "CatalogueEntry")
    record Entry(String name, String description, JsonNode job) {}

    @Schema(name = "Catalogue")
    record Listing(List<Entry> algebras, List<Entry> modules, List<Entry> presentedAlgebras) {}

    private final Listing listing;

    /** The file holds examples of what has no name of its own: algebras, and ways to build a module. */
    CatalogueController(JsonMapper json) throws IOException {
        Listing examples =
                json.readValue(new ClassPathResource("catalogue.json").getContentAsByteArray(), Listing.class);
        listing = new Listing(
                examples.algebras(),
                Stream.concat(
                                Stream.of(NamedModule.values()).map(CatalogueController::entry),
                                examples.modules().stream())
                        .toList(),
                examples.presentedAlgebras());
    }

    private static Entry entry(NamedModule module) {
        boolean odd = !module.existsAt(2);
        String name = module.text + (module.shape instanceof NamedModule.Space space ? space.cells() : "");
        String algebra = module.shape instanceof NamedModule.Space space ? space.algebra() : odd ? "A_3" : "A";
        return new Entry(
                name,
                module.description,
                JsonNodeFactory.instance
                        .objectNode()
                        .put("algebra", algebra)
                        .put("module", name)
                        .put("maxDegree", odd ? 80 : 40));
    }

    @Operation(
            summary = "List the named modules and algebras",
            description = "Each entry has a `job` that runs as it is.")
    @GetMapping("/api/v1/catalogue")
    Listing getCatalogue() {
        return listing;
    }
}
