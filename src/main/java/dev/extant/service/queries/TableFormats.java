package dev.extant.service.queries;

import dev.extant.service.store.ExtTable;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Documents a route that answers with an Ext table. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@Parameter(
        name = TableFormat.PARAMETER,
        in = ParameterIn.QUERY,
        description = "The format of the table. The header `Accept` can choose it too.",
        schema =
                @Schema(
                        type = "string",
                        allowableValues = {"json", "csv", "text", "svg", "tikz", "spectralsequences", "seqsee"},
                        defaultValue = "json"))
@ApiResponse(
        responseCode = "200",
        description = "The table.",
        content = @Content(mediaType = "application/json", schema = @Schema(implementation = ExtTable.class)))
public @interface TableFormats {}
