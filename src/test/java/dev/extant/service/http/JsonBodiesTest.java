package dev.extant.service.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.extant.service.problem.Limits;
import dev.extant.service.problem.Problem;
import java.nio.charset.Charset;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonBodiesTest {
    private static final String JOB =
            "{\"algebra\": {\"generators\": {\"ξ\": 1}, \"relations\": [\"ξ^2\"]}, \"k\": -3.0}";
    private static final JsonBodies BODIES = new JsonBodies(Limits.of(Map.of("nesting", "10")));

    private static Problem refusal(String body) {
        return catchThrowableOfType(Problem.class, () -> BODIES.parse(body.getBytes(UTF_8)));
    }

    private static void assertPlain(Problem problem) {
        assertThat(problem.body().getStatus()).isEqualTo(400);
        assertThat(problem.getMessage()).doesNotContain("Exception", "java.", "Feature", "Source", "`");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void readsEveryUnicodeEncodingWithOrWithoutAMark(String encoding) {
        for (String text : new String[] {JOB, "\uFEFF" + JOB}) {
            assertThat(BODIES.parse(text.getBytes(Charset.forName(encoding)))
                            .at("/algebra/relations/0")
                            .stringValue())
                    .isEqualTo("ξ^2");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"a\": 1, ", "{\"a\": [1}", "{a: 1}", "{'a': 1}", "{\"a\": NaN}", "{\"a\": +1}", "{\"a\": 01}",
                "{\"a\": 1,,}", "{} {}", "{} x", "{}]", "/* note {}", "algebra=A", "{\"a\": \"\\q\"}"
            })
    void callsBrokenJsonInvalidAndGivesItsPlace(String body) {
        Problem problem = refusal(body);
        assertPlain(problem);
        assertThat(problem).hasMessageContaining("invalid JSON at line 1, column ");
    }

    @Test
    void allowsCommentsAndLastCommas() {
        String typed = "# mine\n{\"a\": [1, /* 2, */ 3,], // \"b\": 4\n \"c\": \"A//A(1)\",}";
        assertThat(BODIES.parse(typed.getBytes(UTF_8))).hasToString("{\"a\":[1,3],\"c\":\"A//A(1)\"}");
    }

    @Test
    void explainsABackslashOfTex() {
        assertThat(refusal("[\"\\left(x\"]")).hasMessageContaining("backslash of TeX twice");
    }

    @Test
    void countsLines() {
        assertThat(refusal("{\n\"a\": 1\n\"b\": 2}"))
                .hasMessageContaining("line 3")
                .hasMessageContaining("comma");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2", "null", "{\"y\": 1}", "[1]"})
    void namesARepeatedKey(String second) {
        Problem problem = refusal("{\"g\": {\"xx\": 1, \"xx\": " + second + "}}");
        assertThat(problem).hasMessageContaining("'xx' is given twice");
        assertThat(problem.body().getProperties()).containsEntry("pointer", "/g/xx");
    }

    @Test
    void refusesAnEmptyBodyAndDeepNesting() {
        assertThat(refusal(" \n")).hasMessageContaining("empty");
        assertThat(refusal("[".repeat(10) + "]".repeat(10))).isNull();
        assertThat(refusal("[".repeat(11) + "]".repeat(11))).hasMessageContaining("extant.limits.nesting");
    }

    @Property(tries = 2000)
    void aDamagedBodyIsReadOrPlainlyRefused(@ForAll @IntRange(max = 60) int position, @ForAll byte damage) {
        byte[] body = JOB.getBytes(UTF_8);
        body[position] = damage;
        try {
            assertThat(BODIES.parse(body).isObject()).isTrue();
        } catch (Problem problem) {
            assertPlain(problem);
        }
    }
}
