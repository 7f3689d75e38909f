package dev.extant.service.queries;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Documents the filters of a query, and its refusal of what is not computed. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@Parameter(
        name = "s",
        in = ParameterIn.QUERY,
        description = "Only this filtration.",
        schema = @Schema(type = "integer"))
@Parameter(
        name = "t",
        in = ParameterIn.QUERY,
        description = "Only this internal degree.",
        schema = @Schema(type = "integer"))
@Parameter(
        name = "maxDegree",
        in = ParameterIn.QUERY,
        description = "Only t ≤ this.",
        schema = @Schema(type = "integer"))
@Parameter(
        name = "maxFiltration",
        in = ParameterIn.QUERY,
        description = "Only s ≤ this.",
        schema = @Schema(type = "integer"))
@Parameter(
        name = "maxStem",
        in = ParameterIn.QUERY,
        description = "Only t − s ≤ this.",
        schema = @Schema(type = "integer"))
@ApiResponse(responseCode = "409", description = SelectionParameters.NOT_COMPUTED)
@interface SelectionParameters {
    String NOT_COMPUTED =
            "The query reaches past what is stored. `region` says what is, and `job` would compute the rest.";
}
