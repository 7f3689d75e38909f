package dev.extant.service.queries;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.testing.JobClient;
import dev.extant.testing.Json;
import dev.extant.testing.RunningService;
import dev.extant.testing.Sums;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class AdaptedChartsTest {
    @RegisterExtension
    static final RunningService service = RunningService.with();

    private final JobClient jobs = new JobClient(service);

    private JsonNode chart(String request) {
        return service.get(jobs.run(Json.of(request)).at("/links/result").asString() + "?format=chart&classes=adapted")
                .expect(200)
                .json();
    }

    private static Map<String, String> values(JsonNode chart) {
        return chart.get("dots")
                .valueStream()
                .collect(Collectors.toMap(
                        dot -> dot.get("label").asString(),
                        dot -> dot.get("value").asString()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "algebra: 'A', maxDegree: 50",
                "algebra: 'A', module: 'Joker[-3]', maxDegree: 24",
                "algebra: 'A(2)', maxDegree: 44",
                "algebra: 'A_3', maxDegree: 70",
                "algebra: {field: 'Q', generators: ['x', 'y'], relations: ['x*y - 2*y*x', 'x^3']}, maxDegree: 7"
            })
    void everyLabelIsItsClass(String fields) {
        Map<String, String> values = values(chart("{" + fields + "}"));
        String all = values.keySet().stream().map(label -> "'" + label + "'").collect(Collectors.joining(", "));
        JsonNode products = jobs.ask("{kind: 'products', by: ['1'], of: [" + all + "], " + fields + "}");
        assertThat(products.get("products")
                        .valueStream()
                        .map(product -> product.get("value").asString()))
                .containsExactlyElementsOf(values.values());
    }

    @Test
    void linesAreTheProducts() {
        JsonNode chart = chart("{algebra: 'A', module: 'C2', maxDegree: 60}");
        Map<String, Set<String>> dots = Sums.map(chart.get("dots"), "id");
        for (String h : List.of("g1_0", "g1_1", "g1_2")) {
            Map<String, Set<String>> times = Sums.map(
                    jobs.ask("{kind: 'products', algebra: 'A', module: 'C2', by: ['" + h + "'], maxDegree: 60}")
                            .get("products"),
                    "right");
            dots.forEach((id, value) -> assertThat(Sums.apply(
                            dots,
                            chart.get("lines")
                                    .valueStream()
                                    .filter(line -> line.get("from").asString().equals(id)
                                            && line.get("by").asString().equals(h))
                                    .map(line -> line.get("to").asString())
                                    .toList()))
                    .isEqualTo(Sums.apply(times, value)));
        }
    }

    @Test
    void aNameKeepsItsMeaning() {
        Map<String, String> low = values(chart("{algebra: 'A', module: 'Ceta', maxDegree: 55}"));
        Map<String, String> high = values(chart("{algebra: 'A', module: 'Ceta', maxDegree: 70}"));
        assertThat(low)
                .containsKey("x_{0,0}")
                .allSatisfy((label, value) ->
                        assertThat(high.getOrDefault(label, value)).isEqualTo(value));
    }

    @Test
    void usualClassesHaveTheirNames() {
        assertThat(values(chart("{algebra: 'A', maxDegree: 66}")))
                .containsKeys("1", "h0*h3^2", "f0", "n", "e1", "d0^2", "g^2", "h5^2");
    }

    @Test
    void whatHasNoSuchBasisIsRefused() {
        JsonNode job = jobs.run(Json.of("{kind: 'ext', algebra: 'A', coefficients: 'C2', maxDegree: 8}"));
        assertThat(service.get(job.at("/links/result").asString() + "?format=svg&classes=adapted")
                        .expect(400)
                        .detail())
                .contains("dimensions alone");
        assertThat(service.get(job.at("/links/result").asString() + "?format=svg&page=3")
                        .expect(400)
                        .detail())
                .contains("differentials");
    }
}
