package dev.extant.service.jobs.web;

import dev.extant.service.jobs.JobView;
import dev.extant.service.json.RecordSchemas;
import dev.extant.service.plans.JobKind;
import dev.extant.service.plans.Kinds;
import dev.extant.service.plans.Plan;
import dev.extant.service.queries.TableFormat;
import io.swagger.v3.oas.annotations.OpenAPIDefinition;
import io.swagger.v3.oas.annotations.info.Info;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** What the OpenAPI document says of the API as a whole. */
@Configuration(proxyBeanMethods = false)
@OpenAPIDefinition(info = @Info(title = "Extant", version = "v1", description = """
                Minimal projective resolutions and Ext over graded noncommutative algebras.

                Post an algebra, a module and a degree bound to `/api/v1/jobs`. The resolution is stored as it is \
                computed, so a larger bound computes only the new part, and a smaller one is answered at once. \
                A query that reaches past what is stored is refused: what is not computed is never shown as zero."""))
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

    /** A tag is listed once for each controller that has it, and only one describes it. */
    @Bean
    OpenApiCustomizer tags() {
        return api -> api.getTags().removeIf(tag -> tag.getDescription() == null);
    }

    @Bean
    OpenApiCustomizer mediaTypes() {
        return api ->
                api.getPaths().values().forEach(path -> path.readOperations().forEach(ApiReference::describeAnswers));
    }

    /** A job's request is that of one kind, and so is its result. */
    @Bean
    OpenApiCustomizer kindsOfJob(Kinds kinds) {
        return api -> {
            Map<String, Schema<Object>> named = new LinkedHashMap<>();
            RecordSchemas.describe(ProblemSchema.class, named);
            Schema<Object> request = new JsonSchema();

            kinds.all().forEach(kind -> request.addOneOfItem(describeRequest(kind, named)));

            named.put("JobRequest", request);
            named.put("JobResult", describeResults(kinds, named));
            named.forEach(api.getComponents()::addSchemas);
            PathItem path = Objects.requireNonNull(api.getPaths().get(JobView.PATH + "/{id}/result"));
            ApiResponse answer =
                    Objects.requireNonNull(path.getGet().getResponses().get("200"));
            Objects.requireNonNull(
                            answer.description("The result.").getContent().get("application/json"))
                    .setSchema(RecordSchemas.reference("JobResult"));
        };
    }

    private static Schema<Object> describeRequest(JobKind<?, ?> kind, Map<String, Schema<Object>> named) {
        Schema<Object> reference = RecordSchemas.describe(kind.requestType(), named);
        Schema<Object> name = RecordSchemas.describe(String.class, named);
        name.addEnumItemObject(kind.name());
        name.setDefault(kind.name());
        Schema<Object> request = Objects.requireNonNull(named.get(RecordSchemas.name(kind.requestType())));
        request.addProperty("kind", name);
        if (!kind.name().equals(Plan.RESOLUTION)) {
            request.addRequiredItem("kind");
        }
        return reference;
    }

    /** Every route can refuse, every refusal is a problem, and a table comes in every format. */
    private static void describeAnswers(Operation operation) {
        operation
                .getResponses()
                .addApiResponse("default", new ApiResponse().description("A refusal. `detail` names the cause."));
        operation.getResponses().forEach((status, response) -> {
            if (!status.startsWith("2")) {
                response.setContent(new Content()
                        .addMediaType(
                                "application/problem+json",
                                new MediaType().schema(RecordSchemas.reference("Problem"))));
            } else if (isTable(response.getContent())) {
                Stream.of(TableFormat.values())
                        .map(format -> format.mediaType().getType() + "/"
                                + format.mediaType().getSubtype())
                        .forEach(type -> response.getContent()
                                .putIfAbsent(
                                        type,
                                        new MediaType()
                                                .schema(RecordSchemas.describe(
                                                        type.endsWith("json") ? Object.class : String.class,
                                                        Map.of()))));
            }
        });
    }

    private static boolean isTable(@Nullable Content content) {
        MediaType json = content == null ? null : content.get("application/json");
        return json != null
                && Stream.of("ExtTable", "JobResult")
                        .anyMatch(name -> RecordSchemas.reference(name)
                                .get$ref()
                                .equals(json.getSchema().get$ref()));
    }

    /**
     * One object with the fields of all results. Given a choice of schemas with nothing to tell them apart, a generated client
     * takes the first, and drops in silence what does not fit it.
     */
    private static Schema<Object> describeResults(Kinds kinds, Map<String, Schema<Object>> named) {
        Schema<Object> any = new JsonSchema();
        any.addType("object");
        any.setDescription(kinds.all().stream()
                .map(kind -> "`" + RecordSchemas.name(kind.resultType()) + "` for `" + kind.name() + "`")
                .collect(Collectors.joining(", ", "It has the fields of ", ".")));
        for (JobKind<?, ?> kind : kinds.all()) {
            RecordSchemas.describe(kind.resultType(), named);
            Objects.requireNonNull(named.get(RecordSchemas.name(kind.resultType())))
                    .getProperties()
                    .forEach(any::addProperty);
        }
        return any;
    }
}
