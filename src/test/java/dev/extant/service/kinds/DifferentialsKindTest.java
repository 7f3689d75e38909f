package dev.extant.service.kinds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.testing.JobClient;
import dev.extant.testing.Json;
import dev.extant.testing.RunningService;
import dev.extant.testing.Sums;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class DifferentialsKindTest {
    @RegisterExtension
    static final RunningService service = RunningService.shared();

    private final JobClient jobs = new JobClient(service);

    private JsonNode page(String fields) {
        return jobs.ask("{kind: 'differentials', algebra: 'A', " + fields + "}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {"C2 | S | x0 | 1", "S[1] | C2 | x0 | x1", "Ceta | S | x0 | 1", "S[4] | Cnu | x0 | x1"})
    void itCommutesWithTheMapsOfCofibreSequences(String source, String target, String cell, String image) {
        Map<String, Set<String>> map = Sums.map(
                jobs.ask(
                                "{kind: 'induced-map', algebra: 'A', map: {source: '%s', target: '%s', images: {%s: '%s'}}, maxDegree: 51}"
                                        .formatted(source, target, cell, image))
                        .get("values"),
                "of");
        Map<String, Set<String>> onSource =
                Sums.map(page("module: '" + source + "', maxDegree: 50").get("differentials"), "of");
        JsonNode ofTarget = jobs.run(Json.of("{algebra: 'A', module: '" + target + "', maxDegree: 50}"));
        Map<String, Set<String>> onTarget =
                Sums.map(page("module: '" + target + "', maxDegree: 50").get("differentials"), "of");
        List<Set<String>> values = new ArrayList<>();
        for (JsonNode generator : jobs.items(
                "/api/v1/resolutions/" + ofTarget.get("resolutionId").asString() + "/generators?maxDegree=50")) {
            Set<String> x = Set.of(generator.get("name").asString());
            values.add(Sums.apply(map, Sums.apply(onTarget, x)));
            assertThat(Sums.apply(onSource, Sums.apply(map, x))).as("%s", x).isEqualTo(values.get(values.size() - 1));
        }
        assertThat(values).anyMatch(value -> !value.isEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"S", "Joker", "A//A(2)", "RP(1,inf)", "C2[-3]"})
    void bothEnginesGiveOnePage(String module) {
        JsonNode tuned = page("module: '" + module + "', engine: 'steenrod', maxDegree: 30");
        JsonNode general = page("module: '" + module + "', engine: 'groebner', maxDegree: 30");
        assertThat(tuned.get("ranks")).isNotEmpty();
        assertThat(general.get("unique")).isEqualTo(tuned.get("unique"));
        if (tuned.get("unique").asBoolean()) {
            assertThat(general.get("groups")).isEqualTo(tuned.get("groups"));
        }
    }

    @Test
    void theEdgesAreExact() {
        JsonNode page = page("maxStem: 14, maxFiltration: 3");
        assertThat(JobClient.groups(page)).contains(List.of(2, 16, 1)).doesNotContain(List.of(3, 17, 1));
        assertThat(page.get("differentials")).isEmpty();
        assertThat(page.at("/incoming/0/of").asString()).isEqualTo("g1_4");
    }

    @Test
    void aChoiceIsReported() {
        JsonNode page = page("module: 'S + S[1]', maxDegree: 10");
        assertThat(page.get("unique").asBoolean()).isFalse();
        assertThat(page.get("note").asString()).contains("dimension 1");
    }

    @Test
    void aModuleOfNoSpectrumFails() {
        JsonNode job = service.post(
                        "/api/v1/jobs",
                        Json.of(
                                "{kind: 'differentials', algebra: 'A', module: {basis: {x: 0, y: 16}, actions: ['Sq16 x = y']}, maxDegree: 5}"),
                        "Prefer",
                        "wait=60")
                .json();
        assertThat(job.at("/error/status").asInt()).isEqualTo(422);
        assertThat(job.at("/error/detail").asString()).contains("No spectrum", "degree 17");
    }

    @ParameterizedTest
    @ValueSource(strings = {"A_3", "A(2)"})
    void otherAlgebrasAreRefused(String algebra) {
        assertThat(service.post(
                                "/api/v1/jobs",
                                Json.of("{kind: 'differentials', algebra: '" + algebra + "', maxDegree: 5}"))
                        .expect(422)
                        .detail())
                .contains(algebra);
    }

    @Test
    void tablesGiveE3AndChartsEitherPage() {
        JsonNode job = jobs.run(Json.of("{kind: 'differentials', algebra: 'A', maxStem: 33, maxFiltration: 12}"));
        String path = job.at("/links/result").asString();
        assertThat(service.get(path + "?format=csv").expect(200).text())
                .doesNotContain("\n1,16,15,")
                .contains("\n2,16,14,1");
        assertThat(service.get(path + "?format=csv&page=2").expect(200).text()).contains("\n1,16,15,1");
        assertThat(service.get(path + "?page=2").expect(400).detail()).contains("E3");
        JsonNode second = service.get(path + "?format=chart").expect(200).json();
        assertThat(second.at("/differentials/0/from").asString()).isEqualTo("g1_4");
        for (String classes : List.of("generators", "adapted")) {
            JsonNode third = service.get(path + "?format=chart&page=3&classes=" + classes)
                    .expect(200)
                    .json();
            assertThat(third.get("differentials")).isEmpty();
            assertThat(third.get("dots"))
                    .hasSize(JobClient.groups(jobs.result(job)).stream()
                            .mapToInt(group -> group.get(2))
                            .sum());
            Map<String, Set<String>> d2 = Sums.map(jobs.result(job).get("differentials"), "of");
            assertThat(third.get("dots"))
                    .allMatch(dot ->
                            Sums.apply(d2, Sums.of(dot.get("value").asString())).isEmpty());
        }
        for (String format : List.of("svg", "tikz", "spectralsequences", "seqsee")) {
            assertThat(service.get(path + "?format=" + format).expect(200).text())
                    .containsAnyOf("#0a8fa8", "cyan");
        }
    }
}
