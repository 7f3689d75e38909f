package dev.extant.service.kinds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.testing.JobClient;
import dev.extant.testing.Json;
import dev.extant.testing.RunningService;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class MapsTest {
    @RegisterExtension
    static final RunningService service = RunningService.shared();

    private static final JobClient jobs = new JobClient(service);
    private static final String PLANE = "{field: 'Q', generators: ['x', 'y'], relations: ['y*x + 2*x*y']}";
    private static final String WEDGE = "{basis: {low: 0, high: 1}}";

    private static List<List<Integer>> table(String request) {
        return JobClient.groups(jobs.ask("{" + request + "}"));
    }

    private static Map<String, String> values(String request) {
        return jobs.ask("{" + request + "}")
                .required("values")
                .valueStream()
                .collect(Collectors.toMap(
                        entry -> entry.path("of").asString(),
                        entry -> entry.path("value").asString()));
    }

    private static Map<String, String> induced(String request) {
        return values("kind: 'induced-map', " + request);
    }

    /** At p = 2. */
    private static Map<String, String> compose(Map<String, String> second, Map<String, String> first) {
        Map<String, String> composite = new HashMap<>();
        first.forEach((x, middle) -> {
            Set<String> sum =
                    new TreeSet<>(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
            Stream.of(middle.split(" \\+ ", -1))
                    .filter(second::containsKey)
                    .flatMap(term -> Stream.of(second.get(term).split(" \\+ ", -1)))
                    .filter(term -> !sum.remove(term))
                    .forEachOrdered(sum::add);
            if (!sum.isEmpty()) {
                composite.put(x, String.join(" + ", sum));
            }
        });
        return composite;
    }

    /** The long exact sequence, against a resolution of the cone itself. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'A'    | {class: 'h1'}                                                     | 'Ceta'
            'A'    | {class: 'g(1,4)'}                                                 | 'Cnu'
            'A'    | {images: {'g(1,1)': '1'}}                                         | 'C2'
            'A_3'  | {class: 'h0'}                                                     | 'Calpha'
            'A'    | {source: 'RP(1,7)', target: 'RP(1,3)', images: {x0: 'x0', x2: 'x2'}} | 'RP(4,7)'
            'A'    | {source: 'RP(1,inf)', target: 'RP(1,2)', images: {x0: 'x0'}}       | 'RP(3,inf)'
            'A'    | {source: {generators: {u: 0}}, target: 'HZ', images: {u: 'x0'}}    | 'HZ[1]'
            """)
    void theCofibreHasTheTableOfTheCone(String algebra, String map, String cone) {
        for (String engine : List.of("steenrod", "groebner")) {
            String common = "algebra: " + algebra + ", engine: '" + engine + "', maxStem: 17, maxFiltration: 6";
            JsonNode result = jobs.ask("{kind: 'cofibre', map: " + map + ", " + common + "}");
            assertThat(JobClient.groups(result)).isEqualTo(table("module: " + cone + ", " + common));
            assertThat(result.has("module")).isEqualTo(result.at("/shift/s").asInt() == 1);
            if (result.has("module")) {
                assertThat(table("module: " + result.get("module") + ", " + common))
                        .isEqualTo(JobClient.groups(result));
            }
        }
    }

    /** The ranks of a chain map, against the resolution of the extension that its cocycle classifies. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9})
    void randomExtensionsHaveTheTablesOfTheirCofibres(int seed) {
        Random random = new Random(seed);
        IntSupplier c = () -> 1 + random.nextInt(4);
        String algebra =
                "algebra: {field: '%s', generators: ['x', 'y'], relations: ['x^2 + %d*y*x', 'y^2 - %d*x*y', 'x*y*x', 'y*x*y']}, maxDegree: 7"
                        .formatted(List.of("Q", "F5", "F7").get(seed % 3), c.getAsInt(), c.getAsInt());
        String source = "{generators: {a: 0, b: 0, c: 1}, relations: ['x*a + %d*y*b', 'y*a - %d*c', 'x*b - c', 'y*b']}"
                .formatted(c.getAsInt(), c.getAsInt());
        JsonNode result = jobs.ask("{kind: 'cofibre', %s, map: {source: %s, class: '%d*g(1,1,0) - g(1,1,1)'}}"
                .formatted(algebra, source, c.getAsInt()));
        assertThat(table(algebra + ", module: " + result.required("module")))
                .isEqualTo(JobClient.groups(result))
                .isNotEqualTo(table(algebra + ", modules: {M: " + source + "}, module: 'M + S[1]'"));
    }

    @Test
    void aClassIsExtendedOverAPresentedTarget() {
        String job = "algebra: 'A(1)', maxDegree: 24";
        String moore = "{generators: {u: 3}, relations: ['Sq2 u', 'Sq2 Sq1 u']}";
        JsonNode onCells =
                jobs.ask("{kind: 'cofibre', map: {source: 'C2', target: 'C2[3]', class: 'h1*g0_0'}, " + job + "}");
        JsonNode presented = jobs.ask(
                "{kind: 'cofibre', map: {source: 'C2', target: " + moore + ", class: 'h1*g0_0'}, " + job + "}");
        assertThat(presented.required("shift")).isEqualTo(Json.of("{s: 1, t: -1}"));
        assertThat(presented.required("note").asString()).startsWith("Several classes");
        assertThat(presented.required("groups")).isEqualTo(onCells.required("groups"));
        assertThat(table(job + ", module: " + presented.required("module"))).isEqualTo(JobClient.groups(presented));
    }

    @ParameterizedTest
    @CsvSource({"steenrod", "groebner"})
    void inducedMapsCompose(String engine) {
        String job = "algebra: 'A', maxDegree: 26, engine: '" + engine + "', map: ";
        Map<String, String> first =
                induced(job + "{source: 'RP(2,6)', target: 'RP(1,6)', images: {x0: 'x1', x1: 'x2'}}");
        Map<String, String> second = induced(job + "{source: 'RP(3,9)', target: 'RP(2,6)', images: {x0: 'x1'}}");
        Map<String, String> both = induced(job + "{source: 'RP(3,9)', target: 'RP(1,6)', images: {x0: 'x2'}}");
        assertThat(both).hasSizeGreaterThan(20).isEqualTo(compose(second, first));
    }

    @ParameterizedTest
    @CsvSource({"steenrod", "groebner"})
    void restrictionsCompose(String engine) {
        for (String module : List.of("'Joker'", "'ko'", "'RP(1,inf) ^ C2'")) {
            String job = "kind: 'restriction', maxDegree: 15, engine: '" + engine + "', module: " + module;
            Map<String, String> both = values(job + ", algebra: 'A', subalgebra: 'E(1)'");
            assertThat(both)
                    .hasSizeGreaterThan(0)
                    .isEqualTo(compose(
                            values(job + ", algebra: 'A(2)', subalgebra: 'E(1)'"),
                            values(job + ", algebra: 'A', subalgebra: 'A(2)'")));
        }
    }

    /** A//A(1) as a presentation of the user's, and with the catalogue's cells. */
    @Test
    void aPresentedModuleRestrictsAsItsCellsDo() {
        String job = "{kind: 'restriction', algebra: 'A', subalgebra: 'A(1)', maxDegree: 24, module: ";
        JsonNode presented = jobs.ask(job + "{generators: {u: 0, v: 4}, relations: ['Sq1 u', 'Sq2 u', 'Sq4 u + v']}}");
        assertThat(presented.required("ranks"))
                .isEqualTo(jobs.ask(job + "'ko'}").required("ranks"));
        assertThat(presented.required("ranks").size())
                .isEqualTo(table("algebra: 'A(1)', maxDegree: 24").size());
        assertThat(service.get("/api/v1/resolutions/"
                                + presented.required("resolutionId").asString() + "/generators?s=1&maxDegree=2")
                        .expect(200)
                        .json()
                        .required("items"))
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            kind: 'sq0', algebra: 'A', maxDegree: 50
            kind: 'sq0', algebra: 'A(2)', maxStem: 30, maxFiltration: 8
            kind: 'restriction', algebra: 'A_3', subalgebra: 'E(1)', module: 'Cp', maxDegree: 40
            kind: 'induced-map', algebra: 'A_3', map: {source: 'Cp', target: 'Cp', class: 'g(1,5)'}, maxDegree: 40
            kind: 'induced-map', algebra: 'A', map: {source: 'ko', target: 'tmf', images: {x0: 'x0'}}, maxDegree: 30
            """)
    void theEnginesFindTheSameRanks(String job) {
        JsonNode ranks = jobs.ask("{engine: 'steenrod', " + job + "}").required("ranks");
        assertThat(ranks).hasSizeGreaterThan(5);
        assertThat(jobs.ask("{engine: 'groebner', " + job + "}").required("ranks"))
                .isEqualTo(ranks);
    }

    @Test
    void sq0DoublesTheUsualFamilies() {
        Map<String, String> names = new HashMap<>();
        jobs.ask("{kind: 'products', algebra: 'A', maxDegree: 49}")
                .required("names")
                .forEachEntry((generator, name) -> names.put(name.asString(), generator));
        Map<String, String> sq0 = values("kind: 'sq0', algebra: 'A', maxDegree: 49");
        Map.of("h0", "h1", "h3", "h4", "c0", "c1", "d0", "d1", "g", "g2")
                .forEach((x, square) -> assertThat(sq0).containsEntry(names.get(x), names.get(square)));
        assertThat(sq0).doesNotContainKey(names.get("h0^4"));
    }

    @Test
    void aLargerRegionGoesOnFromTheStoredChainMap() {
        String job = "algebra: 'A', map: {source: 'Csigma[5]', images: {x0: '1'}}, maxDegree: ";
        JdbcClient jdbc = service.bean(JdbcClient.class);
        String id = jobs.ask("{kind: 'induced-map', " + job + "25}")
                .required("resolutionId")
                .asString();
        Supplier<List<Integer>> sizes =
                () -> jdbc.sql("SELECT octet_length(images) FROM chain_maps WHERE source_id = CAST(? AS uuid)")
                        .param(id)
                        .query(Integer.class)
                        .list();
        int small = sizes.get().get(0);
        Map<String, String> continued = induced(job + 40);
        assertThat(sizes.get()).hasSize(1).allMatch(size -> size > small);
        service.send("DELETE", "/api/v1/resolutions/" + id, null).expect(204);
        assertThat(induced(job + 40)).isEqualTo(continued);
    }

    @Test
    void everyFormatHoldsTheRowBelowZero() {
        String result = jobs.run(
                                Json.of(
                                        "{kind: 'cofibre', algebra: 'A', map: {target: 'C2', images: {'1': 'x1'}}, maxDegree: 4}"))
                        .at("/links/result")
                        .asString()
                + "?format=";
        assertThat(service.get(result + "csv").text()).contains("\r\n-1,-1,0,1\r\n");
        assertThat(service.get(result + "text").text()).matches("(?s) +-1 +0 +1.*total: +1 .*");
        assertThat(service.get(result + "seqsee")
                        .json()
                        .at("/header/chart/height/min")
                        .asInt())
                .isEqualTo(-1);
        assertThat(service.get(result + "spectralsequences").text()).contains("y range={-1}", "\\class(0,-1)");
        assertThat(service.get(result + "svg").text()).contains("for a cofibre C", ">-1</text>");
    }

    @Test
    void whatCannotBeCheckedIsSaid() {
        assertThat(jobs.ask(
                                "{kind: 'induced-map', algebra: 'A', maxDegree: 5, map: {source: 'RP(1,inf)', target: 'RP(1,inf)', images: {x0: 'x0', x2: 'x2'}}}")
                        .required("note")
                        .asString())
                .contains("checked through degree 5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'A'   | {source: WEDGE, target: 'C2', images: {low: 'x0'}}       | /map/images       | 'Sq1*low' is 0 in the source
            'A'   | {target: 'Csigma', images: {'1': 'x0'}}                  | /map/images       | 'Sq8' is 0 in the source
            'A'   | {source: WEDGE, images: {low: '1', high: '1'}}           | /map/images       | not homogeneous
            'A'   | {source: WEDGE, images: {'2*low + low': '1', low: '1'}}  | /map/images/low   | under another name
            'A'   | {source: WEDGE, images: {'Sq1 low': '1'}}                | /map/images/Sq1 low | one cell or generator
            'A'   | {source: WEDGE, images: {low: '1', g1_0: '1'}}           | /map/images/low   | all of one sort
            'A'   | {target: 'Csigma', images: {g1_3: 'x0'}}                 | /map/images       | differential of g2_
            'A'   | {target: 'C2', class: 'h0'}                              | /map/class        | g2_0
            'A'   | {target: 'S + S', class: 'h0'}                           | /map/class        | one bottom cell
            'A'   | {source: 'S + S', class: 'g(1,1)'}                       | /map/class        | ambiguous
            'A'   | {class: 'g(1,3)'}                                        | /map/class        | has dimension 0
            'A'   | {source: 'C2', class: 'h1'}                              | /map/class        | must end in a class of the module
            'A'   | {class: 'h1', images: {'1': '1'}}                        | /map              | either 'images' or 'class'
            'A'   | {}                                                       | /map              | either 'images' or 'class'
            PLANE | {source: {generators: {a: 0}, relations: ['x^9 a']}, target: {generators: {u: 0}}, images: {a: 'u'}} | /map/images | 'x^9*a'
            """)
    void whatIsNoMapIsRefused(String algebra, String map, String pointer, String cause) {
        String body = "{kind: 'induced-map', maxDegree: 3, algebra: " + algebra + ", map: " + map + "}";
        JsonNode answer = service.post(
                        "/api/v1/jobs",
                        Json.of(body.replace("WEDGE", WEDGE).replace("PLANE", PLANE)),
                        "Prefer",
                        "wait=60")
                .json();
        JsonNode problem = answer.has("error") ? answer.get("error") : answer;
        assertThat(problem.path("status").asInt()).isEqualTo(422);
        assertThat(problem.path("detail").asString()).contains(cause);
        assertThat(problem.path("pointer").asString()).isEqualTo(pointer);
    }

    @Test
    void aFileWithACofiberImportsAsAJob() {
        JsonNode imported = service.post(
                        "/api/v1/imports",
                        Json.of(
                                "{p: 2, type: 'finite dimensional module', gens: {a: 0}, actions: [], shift: 3, cofiber: {s: 1, t: 2, idx: 0}}"))
                .expect(200)
                .json();
        assertThat(imported.propertyNames()).containsExactlyInAnyOrder("job", "warnings", "format");
        assertThat(JobClient.groups(jobs.result(jobs.run(((ObjectNode) imported.get("job")).put("maxDegree", 20)))))
                .isEqualTo(table("algebra: 'A', module: 'Ceta[3]', maxDegree: 20"));
    }
}
