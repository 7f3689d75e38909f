package dev.extant.service.queries;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.testing.JobClient;
import dev.extant.testing.Json;
import dev.extant.testing.RunningService;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.InputSource;
import tools.jackson.databind.JsonNode;

class FormatsTest {
    @RegisterExtension
    static final RunningService service = RunningService.shared();

    private static String result;

    @BeforeAll
    static void resolveTheSphere() {
        result = new JobClient(service)
                .run(Json.of("{algebra: 'A', maxDegree: 4}"))
                .at("/links/result")
                .asString();
    }

    private static String text(String format) {
        return service.get(result + "?format=" + format).expect(200).text();
    }

    @Test
    void theBettiTableTellsZeroFromNotComputed() {
        assertThat(text("text")).startsWith("""
                       0 1 2 3 4
                total: 1 3 2 1 1
                    0: 1 1 1 1 1
                    1: . 1 . . ?
                    2: . . 1 ? ?
                    3: . 1 ? ? ?
                """);
        assertThat(text("csv"))
                .startsWith("s,t,stem,dimension\r\n0,0,0,1\r\n1,1,0,1\r\n1,2,1,1\r\n")
                .hasLineCount(9);
    }

    @Test
    void seqSeeNamesAndShowsWhatIsComputed() {
        JsonNode header = Json.of(text("seqsee")).path("header");
        assertThat(header.at("/metadata/displaytitle").asString()).contains("t ≤ 4", "nothing is computed");
        // One box for each filtration s, over the stems 0 to 4 − s.
        assertThat(header.findValue("clip-path").asString())
                .contains("M-30 210h300v60h-300zM-30 150h240v60h-240z", "M-30 -30h60v60h-60z'");
    }

    @Test
    void chartsCarryTheirProductsAndNames() throws Exception {
        JsonNode seqsee = Json.of(text("seqsee"));
        assertThat(seqsee.at("/nodes/g2_1")).isEqualTo(Json.of("{x: 2, y: 2, position: 0, label: '$h_{1}^{2}$'}"));
        assertThat(seqsee.path("edges")).hasSize(7).contains(Json.of("{source: 'g1_1', target: 'g2_1', label: 'h1'}"));
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(new InputSource(new StringReader(text("svg"))))
                        .getElementsByTagName("circle")
                        .getLength())
                .isEqualTo(8);
        assertThat(text("svg")).contains("not computed", ">h₂<");
        assertThat(text("tikz"))
                .contains("\\draw (1,1) -- (2,2);", "$h_{2}$", "\\fill[black!10] (0.5,3.5) rectangle (3.5,4.5);");
        assertThat(text("spectralsequences")).contains("\\class[\"h_{1}\"](1,1)", "\\structline(1,1,1)(2,2,1)");
    }

    @ParameterizedTest
    @CsvSource({"steenrod", "groebner"})
    void theLinesOverAModuleAreItsProducts(String engine) {
        JobClient jobs = new JobClient(service);
        String request = "algebra: 'A', module: 'Joker[-3]', maxDegree: 24, engine: '" + engine + "'";
        JsonNode edges = service.get(jobs.run(Json.of("{" + request + "}"))
                                .at("/links/result")
                                .asString() + "?format=seqsee")
                .expect(200)
                .json()
                .path("edges");
        assertThat(edges.valueStream()
                        .map(edge -> edge.path("label").asString()
                                + edge.path("source").asString()
                                + edge.path("target").asString()))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(jobs.ask(
                                "{kind: 'products', by: ['h0', 'h1', 'h2'], " + request + "}")
                        .path("products")
                        .valueStream()
                        .flatMap(product -> Stream.of(
                                        product.path("value").asString().split(" \\+ "))
                                .map(term -> product.path("leftName").asString()
                                        + product.path("right").asString()
                                        + term))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "text/csv, text/csv",
        "'image/svg+xml, */*', image/svg+xml",
        "'text/html, */*;q=0.8', application/json",
        "'text/csv;q=0.5, text/plain', text/plain",
        "image/png, application/problem+json"
    })
    void theHeaderAcceptChoosesAFormatOnEveryRoute(String accept, String type) {
        assertThat(service.get(result, "Accept", accept).header("Content-Type")).startsWith(type);
        assertThat(service.get("/api/v1/ext?algebra=A&maxDegree=3", "Accept", accept)
                        .header("Content-Type"))
                .startsWith(type);
        assertThat(service.post("/api/v1/ext", Json.of("{algebra: 'A', maxDegree: 3}"), "Accept", accept)
                        .header("Content-Type"))
                .startsWith(type);
    }

    @Test
    void aFinishedRegionHasAnETagAndALargeAnswerIsCompressed() {
        for (String route : List.of(result, "/api/v1/ext?algebra=A&s=1&t=4")) {
            assertThat(service.get(route, "If-None-Match", service.get(route).header("ETag"))
                            .expect(304)
                            .text())
                    .isEmpty();
        }
        assertThat(service.get("/api/v1/ext?algebra=A&s=1").expect(200).header("ETag"))
                .isEmpty();
        String large = new JobClient(service)
                .run(Json.of("{algebra: 'A', maxDegree: 40}"))
                .at("/links/result")
                .asString();
        assertThat(service.get(large, "Accept-Encoding", "gzip").header("Content-Encoding"))
                .isEqualTo("gzip");
    }

    @ParameterizedTest
    @CsvSource({"<b>", "=1+1", "a_b%"})
    void aNameThatCouldBeMarkupIsRefused(String name) {
        assertThat(service.post(
                                "/api/v1/jobs",
                                Map.of("algebra", "A", "module", Map.of("basis", Map.of(name, 0)), "maxDegree", 2))
                        .expect(422)
                        .detail())
                .contains("cannot be a name");
        service.post("/api/v1/jobs", Map.of("algebra", "A", "module", name, "maxDegree", 2))
                .expect(422);
    }
}
