package dev.extant.service.jobs;

import io.swagger.v3.oas.annotations.OpenAPIDefinition;
import io.swagger.v3.oas.annotations.info.Info;
import io.swagger.v3.oas.annotations.tags.Tag;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** What the OpenAPI document says of the API as a whole. */
@Configuration(proxyBeanMethods = false)
@OpenAPIDefinition(
        info = @Info(title = "Extant", version = "v1", description = """
                Minimal projective resolutions and Ext over graded noncommutative algebras.

                Post an algebra, a module and a degree bound to `/api/v1/jobs`. The resolution is stored as it is \
                computed, so a larger bound computes only the new part, and a smaller one is answered at once. \
                A query that reaches past what is stored is refused: what is not computed is never shown as zero."""),
        tags = {@Tag(name = "Jobs"), @Tag(name = "Ext"), @Tag(name = "Resolutions"), @Tag(name = "Inputs")})
class ApiReference {
    /** Gives the reference its field for a key. */
    @Bean
    OpenApiCustomizer keys() {
        return api -> api.schemaRequirement(
                        "key",
                        new SecurityScheme().type(SecurityScheme.Type.HTTP).scheme("bearer"))
                .addSecurityItem(new SecurityRequirement())
                .addSecurityItem(new SecurityRequirement().addList("key"));
    }

    /** Every route can refuse, and every refusal is a problem. */
    @Bean
    OpenApiCustomizer mediaTypes() {
        return api ->
                api.getPaths().values().forEach(path -> path.readOperations().forEach(ApiReference::describeAnswers));
    }

    private static void describeAnswers(Operation operation) {
        operation
                .getResponses()
                .addApiResponse("default", new ApiResponse().description("A refusal. `detail` names the cause."));
        operation.getResponses().forEach((status, response) -> {
            if (!status.startsWith("2")) {
                Schema<Object> problem = new Schema<>();
                problem.set$ref("Problem");
                response.setContent(
                        new Content().addMediaType("application/problem+json", new MediaType().schema(problem)));
            }
        });
    }
}
