package dev.extant.service.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.testing.Json;
import dev.extant.testing.Reply;
import dev.extant.testing.RunningService;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class ExtRsTest {
    @RegisterExtension
    static final RunningService service = RunningService.shared();

    private static final String POINT = "gens: {a: 0}, actions: [], ";

    private static Reply upload(String keys) {
        return service.post("/api/v1/imports", Json.of("{type: 'finite dimensional module', " + keys + "}"));
    }

    private static JsonNode export(String algebra, String module) {
        return service.post("/api/v1/exports", Json.of("{algebra: " + algebra + ", module: " + module + "}"))
                .expect(200)
                .json();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            p: 2, algebra: ['adem', 'milnor'], generic: false                   | A      |
            p: 2, algebra: 'Milnor'                                             | A      |
            p: 2, algebra: 'A(1)'                                               | A(1)   |
            p: 2, algebra: ['milnor', 'E(1)']                                   | E(1)   |
            p: 3, algebra: 'A(1)', generic: true                                | A_3(1) |
            p: 2, algebra: {profile: {p_part: [2, 1], truncated: true}}         | A(1)   |
            p: 2, algebra: {p: 2, profile: {p_part: [1], truncated: true}}      | A(0)   |
            p: 2, algebra: {p_part: [1, 1], truncated: true}                    | E(1)   |
            p: 2, algebra: 'A(1)', profile: {p_part: [2, 1], truncated: true}   | A(1)   |
            p: 2, algebra: ['adem'], profile: {p_part: [1], truncated: true}    | A(0)   | would ignore
            p: 2, generic: true                                                 | A      | 'generic'
            p: 2, profile: {p_part: []}                                         | A      | 'truncated'
            """)
    void theAlgebraIsReadWhereverTheFileNamesIt(String keys, String algebra, String warning) {
        JsonNode imported = upload(POINT + keys).expect(200).json();
        assertThat(imported.path("algebra").asString()).isEqualTo(algebra);
        assertThat(Json.texts(imported.path("warnings")))
                .hasSize(warning == null ? 0 : 1)
                .allMatch(text -> text.contains(warning));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            p: 2, algebra: 'A(2)', profile: {p_part: [2, 1], truncated: true} | /algebra          | two algebras: A(1)
            p: 2, algebra: ['A(1)', 'A']                                      | /algebra/1        | two algebras
            p: 2, algebra: 'A_3'                                              | /algebra          | 'p' is 2
            p: 3, algebra: {p: 2}                                             | /algebra          | 'p' is 3
            p: 2, algebra: ['milnor', 'tmf']                                  | /algebra/1        | Unknown algebra
            p: 2, algebra: {truncate: true}                                   | /algebra/truncate | 'truncated'
            p: 2, algebra: {profile: {p_part: [2], truncated: true}}          | /algebra/profile  | sub-Hopf
            p: 2, algebra: 1                                                  | /algebra          | list of bases
            p: 2, profile: 'A(1)'                                             | /profile          | object
            p: 4                                                              | /p                | not a prime
            p: 2, generic: 'no'                                               | /generic          | true or false
            """)
    void noOtherAlgebraIsIgnored(String keys, String pointer, String cause) {
        Reply refusal = upload(POINT + keys).expect(422);
        assertThat(refusal.detail()).contains(cause);
        assertThat(refusal.json().path("pointer").asString()).isEqualTo(pointer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            2 | E(1) | 3 | actions: ['P^0_2 a = c']                                                 | Q1*a = c
            2 | E(1) | 3 | actions: ['P^1_2 a = c']                                                 | Q1*a = c
            2 | A    | 2 | actions: ['P^1_1 a = c']                                                 | Sq2*a = c
            2 | A    | 4 | adem_actions: [{op: [4], input: 'a', output: [{gen: 'c', coeff: 1}]}]    | Sq4*a = c
            2 | E(1) | 3 | milnor_actions: [{op: [0, 1], input: 'a', output: [{gen: 'c', coeff: 1}]}] | Q1*a = c
            3 | A    | 4 | adem_actions: [{op: [0, 1, 0], input: 'a', output: [{gen: 'c', coeff: 2}]}] | P1*a = 2*c
            3 | A    | 1 | adem_actions: [{op: [1], input: 'a', output: [{gen: 'c', coeff: 1}]}]    | b*a = c
            3 | E(1) | 5 | milnor_actions: [{op: [[1], []], input: 'a', output: [{gen: 'c', coeff: 1}]}] | Q1*a = c
            """)
    void actionsAreReadInEveryFormThatExtRsWrote(int p, String algebra, int top, String actions, String expected) {
        Reply imported = upload("p: %d, algebra: '%s', gens: {a: 0, c: %d}, %s".formatted(p, algebra, top, actions));
        assertThat(Json.texts(imported.expect(200).json().at("/module/actions")))
                .containsExactly(expected);
    }

    @Test
    void twoListsOfActionsMustAgree() {
        assertThat(upload("p: 2, gens: {a: 0, c: 1}, actions: ['Sq1 a = c'], adem_actions: []")
                        .detail())
                .contains("different modules");
    }

    /** P^s_t sends x^n to x^(n + 2^s (2^t − 1)) if bit s of n is set, and else to zero. */
    @ParameterizedTest
    @CsvSource({"'1, 2, 1'", "'2, 2, 1'", "'1, 1, 1'", "'2, 3, 2, 1'"})
    void overAProfileAnExportListsEveryFactor(String heights) {
        String algebra = "{p: 2, profile: {p_part: [" + heights + "], truncated: true}}";
        JsonNode profile = Json.of("[" + heights + "]");
        List<String> expected = new ArrayList<>();
        for (int t = 1; t <= profile.size(); t++) {
            for (int r = 1; r < 1 << profile.get(t - 1).asInt(); r *= 2) {
                String letter = t == 1 ? "Sq" + r : "P(" + "0, ".repeat(t - 1) + r + ")";
                int rise = r * ((1 << t) - 1);
                for (int n = 1; n + rise <= 20; n++) {
                    if ((n & r) != 0) {
                        expected.add(letter + " x" + (n - 1) + " = x" + (n - 1 + rise));
                    }
                }
            }
        }
        JsonNode file = export(algebra, "'RP(1,20)'");
        assertThat(Json.texts(file.path("actions"))).containsExactlyInAnyOrderElementsOf(expected);
        assertThat(service.post("/api/v1/imports", file).expect(200).json().at("/algebra"))
                .isEqualTo(service.post("/api/v1/validate", Json.of("{maxDegree: 0, algebra: " + algebra + "}"))
                        .json()
                        .path("algebra"));
    }

    @Test
    void atAnOddPrimeItListsTheDerivedPrimitives() {
        String algebra = "{p: 3, profile: {p_part: [1], q_part: 7, truncated: true}}";
        String module = "{basis: {u: 0, v: 1, w: 5}, actions: ['b u = v', 'P1 v = w']}";
        assertThat(Json.texts(export(algebra, module).path("actions")))
                .containsExactly("b u = v", "P1 v = w", "Q_1 u = w");
        assertThat(Json.texts(export("'A_3(1)'", module).path("actions"))).containsExactly("b u = v", "P1 v = w");
    }

    @Test
    void aTruncatedProfileIsNeverWrittenEmpty() {
        JsonNode file = export("'E_3(1)'", "'Cp'");
        assertThat(file.path("profile")).isEqualTo(Json.of("{p_part: [0], q_part: 3, truncated: true}"));
        assertThat(service.post("/api/v1/imports", file).json().path("algebra").asString())
                .isEqualTo("E_3(1)");
    }
}
