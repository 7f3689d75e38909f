package dev.extant.service.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.extant.service.problem.Names;
import dev.extant.service.problem.Problem;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.json.JsonMapper;

class FieldsTest {
    private static final List<String> KNOWN = List.of("algebra", "module", "maxDegree", "maxFiltration", "maxStem");

    private static Fields read(String json) {
        return Fields.open(JsonMapper.shared().readTree(json), "");
    }

    private static void assertRefused(ThrowingCallable call, String pointer, String detail) {
        Problem problem = catchThrowableOfType(Problem.class, call);
        assertThat(problem).hasMessageContaining(detail);
        assertThat(problem.body().getProperties()).containsEntry("pointer", pointer);
    }

    @Test
    void readsValuesAndTreatsNullAsAbsent() {
        Fields fields = read("{\"z\": 5.0, \"a\": null, \"texts\": [\"x\", \"y\"], \"inner\": {\"on\": true}}");
        assertThat(fields.names()).containsExactly("z", "a", "texts", "inner");
        assertThat(fields.integer("z")).isEqualTo(5);
        assertThat(fields.optionalInteger("a")).isEmpty();
        assertThat(fields.optionalTexts("texts")).containsExactly("x", "y");
        assertThat(fields.object("inner").flag("on", false)).isTrue();
        assertRefused(() -> fields.text("a"), "/a", "'a' is required");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5.5                     | an integer, not 5.5
            "ten"                   | an integer, not the string 'ten'
            "5"                     | an integer
            [5]                     | an integer, not an array
            1e999                   | an integer
            -1                      | at least 0
            101                     | at most 100
            4294967301              | at most 100
            1e300                   | at most 100
            -99999999999999999999   | at least 0
            """)
    void refusesWhatIsNotAnIntegerInRange(String value, String expected) {
        Fields fields = read("{\"maxDegree\": " + value + "}");
        assertRefused(() -> fields.integer("maxDegree", 0, 100), "/maxDegree", "'maxDegree' must be " + expected);
    }

    @Test
    void pointsAtTheOffendingElement() {
        Fields inner = read("{\"a/b~\": {\"relations\": [\"x\", null]}}").object("a/b~");
        assertRefused(() -> inner.optionalTexts("relations"), "/a~1b~0/relations/1", "Element 1 of 'relations'");
        assertRefused(() -> read("[]"), "", "The body must be a JSON object");
    }

    @Property
    void suggestsTheFieldThatLostALetter(
            @ForAll @IntRange(max = 4) int field, @ForAll @IntRange(max = 12) int position) {
        String meant = KNOWN.get(field);
        String typed =
                new StringBuilder(meant).deleteCharAt(position % meant.length()).toString();
        assertRefused(() -> read("{\"" + typed + "\": 1}").only(KNOWN), "/" + typed, "Did you mean '" + meant + "'?");
    }

    @Test
    void suggestsNothingFarFetchedAndQuotesBriefly() {
        assertThat(Names.nearest("max_degree", KNOWN)).contains("maxDegree");
        assertThat(Names.nearest("colour", KNOWN)).isEmpty();
        assertThat(Names.quote("x".repeat(100_000))).hasSizeLessThan(100);
        assertThat(Names.quote("a b\u00a0c")).isEqualTo("'a b<U+00A0>c'");
    }
}
