package dev.extant.service.kinds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.testing.JobClient;
import dev.extant.testing.Json;
import dev.extant.testing.RunningService;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class ToolboxTest {
    @RegisterExtension
    static final RunningService service = RunningService.shared();

    private static final JobClient jobs = new JobClient(service);
    private static final String BRAID = "{field: 'Q', generators: ['x', 'y'], relations: ['xyx = yxy']}";
    private static final String PLANE = "{field: 'F5', generators: ['x', 'y'], commutative: true}";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                BRAID + " | 6 | 3 | false | [1, 2, 4, 7, 12, 20, 33]",
                PLANE + " | 3 | 1 | true | [1, 2, 3, 4]",
                PLANE + " | 1 | 0 | false | [1, 2]",
                "'A' | 4 | 4 | false | [1, 1, 1, 2, 2]",
                "'E(1)' | 2 | 1 | false | [1, 1, 0]",
                "'E(1)' | 9 | 3 | true | [1, 1, 0, 1, 1, 0, 0, 0, 0, 0]"
            })
    void groebnerBases(String algebra, int k, int size, boolean complete, String series) {
        JsonNode result = jobs.ask("{kind: 'groebner-basis', algebra: " + algebra + ", maxDegree: " + k + "}");
        assertThat(result.path("hilbertSeries")).isEqualTo(Json.of(series));
        assertThat(result.path("complete").asBoolean()).isEqualTo(complete);
        assertThat(result.path("basis")).hasSize(size);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {BRAID, "'A'", "'A_3'", "'A(2)'"})
    void aBasisReadsBackAndReducesToZero(String algebra) {
        JsonNode basis = jobs.ask("{kind: 'groebner-basis', algebra: " + algebra + ", maxDegree: 14}")
                .path("basis");
        assertThat(Json.texts(jobs.ask("{kind: 'normal-form', algebra: " + algebra + ", elements: " + basis + "}")
                        .path("normalForms")))
                .hasSize(basis.size())
                .containsOnly("0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "algebra: " + PLANE + " | 'yxy', '0', '7' | 'x*y^2', '0', '2'",
                "algebra: " + PLANE + ", module: 'S' | 'x', '1' | '0', '1'",
                "algebra: " + PLANE
                        + ", module: {generators: {b: 1, a: 0}, relations: ['b = 2x a']} | 'y b' | '2*x*y*a'",
                "algebra: " + PLANE + ", module: {basis: {a: 0, b: 1}, actions: ['x a = b']} | '(2x + y) a' | '2*b'",
                "algebra: 'A' | 'Sq2 Sq2', 'Sq2 Sq1' | 'Sq(1,1)', 'Sq(3) + Sq(0,1)'",
                "algebra: 'A', basis: 'adem' | 'Sq2 Sq2', 'Q1', 'Sq1 Sq1' | 'Sq3*Sq1', 'Sq3 + Sq2*Sq1', '0'",
                "algebra: 'A_3', basis: 'adem' | 'P1 P1' | '2*P2'",
                "algebra: 'A', module: 'RP(1,inf)' | 'Sq2 Sq1 x0', 'Sq2 x_{100}' | 'x3', '0'",
                "algebra: 'A', module: 'A//A(0)', basis: 'adem' | 'Q1 x0', 'Sq2 Sq2 x0' | 'Sq3*x0', '0'"
            })
    void normalForms(String request, String elements, String expected) {
        assertThat(jobs.ask("{kind: 'normal-form', " + request + ", elements: [" + elements + "]}")
                        .path("normalForms"))
                .isEqualTo(Json.of("[" + expected + "]"));
    }

    /** Minimal syzygies of minimal generators are Ext², and each redundant vector adds one. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                BRAID + " | {a: 0} | 'x^2 a', '3 y x a', 'y^2 a' | 9 | 0",
                PLANE + " | {b: 1, a: 0} | 'x y a - 2 x b', 'y b', 'y^2 b', 'x^2 a', '[x, y] a' | 7 | 2",
                "'A' | {a: 0} | 'Sq2 a', 'Sq1 a', 'Sq3 a', 'Sq4 a' | 14 | 1",
                "'A_3(1)' | {a: 0} | '2 P1 a', 'b a' | 20 | 0"
            })
    void syzygiesVanishAndAreAsManyAsExtSays(String algebra, String generators, String vectors, int k, int redundant) {
        String request = "algebra: " + algebra + ", module: {generators: " + generators + ", relations: [" + vectors
                + "]}, maxDegree: " + k;
        JsonNode result = jobs.ask("{kind: 'syzygies', " + request + "}");
        List<String> written = Json.texts(Json.of("[" + vectors + "]"));
        assertThat(result.path("minimalGenerators")).hasSize(written.size() - redundant);
        assertThat(result.path("syzygies"))
                .isNotEmpty()
                .hasSize(redundant
                        + JobClient.groups(jobs.ask("{" + request + "}")).stream()
                                .filter(group -> group.get(0) == 2)
                                .mapToInt(group -> group.get(2))
                                .sum());
        String sums = result.path("syzygies")
                .valueStream()
                .map(syzygy -> Pattern.compile("f(\\d+)")
                        .matcher(syzygy.path("value").asString())
                        .replaceAll(f -> "(" + written.get(Integer.parseInt(f.group(1)) - 1) + ")"))
                .collect(Collectors.joining("', '", "['", "']"));
        String reduce = "{kind: 'normal-form', algebra: " + algebra + ", module: {generators: " + generators;
        assertThat(Json.texts(jobs.ask(reduce + "}, elements: " + sums + "}").path("normalForms")))
                .containsOnly("0");
        assertThat(Json.texts(jobs.ask(reduce + ", relations: [" + vectors + "]}, elements: "
                                + result.path("groebnerBasis") + "}")
                        .path("normalForms")))
                .containsOnly("0");
    }

    /** Over a Hopf algebra, Ext(M, N) is Ext(M ⊗ DN, K), out to the edge of any region. */
    @ParameterizedTest
    @CsvSource({
        "A, C2, C2, steenrod",
        "A, Ceta[-2], Joker[3], groebner",
        "A, 'RP(1,inf)', Cnu ^ C2, steenrod",
        "A, A//A(1), 'RP(-3,2)', steenrod",
        "A(1), Joker, Joker, groebner",
        "A_3, Cp, Cp ^ Calpha, steenrod",
        "A_3, Calpha, 'CP(1,4)', groebner"
    })
    void coefficientsMoveAcrossAsTheirDual(String algebra, String module, String coefficients, String engine) {
        for (String region : List.of("maxDegree: 21", "maxStem: 12, maxFiltration: 3")) {
            String common = "algebra: '" + algebra + "', " + region;
            assertThat(JobClient.groups(jobs.ask("{kind: 'ext', " + common + ", engine: '" + engine + "', module: '"
                            + module + "', coefficients: '" + coefficients + "'}")))
                    .isNotEmpty()
                    .isEqualTo(JobClient.groups(
                            jobs.ask("{" + common + ", module: '" + module + " ^ D(" + coefficients + ")'}")));
        }
    }

    /** A Frobenius algebra is injective over itself, so only its socle is left. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'A(1)' | 6",
                "'A_3(1)' | 14",
                "{field: 'Q', generators: ['x', 'y'], relations: ['x^3', 'y^2', 'xy - 2yx']} | 3"
            })
    void aPresentedModuleServesAsCoefficientsIfItIsFinite(String algebra, int socle) {
        JsonNode job = jobs.run(
                Json.of("{kind: 'ext', algebra: " + algebra + ", coefficients: {generators: {a: 0}}, maxDegree: 6}"));
        assertThat(JobClient.groups(jobs.result(job))).containsExactly(List.of(0, -socle, 1));
        assertThat(service.get(job.at("/links/result").asString() + "?format=svg")
                        .expect(200)
                        .text())
                .containsOnlyOnce("<circle");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                PLANE + " | 4 | Koszul, in all degrees | global dimension is 2.",
                PLANE + " | 1 | Koszul through degree 1 | at least 1",
                BRAID + " | 8 | not Koszul | at least 2",
                "{field: 'Q', generators: ['x', 'y'], relations: ['x^2 y']} | 5 | s = 2, t = 3 | global dimension is 2.",
                "{field: 'Q', generators: ['x', 'y'], commutative: 'graded'} | 5 | Koszul, in all degrees | infinite",
                "{field: 'Q', generators: ['x'], relations: ['x^9']} | 5 | Koszul through degree 5 | at least 1"
            })
    void propertiesClaimNoMoreThanIsProved(String algebra, int k, String koszul, String dimension) {
        List<String> statements =
                Json.texts(jobs.ask("{kind: 'properties', algebra: " + algebra + ", maxDegree: " + k + "}")
                        .path("statements"));
        assertThat(statements.get(0)).contains(koszul);
        assertThat(statements.get(1)).contains(dimension);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "kind: 'groebner-basis', maxDegree: 10000",
                "engine: 'groebner', module: 'C2[7]', maxDegree: 10000",
                "kind: 'normal-form', module: 'D(RP(1,9000))', elements: ['Sq8192 x0']"
            })
    void aStepThatCouldNotBeInterruptedIsRefused(String request) {
        assertThat(service.post("/api/v1/jobs", Json.of("{algebra: 'A', " + request + "}"), "Prefer", "wait=60")
                        .json()
                        .at("/error/detail")
                        .asString())
                .contains("limit");
    }
}
