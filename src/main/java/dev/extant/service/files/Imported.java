package dev.extant.service.files;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

@Schema(description = "A module file in this service's terms.")
@JsonInclude(JsonInclude.Include.NON_NULL)
record Imported(
        @Schema(description = "Absent, as `module` is, if the file holds a cofibre and no module.") @Nullable
        JsonNode algebra,

        @Nullable JsonNode module,

        @Schema(description = "A whole job that lacks only its bounds.")
        JsonNode job,

        @Schema(description = "What was renamed or left out on the way.")
        List<String> warnings,

        @Schema(allowableValues = {"bruner", "ext-rs", "lin", "extant"})
        String format) {}
