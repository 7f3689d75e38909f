package dev.extant.service.kinds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.testing.JobClient;
import dev.extant.testing.Json;
import dev.extant.testing.Reply;
import dev.extant.testing.RunningService;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The bounds that a job may leave out. */
class BoundsTest {
    @RegisterExtension
    static final RunningService service = RunningService.shared();

    private static final int ROWS_ABOVE = 4;

    private final JobClient jobs = new JobClient(service);

    /** The rows from the chosen filtration up have the same dimensions in each stem, or with no towers are empty. */
    private void assertOnlyTowersAreCut(String request, int stem, boolean towers) {
        JsonNode table = jobs.ask("{%s, maxStem: %d}".formatted(request, stem));
        int last = table.at("/region/maxFiltration").intValue();
        assertThat(table.path("region")).isEqualTo(Json.of("{maxFiltration: %d, maxStem: %d}".formatted(last, stem)));
        List<List<Integer>> taller = JobClient.groups(
                jobs.ask("{%s, maxStem: %d, maxFiltration: %d}".formatted(request, stem, last + ROWS_ABOVE)));
        assertThat(JobClient.groups(table))
                .isEqualTo(taller.stream().filter(group -> group.get(0) <= last).toList());
        for (int s = last + 1; s <= last + ROWS_ABOVE; s++) {
            assertThat(row(taller, s)).as(request + " to " + stem).isEqualTo(towers ? row(taller, last) : Map.of());
        }
    }

    private static Map<Integer, Integer> row(List<List<Integer>> groups, int s) {
        Map<Integer, Integer> byStem = new HashMap<>();
        groups.stream().filter(group -> group.get(0) == s).forEach(group -> byStem.put(group.get(1) - s, group.get(2)));
        return byStem;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            algebra: 'A(3)', module: 'S[-9]'                               | 14 | true
            algebra: 'A', module: 'RP(-3,inf)'                             | 15 | true
            algebra: 'A', module: 'ku'                                     | 12 | true
            algebra: 'A_3', module: 'S[1]'                                 | 36 | true
            algebra: 'A_5', module: 'Cp[-3]'                               | 37 | true
            algebra: 'A(1)', module: 'S[5]'                                | 2  | true
            algebra: 'A(2)', kind: 'ext', coefficients: 'RP(3,8)'          | 9  | true
            algebra: {p: 2, profile: {p_part: [0]}}, module: 'S[-1]'       | 13 | false
            algebra: {p: 3, profile: {q_part: 0}}, module: 'Calpha'        | 40 | false
            algebra: {p: 2, profile: {truncated: true}}, module: 'C2'      | 5  | false
            """)
    void aStemAloneCutsOnlyTowers(String request, int stem, boolean towers) {
        assertOnlyTowersAreCut(request, stem, towers);
    }

    @Test
    void soItDoesForRandomModules() {
        Random random = new Random(13);
        List<String> algebras = List.of("A(1)", "A(2)", "E(2)", "A_3(1)", "E_3(1)");
        for (int round = 0; round < 10; round++) {
            String algebra = algebras.get(round % algebras.size());
            int first = random.nextInt(11) - 6;
            String module = "%s(%d,%d) ^ %s"
                    .formatted(
                            algebra.contains("_") ? "CP" : "RP",
                            first,
                            first + random.nextInt(6),
                            random.nextBoolean() ? "S[1]" : "D(Cp)");
            assertOnlyTowersAreCut("algebra: '%s', module: '%s'".formatted(algebra, module), random.nextInt(16), true);
        }
    }

    @Test
    void aPresentedAlgebraHasNoVanishingLine() {
        assertThat(service.post("/api/v1/jobs", Json.of("{algebra: {field: 2, generators: ['x']}, maxStem: 3}"))
                        .expect(422)
                        .detail())
                .contains("maxFiltration");
    }

    /** Each is asked without bounds first, so that the degrees of its generators are not yet stored. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            algebra: 'A(4)'                    | 'h1', 'h0', 'h1'           | true
            algebra: 'A(4)'                    | 'g1_3', 'g4_0', 'g1_1'     | true
            algebra: 'A(4)'                    | 'h1', 'h1', 'h0'           | false
            algebra: 'A(4)'                    | 'g0_0', 'h0', 'h1'         | false
            algebra: 'A(4)', module: 'C2[-7]'  | 'h1', 'h0', 'g0_0'         | true
            algebra: 'A(4)', module: 'C2[11]'  | 'h1', 'h0', 'h1*g0_0'      | true
            algebra: 'A(4)', module: 'Cnu[3]'  | 'h1', 'h0', 'g0_0'         | false
            algebra: 'A_7'                     | 'h0', 'h0', 'a0'           | true
            algebra: {field: 0, generators: {w: 9}, relations: ['w^3']} | 'g1_0', 'g1_0', 'g1_0' | true
            """)
    void aMasseyProductNeedsNoBounds(String definition, String classes, boolean defined) {
        String request = "kind: 'massey', " + definition + ", classes: [" + classes + "]";
        JsonNode bracket = jobs.ask("{" + request + "}");
        assertThat(bracket.path("defined").asBoolean()).isEqualTo(defined);
        assertThat(bracket).isEqualTo(jobs.ask("{" + request + ", maxDegree: 32}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'A'    | 'P^2h_1', 'P^{1} h_{2}', 'P h_1' | 'P2h1', 'Ph2', 'Ph1'
            'A(2)' | '$\\\\alpha$', 'β h₁', 'w_1'     | 'alpha', 'beta*h1', 'w1'
            """)
    void classesMayBeWrittenAsInAPaper(String algebra, String typed, String usual) {
        String request = "{kind: 'products', algebra: " + algebra + ", maxStem: 20, by: [%s]}";
        JsonNode products = jobs.ask(request.formatted(typed)).path("products");
        assertThat(products)
                .isNotEmpty()
                .isEqualTo(jobs.ask(request.formatted(usual)).path("products"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'A'                                | 'h20', 'h0', 'h1'        | extant.limits.degree
            'A'                                | 'P^2h_1^2', 'h0', 'h1'   | (P2h1)^2 or h1*P2h1
            {field: 0, generators: {v: 5000}}  | 'g1_0', 'g1_0', 'g1_1'   | g1_1 is not stored
            """)
    void aBracketThatCannotBePlacedIsRefused(String algebra, String classes, String cause) {
        Reply refusal = service.post(
                "/api/v1/jobs", Json.of("{kind: 'massey', algebra: " + algebra + ", classes: [" + classes + "]}"));
        assertThat(refusal.expect(422).detail()).contains(cause);
    }
}
