package dev.extant.service.http;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.media.Schema;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Documents a list that comes newest first. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@Parameter(
        name = Page.LIMIT,
        in = ParameterIn.QUERY,
        description = "The most items on a page.",
        schema = @Schema(type = "integer", defaultValue = "100", minimum = "1", maximum = "1000"))
@Parameter(
        name = Page.CURSOR,
        in = ParameterIn.QUERY,
        description = "Where the page starts: the parameter `cursor` of a `next` link.",
        schema = @Schema(type = "string"))
public @interface PageParameters {}
