package dev.extant.service.definitions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.testing.JobClient;
import dev.extant.testing.Json;
import dev.extant.testing.RunningService;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class OwnModulesTest {
    @RegisterExtension
    static final RunningService service = RunningService.shared();

    private static final JobClient jobs = new JobClient(service);
    private static final String NAMES =
            "modules: {Eta: {basis: {a: 0, b: 2}, actions: ['Sq2 a = b']}, Z: {generators: {u: 0}, relations: ['Sq1 u']}, C2: 'C2[1]', M_1: 'C2 ^ Eta'}";

    private static JsonNode validate(String job) {
        return service.post("/api/v1/validate", Json.of("{maxDegree: 9, " + job + "}"))
                .json();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A    | M1 + D(Eta)        | C2[1] ^ Ceta + Ceta[-2]
            A    | Z ^ Eta            | HZ ^ Ceta
            A    | Z + Z[3]           | HZ + HZ[3]
            A    | Eta ^ RP(1,inf)    | Ceta ^ RP(1,inf)
            A(1) | D(Z) ^ Joker       | D(A(1)//A(0)) ^ Joker
            A(2) | Z ^ Z + Eta        | A(2)//A(0) ^ A(2)//A(0) + Ceta
            """)
    void namesGiveTheTablesOfTheCatalogue(String algebra, String own, String known) {
        String job = "algebra: '" + algebra + "', maxDegree: 16, ";
        List<List<Integer>> expected = JobClient.groups(jobs.ask("{" + job + "module: '" + known + "'}"));
        for (String engine : List.of("steenrod", "groebner")) {
            assertThat(JobClient.groups(
                            jobs.ask("{" + job + NAMES + ", engine: '" + engine + "', module: '" + own + "'}")))
                    .isEqualTo(expected);
        }
        JsonNode canonical = validate("algebra: '" + algebra + "', " + NAMES + ", module: '" + own + "'")
                .required("module");
        assertThat(validate("algebra: '" + algebra + "', module: " + canonical).required("module"))
                .isEqualTo(canonical);
    }

    /** This form is hashed into ids. */
    @Test
    void aLargeModuleKeepsItsPartsBesideItsText() {
        assertThat(validate("algebra: 'A', " + NAMES + ", module: '(Z ^ M_1)[2] + Z'")
                        .required("module")
                        .toString())
                .isEqualTo(Json.of("""
                        {expression: '(M1 ^ (C2[1] ^ M2))[2] + M1', modules: {
                          M1: {generators: {u: 0}, relations: ['Sq(1)*u']}, M2: {basis: {a: 0, b: 2}, actions: ['Sq2*a = b']}}}""").toString());
    }

    @Test
    void sumsOverAPresentedAlgebraAvoidItsLetters() {
        String job =
                "algebra: {field: 'Q', generators: ['x0', 'x1']}, modules: {T: {basis: {a: 0, b: 1}, actions: ['x1 a = 2b']}, P: {generators: {a: 0}, relations: ['x0 a']}}, module: ";
        assertThat(validate(job + "'T[1] + S'").required("module"))
                .isEqualTo(Json.of("{basis: {m0: 0, m1: 1, m2: 2}, actions: ['x1*m1 = 2*m2']}"));
        assertThat(validate(job + "'P[1] + P'").required("module"))
                .isEqualTo(Json.of("{generators: {m0: 0, m1: 1}, relations: ['x0*m0', 'x0*m1']}"));
        assertThat(validate(job + "'T + D(T)'").required("detail").asString()).contains("Steenrod");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {M: 'N', N: 'S'}                           | /modules/M    | unknown module 'N'
            {Mine: 'S', X: 'Mime'}                     | /modules/X    | did you mean 'Mine'
            {M1: 'S', M_1: 'S'}                        | /modules/M_1  | another spelling
            {'M[1]': 'S'}                              | /modules/M[1] | mean a shift
            {'2M': 'S'}                                | /modules/2M   | cannot be a name
            {Z: {generators: {u: 0}}, X: 'D(Z)'}       | /modules/X    | infinite
            {A: 'S+S+S+S', B: 'A+A+A+A', C: 'B+B+B+B', E: 'C+C+C+C'} | /modules/E | extant.limits.nesting
            """)
    void refusalsPointAtTheEntry(String modules, String pointer, String cause) {
        JsonNode problem = validate("algebra: 'A', modules: " + modules);
        assertThat(problem.required("detail").asString()).contains(cause);
        assertThat(problem.required("pointer").asString()).isEqualTo(pointer);
    }
}
