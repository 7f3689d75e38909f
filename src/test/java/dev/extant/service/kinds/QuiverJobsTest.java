package dev.extant.service.kinds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.testing.JobClient;
import dev.extant.testing.Json;
import dev.extant.testing.RunningService;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class QuiverJobsTest {
    @RegisterExtension
    static final RunningService service = RunningService.shared();

    private static final String CONIFOLD =
            "algebra: {field: 'Q', vertices: ['u', 'v'], arrows: {x: ['u', 'v'], y: ['u', 'v'], z: ['v', 'u'], w: ['v', 'u']},"
                    + " relations: ['x*z*y = y*z*x', 'x*w*y = y*w*x', 'z*x*w = w*x*z', 'z*y*w = w*y*z']}";
    private static final String SQUARE =
            "algebra: {field: 'F3', vertices: [1, 2, 3, 4], arrows: {a: [1, 2], b: [2, 4], c: [1, 3], d: [3, 4]}, relations: ['b*a - d*c']}";
    private static final String LINE =
            "algebra: {field: 'F5', vertices: [1, 2, 3, 4], arrows: {a: [1, 2], b: [2, 3], c: [3, 4]}, relations: ['c*b*a']}";

    private final JobClient jobs = new JobClient(service);

    private JsonNode ask(String algebra, String fields) {
        return jobs.ask("{" + algebra + ", " + fields + "}");
    }

    /** Σ (−1)^s dim Ext^{s,t}(S_u, S_v)·z^t is the inverse of the matrix of the dimensions of the projectives. */
    @Test
    void theTableInvertsTheMatrixHilbertSeries() {
        int top = 8;
        for (String from : List.of("u", "v")) {
            for (String to : List.of("u", "v")) {
                int[] product = new int[top + 1];
                for (JsonNode group : ask(CONIFOLD, "module: 'S(" + from + ")', maxDegree: " + top)
                        .get("groups")) {
                    group.get("vertices").forEachEntry((vertex, count) -> {
                        // Hom(P(to), P(vertex)) is the part of the latter at that vertex; the conifold has (k + 1)² or
                        // (k + 1)(k + 2) paths of each length.
                        for (int n = vertex.equals(to) ? 0 : 1;
                                n + group.get("t").asInt() <= top;
                                n += 2) {
                            product[n + group.get("t").asInt()] +=
                                    (1 - 2 * (group.get("s").asInt() % 2))
                                            * count.asInt()
                                            * (n / 2 + 1)
                                            * ((n + 1) / 2 + 1);
                        }
                    });
                }
                assertThat(product[0]).isEqualTo(from.equals(to) ? 1 : 0);
                assertThat(Arrays.copyOfRange(product, 1, top + 1)).containsOnly(0);
            }
        }
        assertThat(Json.texts(
                        ask(CONIFOLD, "kind: 'groebner-basis', maxDegree: 4").get("hilbertSeries")))
                .containsExactly("2", "4", "8", "12", "18");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "kind: 'resolution'",
                "kind: 'groebner-basis'",
                "kind: 'properties'",
                "kind: 'ext-algebra'",
                "kind: 'products'"
            })
    void oneVertexGivesThePresentedAlgebra(String kind) {
        String relations = "field: 'Q', relations: ['x*y*x - y*x*y', 'x^3']}";
        Function<String, String> answer = algebra -> ask("algebra: {" + algebra + relations, kind + ", maxDegree: 7")
                .toString()
                .replaceAll("\"resolutionId\":\"[^\"]*\"|,\"vertices\":\\{[^}]*}", "");
        assertThat(answer.apply("vertices: ['u'], arrows: {x: ['u', 'u'], y: ['u', 'u']}, "))
                .isEqualTo(answer.apply("generators: ['x', 'y'], "));
    }

    @Test
    void verticesAppearInEveryTable() {
        JsonNode job = jobs.run(Json.of("{" + SQUARE + ", module: 'S(1)', maxDegree: 4}"));
        assertThat(service.get(job.at("/links/result").asString() + "?format=csv")
                        .text())
                .contains("dimension,vertices", "1,1,0,2,P(2) + P(3)");
        assertThat(service.get(job.at("/links/result").asString() + "?format=text")
                        .text())
                .contains("s = 2, t = 2: P(4)");
        List<JsonNode> generators = jobs.items(job.at("/links/resolution").asString() + "/generators");
        assertThat(generators)
                .map(generator -> generator.get("vertex").asString())
                .containsExactly("1", "2", "3", "4");
        assertThat(generators.get(0).get("differential").asString()).isEqualTo("e_1");
        assertThat(service.get(job.at("/links/result").asString() + "?format=chart&classes=adapted")
                        .expect(200)
                        .json()
                        .get("lines"))
                .hasSize(4);
    }

    @Test
    void theExtAlgebraOfAKoszulQuiverIsItsDual() {
        JsonNode found = ask(SQUARE, "kind: 'ext-algebra', maxDegree: 4");
        assertThat(found.get("generators")).hasSize(4);
        assertThat(found.get("relations"))
                .singleElement()
                .satisfies(
                        relation -> assertThat(relation.get("value").asString()).contains(" + "));
        JsonNode properties = ask(SQUARE, "kind: 'properties', maxDegree: 5");
        assertThat(properties.at("/koszul/soFar").asBoolean()).isTrue();
        assertThat(properties.get("globalDimension"))
                .isEqualTo(Json.of("{value: 2, atLeast: 2, infinite: false, proved: true}"));
    }

    @Test
    void aCubicRelationIsAMasseyProduct() {
        assertThat(ask(LINE, "kind: 'products', maxDegree: 4").get("products")).hasSize(3);
        assertThat(ask(LINE, "kind: 'massey', classes: ['g1_2', 'g1_1', 'g1_0']")
                        .get("value")
                        .asString())
                .contains("g2_0");
    }

    @Test
    void coefficientsAndMapsKeepToTheVertices() {
        assertThat(JobClient.groups(
                        ask(SQUARE, "kind: 'ext', module: 'S(1)', coefficients: 'S(2) + S(4)', maxDegree: 4")))
                .containsExactly(List.of(1, 1, 1), List.of(2, 2, 1));
        assertThat(JobClient.groups(ask(SQUARE, "kind: 'ext', module: 'P(2)', coefficients: 'P(1)', maxDegree: 4")))
                .containsExactly(List.of(0, -1, 1));
        assertThat(ask(SQUARE, "kind: 'induced-map', map: {source: 'P(2)', images: {e_2: 'e_2'}}, maxDegree: 4")
                        .get("values"))
                .isEqualTo(Json.of("[{of: 'g0_1', value: 'g0_0'}]"));
        JsonNode cofibre =
                ask(SQUARE, "kind: 'cofibre', map: {source: 'S(1)', target: 'S(2)', class: 'g1_0'}, maxDegree: 4");
        assertThat(JobClient.groups(ask(SQUARE, "module: " + cofibre.get("module") + ", maxDegree: 4")))
                .isEqualTo(JobClient.groups(cofibre));
    }

    @Test
    void theStepsOfTheMethodWork() {
        assertThat(Json.texts(ask(SQUARE, "kind: 'normal-form', elements: ['d*c', 'a + d']")
                        .get("normalForms")))
                .containsExactly("b*a", "d + a");
        String module = "module: {generators: {m: {vertex: 1, degree: 0}}, relations: ['a*m', 'c*m']}";
        assertThat(ask(SQUARE, "kind: 'syzygies', maxDegree: 4, " + module)
                        .at("/syzygies/0/value")
                        .asString())
                .isEqualTo("d*f2 - b*f1");
        assertThat(service.post("/api/v1/validate", Json.of("{" + SQUARE + ", module: 'P(1) + P(2)[1]', maxDegree: 4}"))
                        .expect(200)
                        .json()
                        .get("dimensions"))
                .isEqualTo(Json.of("[{t: 0, dimension: 1}, {t: 1, dimension: 3}, {t: 2, dimension: 2}]"));
    }

    @Test
    void bothWaysToReadPathsGiveOneResolution() {
        String mirrored = SQUARE.replace("['b*a - d*c']", "['a*b = c*d'], paths: 'left-to-right'");
        assertThat(ask(mirrored, "maxDegree: 3")).isEqualTo(ask(SQUARE, "maxDegree: 3"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "b*a - d*c | a*b | | paths",
                "b*a - d*c | a - c | | end at different",
                "[1, 2] | [1, 9] | | no vertex '9'",
                "[1, 2] | [1] | | two vertices",
                "[1, 2] | {from: 1, to: 2, degree: 0} | | degree 1 or more",
                "[1, 2, 3, 4] | [1, 2, 3, 4, '=1'] | | cannot name a vertex",
                "[1, 2, 3, 4] | [1, 2, 3, 4, '4'] | | twice",
                "F3 | F3 | module: 'C2', | no module over a quiver",
                "F3 | F3 | module: {generators: {m: 0}}, | needs its 'vertex'",
                "F3 | F3 | module: {generators: {m: {vertex: 2, degree: 0}}, relations: ['a*m']}, | lies at '2'",
                "F3 | F3 | kind: 'induced-map', map: {source: 'P(2)', images: {e_2: 'e_1'}}, | another vertex",
                "F3 | F3 | unstable: true, | whole Steenrod algebra"
            })
    void mistakesAreNamed(String old, String replacement, String fields, String cause) {
        assertThat(service.post(
                                "/api/v1/jobs",
                                Json.of("{" + SQUARE.replace(old, replacement) + ", " + Objects.toString(fields, "")
                                        + " maxDegree: 3}"))
                        .expect(422)
                        .detail())
                .contains(cause);
    }
}
