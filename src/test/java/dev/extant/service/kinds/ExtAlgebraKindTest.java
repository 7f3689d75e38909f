package dev.extant.service.kinds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.testing.JobClient;
import dev.extant.testing.Json;
import dev.extant.testing.RunningService;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

class ExtAlgebraKindTest {
    @RegisterExtension
    static final RunningService service = RunningService.shared();

    private static final JobClient jobs = new JobClient(service);

    private static JsonNode present(String job) {
        return jobs.ask("{kind: 'ext-algebra', " + job + "}");
    }

    private static List<String> field(JsonNode items, String name) {
        return items.valueStream().map(item -> item.required(name).asString()).toList();
    }

    /** The presentation as an algebra of a job, graded by t, with the commutators that go without saying. */
    private static ObjectNode asAlgebra(String field, JsonNode result) {
        ObjectNode algebra = JsonNodeFactory.instance.objectNode().put("field", field);
        ObjectNode letters = algebra.putObject("generators");
        ArrayNode relations = algebra.putArray("relations");
        field(result.required("relations"), "value").forEach(relations::add);
        for (JsonNode v : result.required("generators")) {
            letters.set(v.get("name").asString(), v.get("t"));
            for (JsonNode w :
                    result.required("commutative").asBoolean() ? result.get("generators") : List.<JsonNode>of()) {
                boolean odd = (v.get("s").asInt() * w.get("s").asInt()
                                        + v.get("t").asInt() * w.get("t").asInt())
                                % 2
                        == 1;
                relations.add("%s*%s %s %2$s*%1$s"
                        .formatted(v.get("name").asString(), w.get("name").asString(), odd ? "+" : "-"));
            }
        }
        return algebra;
    }

    private static JsonNode complete(JsonNode algebra, int k) {
        return jobs.ask("{kind: 'groebner-basis', maxDegree: " + k + ", algebra: " + algebra + "}");
    }

    @Test
    void a2HasThirteenGeneratorsAndFiftyFourRelations() {
        JsonNode result = present("algebra: 'A(2)', maxDegree: 80");
        assertThat(field(result.required("generators"), "name")).hasSize(13).contains("h0", "alpha", "gamma", "w2");
        assertThat(field(result.required("relations"), "value")).hasSize(54).contains("h0*h1", "h1*h2");
    }

    /** A Gröbner basis of the presentation counts its dimensions without any resolution. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            F2 | 30 | 'A'
            F2 | 24 | 'A', engine: 'groebner'
            F3 | 60 | 'A_3'
            F5 | 70 | 'E_5(1)'
            F3 | 12 | {field: 'F3', generators: {x: 1, y: 2}, relations: ['x^3', 'x*y + y*x', 'y^2']}
            Q  | 7  | {field: 'Q', generators: ['x', 'y'], relations: ['x*y*x - 2*y^3', 'x^2']}
            """)
    void thePresentationHasTheDimensionsOfExt(String field, int k, String algebra) {
        String job = "maxDegree: " + k + ", algebra: " + algebra;
        int[] dimensions = new int[k + 1];
        JobClient.groups(jobs.ask("{" + job + "}")).forEach(group -> dimensions[group.get(1)] += group.get(2));
        JsonNode result = present(job);
        assertThat(complete(asAlgebra(field, result), k)
                        .required("hilbertSeries")
                        .valueStream()
                        .mapToInt(JsonNode::asInt)
                        .toArray())
                .isEqualTo(dimensions);

        // Each relation holds for the products job, which lists no factor that is zero.
        ObjectNode products = ((ObjectNode) Json.of("{kind: 'products', of: ['g0_0'], " + job + "}"));
        field(result.required("relations"), "value").forEach(products.withArray("by")::add);
        products.withArray("by").add("g1_0");
        assertThat(field(jobs.result(jobs.run(products)).required("products"), "left"))
                .containsExactly("g1_0");
    }

    /** The quadratic dual of the quadratic dual, for skew polynomial rings with one square killed. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void koszulDualityIsAnInvolution(int seed) {
        Random random = new Random(seed);
        String field = seed % 2 == 0 ? "Q" : "F11";
        JsonNode algebra = Json.of(
                "{field: '%s', generators: ['g1_0', 'g1_1', 'g1_2'], relations: ['g1_1 g1_0 + %d g1_0 g1_1', 'g1_2 g1_0 - %d g1_0 g1_2', 'g1_2 g1_1 + %d g1_1 g1_2', 'g1_1^2']}"
                        .formatted(field, 2 + random.nextInt(7), 2 + random.nextInt(7), 2 + random.nextInt(7)));
        JsonNode dual = present("maxDegree: 5, algebra: " + algebra);
        assertThat(field(dual.required("relations"), "s")).hasSize(5).containsOnly("2");
        JsonNode again = present("maxDegree: 5, algebra: " + asAlgebra(field, dual));
        assertThat(complete(asAlgebra(field, again), 4)).isEqualTo(complete(algebra, 4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            algebra: 'A', maxDegree: 43               | d0
            algebra: 'A', module: 'Ceta', maxDegree: 30 | c0
            algebra: 'A_3', maxDegree: 44             | b0
            """)
    void aSingleProductIsThatOfTheTable(String job, String left) {
        JsonNode all = jobs.ask("{kind: 'products', by: ['" + left + "'], " + job + "}")
                .required("products");
        List<String> rights = field(all, "right");
        assertThat(rights).hasSizeGreaterThan(1);
        for (JsonNode product : all) {
            String single = "{kind: 'products', by: ['" + left + "'], of: ['"
                    + product.get("right").asString() + "'], " + job.replaceAll(", maxDegree.*", "") + "}";
            assertThat(jobs.ask(single).required("products")).containsExactly(product);
        }
    }
}
