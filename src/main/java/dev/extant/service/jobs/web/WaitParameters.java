package dev.extant.service.jobs.web;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.media.Schema;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Documents how a client waits for a job and its result. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@Parameter(
        name = "Prefer",
        in = ParameterIn.HEADER,
        description = "`wait=N` holds the answer until the job ends or N seconds pass, at most 3600.",
        example = "wait=60",
        schema = @Schema(type = "string"))
@Parameter(
        name = "include",
        in = ParameterIn.QUERY,
        description = "`result` puts the result of a succeeded job in the answer.",
        schema = @Schema(type = "string", allowableValues = "result"))
@interface WaitParameters {}
