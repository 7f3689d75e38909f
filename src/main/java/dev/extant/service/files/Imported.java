package dev.extant.service.files;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import tools.jackson.databind.JsonNode;

@Schema(description = "A module file in this service's terms. `algebra` and `module` go into a job as they are.")
record Imported(
        JsonNode algebra,
        JsonNode module,

        @Schema(description = "What was renamed or left out on the way.")
        List<String> warnings,

        @Schema(allowableValues = {"bruner", "ext-rs", "lin", "extant"})
        String format) {}
