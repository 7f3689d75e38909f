package dev.extant.service.jobs.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.extant.service.json.RecordSchemas;
import dev.extant.service.plans.JobKind;
import dev.extant.service.plans.Kinds;
import dev.extant.testing.JobClient;
import dev.extant.testing.Json;
import dev.extant.testing.Reply;
import dev.extant.testing.RunningService;
import io.swagger.v3.parser.OpenAPIV3Parser;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The OpenAPI document is valid, and true of what the service takes and gives. */
class ApiReferenceTest {
    @RegisterExtension
    static final RunningService service = RunningService.shared();

    private static final String JOBS = "/api/v1/jobs";
    private static final String PLANE = "{field: 'Q', generators: ['x', 'y'], commutative: true}";
    private static final List<String> ONE_OF_EACH_KIND = List.of(
            "{algebra: {p: 2, profile: {p_part: [2, 1], truncated: true}}, module: {basis: {a: 0}}, maxDegree: 6}",
            "{kind: 'groebner-basis', algebra: " + PLANE + ", maxDegree: 4}",
            "{kind: 'normal-form', algebra: 'A', elements: ['Sq2 Sq2'], basis: 'adem'}",
            "{kind: 'syzygies', algebra: " + PLANE
                    + ", module: {generators: {a: 0}, relations: ['x a', 'y a']}, maxDegree: 4}",
            "{kind: 'products', algebra: 'A', module: null, maxDegree: 9}",
            "{kind: 'massey', algebra: 'A', classes: ['h1', 'h0', 'h1']}",
            "{kind: 'induced-map', algebra: 'A', modules: {M: 'C2'}, map: {source: 'M', images: {x0: '1'}}, maxDegree: 6}",
            "{kind: 'cofibre', algebra: 'A', map: {class: 'h1'}, maxDegree: 6}",
            "{kind: 'restriction', algebra: 'A', subalgebra: 'A(1)', maxDegree: 6}",
            "{kind: 'sq0', algebra: 'A', maxDegree: 6}",
            "{kind: 'differentials', algebra: 'A', module: 'S + S[1]', maxDegree: 18}",
            "{kind: 'ext-algebra', algebra: 'A(1)', maxDegree: 6}",
            "{kind: 'ext', algebra: 'A(1)', coefficients: 'C2', maxDegree: 6}",
            "{kind: 'properties', algebra: " + PLANE + ", maxDegree: 4}");

    private final JsonNode document = service.get("/v3/api-docs").expect(200).json();
    private final JobClient jobs = new JobClient(service);

    private List<?> faults(JsonNode schema, JsonNode value) {
        assertThat(schema).isNotEmpty();
        ObjectNode whole = ((ObjectNode) schema.deepCopy()).set("components", document.path("components"));
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(whole)
                .validate(value);
    }

    private static JsonNode named(String name) {
        return Json.of("{$ref: '#/components/schemas/" + name + "'}");
    }

    private void assertDescribed(String method, String route, Reply reply) {
        JsonNode answers = document.path("paths").path(route).path(method).path("responses");
        JsonNode content = answers.path(reply.status() < 300 ? String.valueOf(reply.status()) : "default")
                .path("content");
        JsonNode schema =
                content.path(reply.header("Content-Type").replaceAll(";.*", "")).path("schema");
        assertThat(faults(schema, reply.json())).as(route + " " + reply.text()).isEmpty();
    }

    @Test
    void theDocumentIsValid() {
        assertThat(new OpenAPIV3Parser().readContents(document.toString()).getMessages())
                .isEmpty();
        assertThat(document.path("tags").findValuesAsString("name"))
                .containsExactlyInAnyOrder("Jobs", "Ext", "Resolutions", "Inputs");
        assertThat(document.findValuesAsString("$ref"))
                .allSatisfy(reference -> assertThat(document.at(reference.substring(1)))
                        .as(reference)
                        .isNotEmpty());
    }

    @Test
    void eachKindsRequestAndResultFitItsSchemas() {
        Kinds kinds = service.bean(Kinds.class);
        List<String> seen = new ArrayList<>();
        for (String text : ONE_OF_EACH_KIND) {
            JsonNode body = Json.of(text);
            assertThat(faults(named("JobRequest"), body)).as(text).isEmpty();
            JsonNode job = jobs.run(body);
            seen.add(job.path("kind").asString());
            String type =
                    RecordSchemas.name(kinds.named(job.path("kind").asString()).resultType());
            JsonNode result = jobs.result(job);
            assertThat(faults(named(type), result)).as(text).isEmpty();
            assertThat(document.at("/components/schemas/" + type + "/properties")
                            .propertyNames())
                    .containsAll(result.propertyNames());
            assertDescribed(
                    "get", JOBS + "/{id}", service.get(job.at("/links/self").asString() + "?include=result"));
            assertDescribed(
                    "post",
                    "/api/v1/validate",
                    service.post("/api/v1/validate", body).expect(200));
        }
        assertThat(seen)
                .containsExactlyInAnyOrderElementsOf(
                        kinds.all().stream().map(JobKind::name).toList());
        assertThat(faults(named("JobRequest"), Json.of("{kind: 'massey', algebra: 'A'}")))
                .isNotEmpty();
    }

    @Test
    void soDoTheOtherAnswers() {
        String resolution = jobs.run(Json.of("{algebra: 'A', maxDegree: 9}"))
                .at("/links/resolution")
                .asString();
        for (String route : List.of(JOBS, "/api/v1/resolutions", "/api/v1/catalogue")) {
            assertDescribed("get", route, service.get(route).expect(200));
        }
        for (String part : List.of("", "/ext", "/generators")) {
            assertDescribed(
                    "get",
                    "/api/v1/resolutions/{id}" + part,
                    service.get(resolution + part + (part.isEmpty() ? "" : "?maxDegree=9"))
                            .expect(200));
        }
        assertDescribed(
                "get",
                "/api/v1/ext",
                service.get("/api/v1/ext?algebra=A&maxDegree=9999").expect(409));
        assertDescribed(
                "post", JOBS, service.post(JOBS, Json.of("{algebra: 'B'}")).expect(422));
        assertDescribed(
                "post",
                "/api/v1/imports",
                service.post("/api/v1/imports", "2\n0 1\n0 1 1 1\n").expect(200));
        assertDescribed(
                "post",
                "/api/v1/exports",
                service.post("/api/v1/exports", Json.of("{algebra: 'A'}")).expect(200));
    }

    @Test
    void theHabitsOfGeneratedClientsAreHarmless() {
        String job = jobs.run(
                        Json.of("{algebra: 'A', maxDegree: 9, elements: [], by: null, basis: '', coefficients: {}}"))
                .at("/links/self")
                .asString();
        for (String accept :
                List.of("application/problem+json", "text/csv;q=0.1, application/problem+json", "*/*", "nonsense")) {
            assertThat(service.get(job + "/result", "Accept", accept)
                            .expect(200)
                            .json()
                            .path("groups")
                            .get(0))
                    .isEqualTo(Json.of("{s: 0, t: 0, dimension: 1}"));
            assertThat(service.get(job, "Accept", accept).expect(200).header("Content-Type"))
                    .startsWith("application/json");
        }
        assertThat(service.post(JOBS, Json.of("{algebra: 'A', maxDegree: 9, by: ['h0']}"))
                        .expect(422)
                        .detail())
                .contains("Unknown field 'by'");
    }
}
