package dev.extant.service.kinds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.math.resolution.Bidegree;
import dev.extant.testing.JobClient;
import dev.extant.testing.Json;
import dev.extant.testing.RunningService;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class UnstableJobsTest {
    @RegisterExtension
    static final RunningService service = RunningService.shared();

    private final JobClient jobs = new JobClient(service);

    private static Map<Bidegree, Integer> sizes(JsonNode entries, String field) {
        return entries.valueStream()
                .collect(Collectors.toMap(
                        entry -> new Bidegree(
                                entry.get("s").asInt(), entry.get("t").asInt()),
                        entry -> entry.get(field).asInt()));
    }

    private Map<Bidegree, Integer> table(String fields) {
        return sizes(jobs.ask("{" + fields + "}").get("groups"), "dimension");
    }

    private Map<Bidegree, Integer> sphere(int n, int top) {
        return table("algebra: 'A', unstable: true, module: 'S[" + n + "]', maxDegree: " + top);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"A | S[19] | 36", "A | Joker[15] | 28", "A_3 | S[13] | 37", "A_5 | Cp[9] | 46"})
    void aHighSuspensionIsStable(String algebra, String module, int stem) {
        String fields = "algebra: '%s', module: '%s', maxFiltration: 7, maxStem: %d".formatted(algebra, module, stem);
        assertThat(table(fields + ", unstable: true")).hasSizeGreaterThan(6).isEqualTo(table(fields));
    }

    /** … → Ext^{s−2,t}(S^{2n+1}) → Ext^{s,t−1}(S^n) → Ext^{s,t}(S^{n+1}) → Ext^{s−1,t}(S^{2n+1}) → …, where the middle map is the suspension. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 7})
    void theEhpSequenceIsExact(int n) {
        int top = 34;
        Map<Bidegree, Integer> ranks = sizes(
                jobs.ask(
                                "{kind: 'induced-map', algebra: 'A', unstable: true, map: {source: 'S[%d]', target: 'S[%d]', images: {x0: 'x0'}}, maxDegree: %d}"
                                        .formatted(n + 1, n, top))
                        .get("ranks"),
                "rank");
        Map<Bidegree, Integer> low = sphere(n, top);
        Map<Bidegree, Integer> high = sphere(n + 1, top);
        Map<Bidegree, Integer> hopf = sphere(2 * n + 1, top);
        for (int s = 1; s < top; s++) {
            for (int t = 0; t <= top; t++) {
                int cokernel = high.getOrDefault(new Bidegree(s, t), 0) - ranks.getOrDefault(new Bidegree(s, t - 1), 0);
                int kernel = low.getOrDefault(new Bidegree(s + 1, t - 1), 0)
                        - ranks.getOrDefault(new Bidegree(s + 1, t - 1), 0);
                assertThat(cokernel + kernel)
                        .as("(%d, %d)", s, t)
                        .isEqualTo(hopf.getOrDefault(new Bidegree(s - 1, t - 1), 0));
            }
        }
    }

    @Test
    void aPresentationIsAQuotientOfFreeUnstableModules() {
        assertThat(table("algebra: 'A_3', unstable: true, module: {generators: {x: 2}}, maxDegree: 30"))
                .isEqualTo(Map.of(new Bidegree(0, 2), 1));
        String module =
                "algebra: 'A', unstable: true, module: {generators: {x: 1}, relations: ['Sq2 Sq1 x']}, maxDegree: 20";
        assertThat(table(module)).isEqualTo(table("algebra: 'A', unstable: true, module: 'C2[1]', maxDegree: 20"));
        assertThat(service.post("/api/v1/validate", Json.of("{" + module + "}"))
                        .expect(200)
                        .json()
                        .get("dimensions"))
                .hasSize(2);
    }

    @Test
    void stableClassesActWhereTheyAreDefined() {
        JsonNode low = jobs.ask(
                "{kind: 'products', algebra: 'A', unstable: true, module: 'S[3]', by: ['h1', 'h2'], of: ['g0_0'], maxDegree: 10}");
        assertThat(low.get("products"))
                .singleElement()
                .satisfies(product ->
                        assertThat(product.get("leftName").asString()).isEqualTo("h1"));
        assertThat(low.get("undefined")).isEqualTo(Json.of("[{left: 'g1_2', right: 'g0_0'}]"));
        String high =
                "{kind: 'products', algebra: 'A', module: 'S[20]', by: ['c0', 'h0^2'], maxStem: 37, maxFiltration: 8, engine: 'groebner'";
        assertThat(jobs.ask(high + ", unstable: true}").get("products"))
                .hasSizeGreaterThan(5)
                .hasSameSizeAs(jobs.ask(high + "}").get("products"));
    }

    @Test
    void theFlagIsPartOfTheIdentityAndOfQueries() {
        JsonNode job = jobs.run(Json.of("{algebra: 'A', unstable: true, module: 'S[5]', maxDegree: 20}"));
        assertThat(service.get("/api/v1/ext?algebra=A&module={m}&unstable=true&maxDegree=20".replace("{m}", "S%5B5%5D"))
                        .expect(200)
                        .json())
                .isEqualTo(jobs.result(job));
        JsonNode stored = service.get(job.at("/links/resolution").asString()).json();
        assertThat(jobs.run(Json.of("{algebra: " + stored.get("algebra") + ", module: " + stored.get("module")
                                + ", maxDegree: 20}"))
                        .get("resolutionId"))
                .isEqualTo(job.get("resolutionId"));
        assertThat(jobs.run(Json.of("{algebra: 'A', engine: 'groebner', module: 'S[5]', maxDegree: 20}"))
                        .get("resolutionId"))
                .isNotEqualTo(job.get("resolutionId"));
        assertThat(service.get(job.at("/links/result").asString() + "?format=chart&classes=adapted")
                        .expect(200)
                        .json()
                        .get("lines"))
                .hasSizeGreaterThan(20);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "algebra: 'A', module: 'Ceta[1]' | Sq2 is not zero on 'x0'",
                "algebra: 'A', module: 'ko' | Sq4",
                "algebra: 'A', module: 'RP(-1,inf)' | below degree 0",
                "algebra: 'A(2)' | whole Steenrod algebra",
                "algebra: 'A', engine: 'steenrod' | does not apply",
                "algebra: 'A', modules: {M: {generators: {x: 1}}}, module: 'M[1]' | can only be added",
                "algebra: 'A', kind: 'differentials' | 'differentials' does not apply",
                "algebra: 'A', kind: 'sq0' | 'sq0' does not apply",
                "algebra: 'A', kind: 'induced-map', map: {source: 'S[1]', target: 'S[2]', images: {x0: 'x0'}} | cannot raise degree"
            })
    void whatIsNotUnstableIsRefused(String fields, String cause) {
        assertThat(service.post("/api/v1/jobs", Json.of("{unstable: true, maxDegree: 9, " + fields + "}"))
                        .expect(422)
                        .detail())
                .contains(cause);
    }
}
