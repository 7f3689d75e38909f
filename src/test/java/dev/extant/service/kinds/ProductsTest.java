package dev.extant.service.kinds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.math.linear.Field;
import dev.extant.math.linear.rows.Arithmetic;
import dev.extant.math.linear.rows.Echelon;
import dev.extant.math.linear.rows.Row;
import dev.extant.service.definitions.Definitions;
import dev.extant.testing.JobClient;
import dev.extant.testing.Json;
import dev.extant.testing.Reply;
import dev.extant.testing.RunningService;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

class ProductsTest {
    @RegisterExtension
    static final RunningService service = RunningService.shared();

    private static final JobClient jobs = new JobClient(service);

    /** Values by left and right factor. */
    private static Map<List<String>, String> products(String request) {
        return jobs.ask("{kind: 'products', " + request + "}")
                .path("products")
                .valueStream()
                .collect(Collectors.toMap(
                        entry -> List.of(
                                entry.path("left").asString(),
                                entry.path("right").asString()),
                        entry -> entry.path("value").asString()));
    }

    /** A class of the field, as its product with 1. */
    private static String value(String request, String expression) {
        return products(request + ", by: ['" + expression + "']").entrySet().stream()
                .filter(entry -> entry.getKey().get(1).equals("g0_0"))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("0");
    }

    @ParameterizedTest
    @CsvSource({"steenrod", "groebner"})
    void relationsInTheSphereThatNeedChainMaps(String engine) {
        String sphere = "algebra: 'A', maxDegree: 43, engine: '" + engine + "'";
        for (List<String> relation : List.of(
                List.of("d0*g", "e0^2"),
                List.of("c0^2", "h1^2*d0"),
                List.of("h1^3", "h0^2 h2"),
                List.of("h2*d0", "h0*e0"))) {
            assertThat(value(sphere, relation.get(0))).isNotEqualTo("0").isEqualTo(value(sphere, relation.get(1)));
        }
        assertThat(value(sphere, "h0*c0")).isEqualTo("0");
    }

    /** Over a module each class is lifted, and over the field the left factor alone, with the sign of commutativity. */
    @ParameterizedTest
    @CsvSource({
        "A, steenrod, 36, c0",
        "A, groebner, 36, d0",
        "A_3, steenrod, 70, b0",
        "A_3, steenrod, 70, g2_1",
        "A_3, groebner, 60, g2_1",
        "A_3, steenrod, 70, h0*b0",
        "A_5(1), steenrod, 120, g3_1",
        "E_3(2), steenrod, 50, a0*a1"
    })
    void liftingEitherFactorGivesTheSameProducts(String algebra, String engine, int k, String by) {
        String request =
                "algebra: '" + algebra + "', engine: '" + engine + "', maxDegree: " + k + ", by: ['" + by + "']";
        assertThat(products(request))
                .hasSizeGreaterThan(2)
                .isEqualTo(products(request + ", module: {basis: {lifted: 0}}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            algebra: 'A', module: 'RP(-1,inf)', maxDegree: 26                            | h1 | h1
            algebra: 'A', module: 'A//A(1) + C2', maxStem: 14, maxFiltration: 9          | h0 | h0
            algebra: 'A', module: 'A//A(2)', maxDegree: 40                               | h0 | h2
            algebra: 'A_3', module: 'Calpha', maxDegree: 60, engine: 'groebner'          | a0 | a0
            algebra: {field: 'Q', generators: ['x', 'y', 'z'], relations: ['xy - 2yx', 'xz + 3zx', 'yz - 1/2zy', 'x^2']}, maxDegree: 6 | g1_0 | g1_1
            algebra: {field: 'F7', generators: ['x', 'y'], relations: ['xx', 'xy', 'yx', 'yy']}, module: {generators: {a: 2}, relations: ['x a']}, maxDegree: 8 | g1_1 | g1_0
            """)
    void theActionIsAssociativeAndChainMapsAgreeWithDifferentials(String request, String a, String b) {
        Map<String, String> byA = byRight(products(request + ", by: ['" + a + "']"));
        Map<String, String> byB = byRight(products(request + ", by: ['" + b + "']"));
        Map<String, String> byBoth = byRight(products(request + ", by: ['" + a + "*" + b + "']"));
        JsonNode algebra = Json.of("{" + request + "}").path("algebra");
        Field field = service.bean(Definitions.class).read(algebra, null).field();
        Map<String, Map<String, BigFraction>> composed = new HashMap<>();
        byB.forEach((x, middle) -> {
            Map<String, BigFraction> sum = new HashMap<>();
            terms(middle, field)
                    .forEach((y, c) -> terms(byA.getOrDefault(y, "0"), field)
                            .forEach((z, d) -> sum.put(
                                    z, field.reduce(c.multiply(d).add(sum.getOrDefault(z, BigFraction.ZERO))))));
            sum.values().removeIf(c -> c.signum() == 0);
            if (!sum.isEmpty()) {
                composed.put(x, sum);
            }
        });
        assertThat(composed)
                .isNotEmpty()
                .isEqualTo(byBoth.entrySet().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, entry -> terms(entry.getValue(), field))));
    }

    private static Map<String, String> byRight(Map<List<String>, String> products) {
        return products.entrySet().stream()
                .collect(Collectors.toMap(entry -> entry.getKey().get(1), Map.Entry::getValue));
    }

    private static Map<String, BigFraction> terms(String sum, Field field) {
        return Pattern.compile("(-?) ?(?:([\\d/]+)\\*)?(g\\d+_\\d+)")
                .matcher(sum)
                .results()
                .collect(Collectors.toMap(
                        term -> term.group(3),
                        term -> field.reduce(BigFraction.parse(term.group(1) + Objects.toString(term.group(2), "1")))));
    }

    @ParameterizedTest
    @CsvSource({"A, C2, 34, c0", "A(2), Ceta, 44, g", "A, Joker, 30, h1", "A_3, Cp, 60, b0"})
    void theEnginesAgreeOnRanks(String algebra, String module, int k, String by) {
        String request = "algebra: '" + algebra + "', module: '" + module + "', maxDegree: " + k + ", engine: ";
        assertThat(ranks(request + "'steenrod'", by)).isNotEmpty().isEqualTo(ranks(request + "'groebner'", by));
    }

    private static Map<String, Integer> ranks(String request, String by) {
        JsonNode job = jobs.run(Json.of("{" + request + "}"));
        Map<String, String> places = jobs
                .items(job.at("/links/resolution").asString() + "/generators?maxDegree=" + job.at("/region/maxDegree"))
                .stream()
                .collect(Collectors.toMap(g -> g.path("name").asString(), g -> g.path("s") + "," + g.path("t")));
        Field field = service.bean(Definitions.class)
                .read(Json.of("{" + request + "}").path("algebra"), null)
                .field();
        Arithmetic arithmetic = Arithmetic.over(field);
        Map<String, Echelon> images = new HashMap<>();
        byRight(products(request + ", by: ['" + by + "']")).forEach((x, value) -> {
            Map<String, BigFraction> terms = terms(value, field);
            Row[] units = terms.keySet().stream()
                    .map(name -> arithmetic.unit(Long.parseLong(name.substring(name.indexOf('_') + 1))))
                    .toArray(Row[]::new);
            images.computeIfAbsent(places.get(x), place -> new Echelon(arithmetic))
                    .add(arithmetic.combine(
                            arithmetic.zero(),
                            arithmetic.scalars(terms.values().toArray(BigFraction[]::new)),
                            units,
                            null));
        });
        return images.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().rank()));
    }

    /** The dual of ⟨x, y⟩/(r) is ⟨a, b⟩ modulo the quadrics orthogonal to r; a·b pairs with the word x·y. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'y*x - x*y'               | g1_0*g1_1 + g1_1*g1_0   | g1_0^2
            'y*x - 3*x*y'             | g1_0*g1_1 + 3*g1_1*g1_0 | g1_1^2
            'x^2', 'y^2', 'x*y + y*x' | g1_0*g1_1 - g1_1*g1_0   | [g1_0^2, g1_1]
            """)
    void koszulDuals(String relations, String first, String second) {
        String request = "algebra: {field: 'Q', generators: ['x', 'y'], relations: [" + relations + "]}, maxDegree: 5";
        assertThat(List.of(value(request, first), value(request, second))).containsOnly("0");
        assertThat(value(request, "g1_0*g1_1")).isNotEqualTo("0");
    }

    @ParameterizedTest
    @CsvSource({"steenrod", "groebner"})
    void aStoredChainMapExtendsToWhatAFreshOneGives(String engine) {
        String request = "algebra: 'A(2)', engine: '" + engine + "', by: ['d0'], ";
        JsonNode first = jobs.run(Json.of("{kind: 'products', " + request + "maxStem: 30, maxFiltration: 9}"));
        assertThat(service.bean(JdbcClient.class)
                        .sql("SELECT count(*) FROM chain_maps WHERE source_id = CAST(? AS uuid)")
                        .param(first.path("resolutionId").asString())
                        .query(Long.class)
                        .single())
                .isPositive();
        products(request + "maxDegree: 33");
        assertThat(products(request + "maxDegree: 52"))
                .isEqualTo(products(request + "maxDegree: 52, module: {basis: {fresh: 0}}"));
        service.post("/api/v1/jobs", Json.of("{kind: 'products', " + request + "maxDegree: 52}"))
                .expect(200);
    }

    @ParameterizedTest
    @CsvSource({"A, 30, h0^2*h3", "A_3, 40, h0*b0"})
    void eachLabelIsItsGenerator(String algebra, int k, String expected) {
        String request = "algebra: '" + algebra + "', maxDegree: " + k;
        JsonNode names = jobs.ask("{kind: 'products', " + request + "}").path("names");
        assertThat(Json.texts(names)).anyMatch(label -> label.endsWith(expected));
        String by = Json.texts(names).stream().collect(Collectors.joining("', '", ", by: ['", "']"));
        assertThat(products(request + by).keySet().stream()
                        .map(pair -> pair.get(0))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(names.propertyNames());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            algebra: 'A', maxDegree: 30                      | 'h0', 'h1', 'h0'        | h1^2    | 0
            algebra: 'A', maxDegree: 30, engine: 'groebner'  | 'h1', 'h0', 'h1'        | h0*h2   | 0
            algebra: 'A', maxDegree: 30                      | 'h1', 'h2', 'h0*h2'     | c0      | 0
            algebra: 'A', maxDegree: 30                      | 'h1', 'h0', 'h0^3*h3'   | Ph1     | 0
            algebra: 'A', maxDegree: 30, engine: 'groebner'  | 'h3', 'h0^4', 'h1'      | Ph1     | 0
            algebra: 'A', maxDegree: 30                      | 'h0^2', 'h1', 'h2^2'    | 0       | 0
            algebra: 'A', maxDegree: 30                      | 'h0', 'h1', 'h0^2*h2'   | 0       | 0
            algebra: 'A', maxDegree: 30                      | 'h0^2', 'h1', 'h0'      | 0       | 0
            algebra: 'A', maxDegree: 30                      | 'h0', 'h0*h3^2*h0', 'h0'| 0       | 1
            algebra: 'A_3', maxDegree: 30                    | 'h0', 'h0', 'h0'        | b0      | 0
            algebra: {field: 'Q', generators: ['x'], relations: ['x^3']}, maxDegree: 9 | 'g1_0', 'g1_0', 'g1_0' | g2_0 | 0
            algebra: {field: 'F2', generators: {x: 1, y: 2}, relations: ['x^3', 'y^2', 'x*y']}, maxDegree: 9 | 'g1_0', 'g1_0', 'g1_0' | | 1
            """)
    void masseyProducts(String request, String classes, String expected, int indeterminacy) {
        JsonNode bracket = jobs.ask("{kind: 'massey', " + request + ", classes: [" + classes + "]}");
        assertThat(bracket.path("defined").asBoolean()).as(bracket.toString()).isTrue();
        assertThat(bracket.path("indeterminacy")).hasSize(indeterminacy);
        String value = bracket.path("value").asString().replace("-", "");
        if (expected == null) {
            assertThat(value).isNotEqualTo("0");
        } else {
            assertThat(value).isEqualTo(expected.equals("0") ? "0" : value(request, expected));
        }
    }

    /** With u = x + y and v = x − y this is K⟨u, v⟩/(u³, v²): the dual of u is a sum, whose terms have non-zero squares. */
    @Test
    void aBracketMayBeDefinedForASumAndNotForItsTerms() {
        String request =
                "{kind: 'massey', algebra: {field: 'Q', generators: ['x', 'y'], relations: ['(x + y)^3', '(x - y)^2']}, maxDegree: 4, classes: ";
        assertThat(jobs.ask(request + "['g1_0', 'g1_0', 'g1_0']}")
                        .path("reason")
                        .asString())
                .contains("g1_0 and g1_0", "not 0");
        assertThat(jobs.ask(request + "['g1_0 + g1_1', 'g1_0 + g1_1', 'g1_0 + g1_1']}")
                        .path("value")
                        .asString())
                .contains("g2_1");
    }

    /** On the Moore spectrum, ⟨h1, h0, 1⟩ is h1 on the top cell. */
    @ParameterizedTest
    @CsvSource({"steenrod", "groebner"})
    void aBracketInAModule(String engine) {
        JsonNode bracket = jobs.ask("{kind: 'massey', algebra: 'A', module: 'C2', maxDegree: 9, engine: '" + engine
                + "', classes: ['h1', 'h0', 'g0_0']}");
        assertThat(List.of(
                        bracket.path("s").asInt(),
                        bracket.path("t").asInt(),
                        bracket.path("value").asString()))
                .containsExactly(1, 3, "g1_1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            kind: 'products', by: ['h9']                 | outside the job's bounds
            kind: 'products', by: ['g1_77']              | no class g1_77
            kind: 'products', by: ['h0 + h1']            | different degrees
            kind: 'products', by: ['h0 + c0']            | different filtrations
            kind: 'products', by: ['zeta']               | unknown name
            kind: 'massey', classes: ['h0', 'h1']        | three
            kind: 'massey', classes: ['h3', 'h2', 'h3']  | The bracket lies at
            kind: 'massey', module: 'C2', classes: ['h1', 'h0', 'h1'] | class of the module
            kind: 'ext', coefficients: 'RP(1,inf)'       | finite module
            by: ['h0']                                   | Unknown field 'by'
            """)
    void aClassThatCannotBeUsedIsNeverTakenForZero(String request, String cause) {
        Reply reply = service.post(
                "/api/v1/jobs", Json.of("{algebra: 'A', maxDegree: 15, " + request + "}"), "Prefer", "wait=60");
        assertThat(
                        reply.status() == 422
                                ? reply.detail()
                                : reply.json().at("/error/detail").asString())
                .contains(cause);
    }
}
