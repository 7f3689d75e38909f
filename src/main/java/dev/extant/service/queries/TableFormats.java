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
                        allowableValues = {"json", "csv", "text", "svg", "tikz", "spectralsequences", "seqsee", "chart"
                        },
                        defaultValue = "json"))
@Parameter(
        name = TableOptions.CLASSES,
        in = ParameterIn.QUERY,
        description =
                "The dots of a chart: the generators, or a named basis in which products are single dots as far as can be.",
        schema =
                @Schema(
                        type = "string",
                        allowableValues = {"generators", "adapted"},
                        defaultValue = "generators"))
@Parameter(
        name = TableOptions.PAGE,
        in = ParameterIn.QUERY,
        description = "For a `differentials` job: 2 or 3. Omitted: charts draw E2 with d2, and tables give E3.",
        schema = @Schema(type = "integer"))
@ApiResponse(
        responseCode = "200",
        description = "The table.",
        content = @Content(mediaType = "application/json", schema = @Schema(implementation = ExtTable.class)))
public @interface TableFormats {}
