package dev.extant.service.definitions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.testing.Json;
import dev.extant.testing.RunningService;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SurprisesTest {
    @RegisterExtension
    static final RunningService service = RunningService.shared();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            maxDegree: 3, algebra: 'A', module: 'ko'                                          |
            maxDegree: 3, algebra: 'A(1)', module: 'ko'                                       | restricted
            maxDegree: 3, algebra: {p: 2, profile: {p_part: [2, 1]}}                          | 'truncated'
            maxDegree: 3, algebra: {p: 2, profile: {p_part: [2, 1], truncated: false}}        |
            maxDegree: 3, algebra: {p: 3, profile: {p_part: [1], truncated: true}}            | every Q_k
            maxDegree: 3, algebra: {p: 2, profile: {q_part: 3}}                               | means nothing
            maxDegree: 3, algebra: 'A', module: {generators: ['u']}                           | degree 1
            maxDegree: 3, algebra: 'A(0)', kind: 'ext', coefficients: {generators: ['u']}     | 'coefficients'
            maxDegree: 3, algebra: {field: 0, generators: ['x', 'y'], relations: ['xx', 'xy']} | do not commute
            maxDegree: 3, algebra: {field: 0, generators: ['x', 'y'], relations: ['xy + yx']} |
            maxDegree: 3, algebra: {field: 0, generators: ['x', 'y'], relations: ['xx'], commutative: false} |
            maxStem: 20, algebra: 'A'                                                         | 'maxFiltration' 12
            maxStem: 20, maxFiltration: 3, algebra: 'A'                                       |
            """)
    void validationWarnsOfADefaultThatMaySurprise(String request, String warning) {
        assertThat(Json.texts(service.post("/api/v1/validate", Json.of("{" + request + "}"))
                        .expect(200)
                        .json()
                        .required("warnings")))
                .hasSize(warning == null ? 0 : 1)
                .allMatch(text -> text.contains(warning));
    }
}
