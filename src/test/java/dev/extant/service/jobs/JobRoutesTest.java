package dev.extant.service.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.service.jobs.worker.WarmUp;
import dev.extant.testing.JobClient;
import dev.extant.testing.Json;
import dev.extant.testing.Reply;
import dev.extant.testing.RunningService;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

class JobRoutesTest {
    @RegisterExtension
    static final RunningService service = RunningService.shared();

    private final JobClient jobs = new JobClient(service);

    @Test
    void aLargerBoundComputesOnlyTheNewPartAndASmallerOneNothing() {
        JsonNode first = jobs.run(truncated("grows", 6));
        assertThat(counts(first)).containsExactly(0, 5);
        JsonNode larger = jobs.run(truncated("grows", 12));
        assertThat(counts(larger)).containsExactly(5, 4);
        assertThat(larger.path("resolutionId")).isEqualTo(first.path("resolutionId"));

        Reply hit = service.post("/api/v1/jobs", truncated("grows", 4)).expect(200);
        assertThat(hit.json().path("status").asString()).isEqualTo("succeeded");
        assertThat(counts(hit.json())).containsExactly(4, 0);
        assertThat(service.get(hit.header("Location")).expect(200).json()).isEqualTo(hit.json());

        assertThat(JobClient.groups(jobs.result(first))).isEqualTo(truncatedExt(6));
        assertThat(JobClient.groups(jobs.result(larger))).isEqualTo(truncatedExt(12));
    }

    @Test
    void onePlainCallCanReturnTheTable() {
        Reply reply = service.post(
                "/api/v1/jobs?include=result",
                truncated("oneCall", 7),
                "Prefer",
                "respond-async, wait=60",
                "Content-Type",
                "application/x-www-form-urlencoded");
        JsonNode result = reply.expect(200).json().required("result");
        assertThat(result.path("region")).hasToString("{\"maxDegree\":7}");
        assertThat(JobClient.groups(result)).isEqualTo(truncatedExt(7));
    }

    @Test
    void jobsSubmittedTogetherComputeEachGeneratorOnce() {
        List<CompletableFuture<JsonNode>> together = IntStream.range(0, 6)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> jobs.run(truncated("together", 30 + 3 * (i % 3))), task -> new Thread(task).start()))
                .toList();
        List<JsonNode> ended = together.stream().map(CompletableFuture::join).toList();

        assertThat(ended.stream().mapToInt(job -> counts(job).get(1)).sum())
                .isEqualTo(truncatedExt(36).size());
        for (JsonNode job : ended) {
            List<List<Integer>> expected =
                    truncatedExt(job.at("/region/maxDegree").asInt());
            assertThat(JobClient.groups(jobs.result(job))).isEqualTo(expected);
            assertThat(counts(job).get(0) + counts(job).get(1)).isEqualTo(expected.size());
        }
    }

    @Test
    void aLongJobHoldsUpNoSmallOneAndKeepsItsPartWhenCancelled() {
        Map<String, Object> module = Map.of("basis", Map.of("cancelled", 0));
        Reply accepted = service.post("/api/v1/jobs", Map.of("algebra", "A", "module", module, "maxDegree", 190))
                .expect(202);
        String path = accepted.header("Location");
        try {
            jobs.awaitRunning(path);
            assertThat(service.bean(WarmUp.class).attempt())
                    .as("the warm-up gives way")
                    .isFalse();
            jobs.run(truncated("beside", 5));
            // Outside the long job's region, so that waiting for it would not help.
            JsonNode beyond = jobs.run(Map.of("algebra", "A", "module", module, "maxDegree", 200, "maxFiltration", 0));
            assertThat(JobClient.groups(jobs.result(beyond))).containsExactly(List.of(0, 0, 1));
            jobs.run(Map.of("algebra", "A", "module", module, "maxDegree", 20));
            assertThat(service.send("DELETE", beyond.at("/links/resolution").asString(), null)
                            .expect(409)
                            .detail())
                    .contains(accepted.json().path("id").asString());
            assertThat(service.get(path, "Prefer", "wait=1")
                            .json()
                            .path("status")
                            .asString())
                    .isEqualTo("running");
            assertThat(service.get(path + "/result").expect(409).detail()).contains("running");
        } finally {
            service.post(path + "/cancel", null).expect(200);
        }
        JsonNode cancelled = service.get(path).json();
        assertThat(cancelled.path("status").asString()).isEqualTo("cancelled");
        JsonNode stored =
                service.get(cancelled.at("/links/resolution").asString()).json();
        assertThat(stored.path("generatorCount").asInt())
                .isPositive()
                .isGreaterThanOrEqualTo(counts(cancelled).get(1));
        assertThat(jobs.items("/api/v1/jobs?status=cancelled")).contains(cancelled);
    }

    @Test
    void eventsTellEachGroupOnceAndThenTheEnd() {
        JsonNode job = service.post(
                        "/api/v1/jobs", Json.of("{algebra: 'A', module: {basis: {followed: 0}}, maxDegree: 85}"))
                .json();
        Reply stream = service.get(job.at("/links/events").asString(), "Accept", "text/event-stream")
                .expect(200);
        List<MatchResult> events = Pattern.compile("event:(.*)\ndata:(.*)")
                .matcher(stream.text())
                .results()
                .toList();
        assertThat(events.get(0).group(1)).isEqualTo("progress");
        assertThat(events.get(events.size() - 1).group())
                .startsWith("event:end")
                .contains("\"succeeded\"");
        assertThat(events.stream()
                        .filter(event -> event.group(1).equals("groups"))
                        .flatMap(event -> JobClient.groups(Json.of(event.group(2))).stream()))
                .containsExactlyInAnyOrderElementsOf(JobClient.groups(jobs.result(job)));
    }

    @Test
    void aDeletedResolutionIsGoneAndCanBeComputedAgain() {
        JsonNode job = jobs.run(truncated("deleted", 9));
        String resolution = job.at("/links/resolution").asString();
        service.get(resolution + "/ext?s=1&t=1").expect(200);
        service.send("DELETE", resolution, null).expect(204);
        service.get(resolution + "/ext?s=1&t=1").expect(404);
        service.get(job.at("/links/self").asString()).expect(404);
        assertThat(counts(jobs.run(truncated("deleted", 9)))).isEqualTo(counts(job));
    }

    @Test
    void aFullDiskFailsTheJobAndLeavesTheStoreWhole() {
        JsonNode before = jobs.run(truncated("full", 6));
        JdbcClient jdbc = service.bean(JdbcClient.class);
        jdbc.sql("CREATE FUNCTION no_space() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END'")
                .update();
        jdbc.sql("CREATE TRIGGER no_space BEFORE INSERT ON generator_blocks FOR EACH ROW WHEN (NEW.resolution_id = '"
                        + before.path("resolutionId").asString() + "') EXECUTE FUNCTION no_space()")
                .update();
        JsonNode failed = service.post("/api/v1/jobs", truncated("full", 12), "Prefer", "wait=60")
                .json();
        jdbc.sql("DROP FUNCTION no_space CASCADE").update();
        assertThat(failed.at("/error/detail").asString()).contains("disk is full");
        assertThat(JobClient.groups(jobs.result(jobs.run(truncated("full", 12)))))
                .isEqualTo(truncatedExt(12));
    }

    @Test
    void aJobExpiresWithItsResultButNotItsResolution() {
        try (RunningService quick =
                RunningService.with("extant.heartbeat=200ms").start()) {
            expires(quick);
        }
    }

    private static void expires(RunningService service) {
        JsonNode job = new JobClient(service)
                .run(Json.of("{kind: 'products', algebra: 'A', module: {basis: {expired: 0}}, maxDegree: 6}"));
        JdbcClient jdbc = service.bean(JdbcClient.class);
        jdbc.sql("UPDATE jobs SET ended_at = now() - interval '31 days' WHERE id = CAST(? AS uuid)")
                .param(job.path("id").asString())
                .update();
        Awaitility.await()
                .until(() -> jdbc.sql("SELECT count(*) FROM results WHERE resolution_id = CAST(? AS uuid)")
                                .param(job.path("resolutionId").asString())
                                .query(Long.class)
                                .single()
                        == 0);
        service.get(job.at("/links/self").asString()).expect(404);
        service.get(job.at("/links/resolution").asString()).expect(200);
    }

    @Test
    void validationSaysHowABodyIsUnderstoodAndStartsNothing() {
        JsonNode body = Json.of(
                "{algebra: {field: 'qq', generators: ['valid', 'y'], commutative: true}, module: {generators: {a: -1}, relations: ['y^2 a']}, maxDegree: 2}");
        JsonNode before = service.post("/api/v1/validate", body).expect(200).json();
        assertThat(before.at("/algebra/relations")).isEqualTo(Json.of("['y*valid - valid*y']"));
        assertThat(before.path("dimensions"))
                .isEqualTo(Json.of(
                        "[{t: -1, dimension: 1}, {t: 0, dimension: 2}, {t: 1, dimension: 2}, {t: 2, dimension: 2}]"));
        assertThat(service.post("/api/v1/validate", body).json().path("stored")).isEmpty();
        JsonNode job = jobs.run(body);
        JsonNode after = service.post("/api/v1/validate", body).json();
        assertThat(after.at("/stored/0/resolutionId")).isEqualTo(job.path("resolutionId"));
        assertThat(after.path("covered").asBoolean()).isTrue();
    }

    @Test
    void cancellingAnEndedJobChangesNothing() {
        JsonNode ended = jobs.run(truncated("ended", 3));
        assertThat(service.post(ended.at("/links/self").asString() + "/cancel", null)
                        .expect(200)
                        .json())
                .isEqualTo(ended);
    }

    @Test
    void jobsAreListedNewestFirst() {
        List<JsonNode> submitted = IntStream.range(0, 5)
                .mapToObj(k -> jobs.run(truncated("listed", k)))
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.reverse(submitted);
        assertThat(jobs.items("/api/v1/jobs?limit=3"))
                .containsSubsequence(submitted)
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"algebra": "A"}                                         | /maxDegree     | maxStem
            {"algebra": "A", "maxFiltration": 4}                     | /maxDegree     | maxFiltration
            {"algebra": "A", "maxDegree": 4, "maxFiltraton": 2}      | /maxFiltraton  | Did you mean 'maxFiltration'
            {"algebra": "A", "maxDegree": 4, "maxFiltration": -1}    | /maxFiltration | at least 0
            {"algebra": "A", "maxDegree": 2000000000}                | /maxDegree     | extant.limits.degree
            {"algebra": "A", "maxDegree": -2147483648}               | /maxDegree     | extant.limits.degree
            {"algebra": "A", "maxDegree": 4, "engine": "grobner"}    | /engine        | Did you mean 'groebner'
            {"algebra": "A", "maxDegree": 4, "kind": "knitting"}     | /kind          | knitting
            {"maxDegree": 4}                                         | /algebra       | required
            {"algebra": {"field": "Q", "generators": {"x": 1}}, "maxDegree": 4, "engine": "steenrod"} | /engine | does not apply
            """)
    void aBadJobIsRefusedWithItsCause(String body, String pointer, String cause) {
        Reply refusal = service.post("/api/v1/jobs", body).expect(422);
        assertThat(service.post("/api/v1/validate", body).expect(422).detail()).isEqualTo(refusal.detail());
        assertThat(refusal.detail()).contains(cause);
        assertThat(refusal.json().path("pointer").asString()).isEqualTo(pointer);
    }

    @Test
    void anUnknownJobIsNotFound() {
        assertThat(service.get("/api/v1/jobs/nothing").expect(404).detail()).contains("nothing");
        service.post("/api/v1/jobs/" + new UUID(0, 0) + "/cancel", null).expect(404);
    }

    @Test
    void theExamplesOfTheReferenceRunAndItsLinksResolve() {
        JsonNode reference = service.get("/v3/api-docs").expect(200).json();
        assertThat(reference.findValuesAsString("$ref"))
                .isNotEmpty()
                .noneMatch(link -> reference.at(link.substring(1)).isMissingNode());
        JsonNode examples = reference.at("/paths/~1api~1v1~1jobs/post/requestBody/content/application~1json/examples");
        assertThat(examples)
                .isNotEmpty()
                .allSatisfy(example -> assertThat(
                                jobs.result(jobs.run(example.required("value"))).path("groups"))
                        .isNotEmpty());
    }

    /** K[x]/(x³), under a letter that no other test uses. */
    private static Map<String, Object> truncated(String letter, int maxDegree) {
        return Map.of(
                "algebra",
                Map.of("field", "F5", "generators", Map.of(letter, 1), "relations", List.of(letter + "^3")),
                "maxDegree",
                maxDegree);
    }

    /** Its resolution multiplies by x and x² in turn. */
    private static List<List<Integer>> truncatedExt(int maxDegree) {
        return IntStream.iterate(0, s -> s + 1)
                .mapToObj(s -> List.of(s, 3 * s / 2, 1))
                .takeWhile(group -> group.get(1) <= maxDegree)
                .toList();
    }

    private static List<Integer> counts(JsonNode job) {
        return List.of(
                job.required("generatorsReused").asInt(),
                job.required("generatorsComputed").asInt());
    }
}
