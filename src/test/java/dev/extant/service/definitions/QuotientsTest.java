package dev.extant.service.definitions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.testing.JobClient;
import dev.extant.testing.RunningService;
import java.util.List;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuotientsTest {
    @RegisterExtension
    static final RunningService service = RunningService.shared();

    private static List<List<Integer>> ext(String algebra, String module) {
        return JobClient.groups(
                new JobClient(service).ask("{algebra: '%s', module: '%s', maxDegree: 27}".formatted(algebra, module)));
    }

    /** Ext over B of B//C ⊗ M is Ext over C of M. Alone the quotient is a presentation; in a product it is listed. */
    @ParameterizedTest
    @CsvSource({
        "A(2), A(1), Joker",
        "A(2), E(2), C2",
        "A(2), A(0), Ceta",
        "A(3), A(2), 'RP(1,inf)'",
        "E(3), E(1), 'RP(1,4)'",
        "A_3(1), E_3(1), Cp",
        "A_3(2), A_3(1), Calpha",
        "A_5(1), A_5(0), Cp[1]"
    })
    void aQuotientChangesRings(String algebra, String subalgebra, String module) {
        String quotient = algebra + "//" + subalgebra;
        assertThat(ext(algebra, quotient + "[1]")).isEqualTo(ext(subalgebra, "S[1]"));
        assertThat(ext(algebra, quotient + " ^ " + module)).isEqualTo(ext(subalgebra, module));
    }
}
