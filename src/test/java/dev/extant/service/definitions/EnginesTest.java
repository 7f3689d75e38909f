package dev.extant.service.definitions;

import static dev.extant.service.definitions.Requests.plane;
import static dev.extant.service.definitions.Requests.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.math.resolution.MemoryResolution;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.SteenrodBasis;
import dev.extant.service.json.RecordBinder;
import dev.extant.service.plans.Subject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** What the engines make of definitions. */
class EnginesTest {
    private static final Region REGION = Region.through(10);

    private static List<List<Integer>> ext(Definition definition, String engine) {
        return MemoryResolution.of(definition.engine(engine), REGION).table(REGION);
    }

    private static List<List<String>> differentials(Definition definition, String engine) {
        MemoryResolution resolution = MemoryResolution.of(definition.engine(engine), REGION);
        return IntStream.range(0, 4)
                .mapToObj(s -> resolution.differentials(s, SteenrodBasis.MILNOR))
                .toList();
    }

    @Test
    void aTableResolvesLikeAPresentationOfTheSameModule() {
        String algebra = plane("'Q'", "'xy = 2yx'");
        Definition table = read(
                algebra, "{basis: {a: 0, b: 1, c: 1, d: 2}, actions: ['x a = b', 'y a = c', 'x c = d', '2y b = d']}");
        Definition quotient = read(algebra, "{generators: {a: 0}, relations: ['x^2 a', 'y^2 a']}");
        List<List<Integer>> koszul = List.of(List.of(0, 0, 1), List.of(1, 2, 2), List.of(2, 4, 1));
        assertThat(ext(table, "groebner")).isEqualTo(koszul);
        assertThat(ext(quotient, "groebner")).isEqualTo(koszul);
    }

    @Test
    void aNamedAlgebraAgreesWithItsPresentation() {
        String presented = "{field: 2, generators: {Sq1: 1, Sq2: 2}, relations: ['Sq1^2', 'Sq2^2 = Sq1Sq2Sq1']}";
        for (String module : List.of(
                "null",
                "{generators: {a: -2}, relations: ['Sq1 Sq2 a']}",
                "{basis: {a: 0, b: 1, c: 3}, actions: ['Sq1 a = b', 'Sq2 b = c']}")) {
            Definition named = read("'A(1)'", module);
            List<List<Integer>> expected = ext(read(presented, module), "groebner");
            assertThat(named.engineNames())
                    .isNotEmpty()
                    .allSatisfy(engine -> assertThat(ext(named, engine)).isEqualTo(expected));
        }
    }

    @Test
    void aDefinitionAndItsStoredFormGiveTheSameDifferentials() {
        for (Definition typed : List.of(
                read(
                        plane("7", "'3yy + xy', '2xx', 'xy + 3yy'"),
                        "{generators: {a: 0}, relations: ['3ya', '2xa + ya']}"),
                read(plane("7", "'xx'"), "{basis: {a: 0, b: 1, c: 1}, actions: ['y a = 2c + b', '3x a = b']}"),
                read("'A_3'", "{generators: {u: 0, v: 0}, relations: ['2 P1 v + P1 u', '2 b u']}"),
                read("'A'", "{basis: {a: 0, c: 2, d: 3}, actions: ['Sq3 a = d', 'Sq1 c = d', 'Sq2 a = c']}"))) {
            Definition stored = Requests.DEFINITIONS.restore(typed.algebra(), typed.module());
            for (String engine : typed.engineNames()) {
                assertThat(differentials(stored, engine)).isEqualTo(differentials(typed, engine));
            }
        }
    }

    @Test
    void everyExampleInTheManualResolves() throws IOException {
        List<JsonNode> jobs = Pattern.compile("```json(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("docs", "inputs.md")))
                .results()
                .map(block -> Requests.json(block.group(1)))
                .toList();
        assertThat(jobs).isNotEmpty().allSatisfy(job -> {
            Subject subject = RecordBinder.bind(((ObjectNode) job).without("maxDegree"), "", Subject.class);
            Algebra algebra = Requests.DEFINITIONS.algebra(subject.algebra());
            algebra.declare(subject.modules());
            Definition definition = algebra.module(subject.module());
            assertThat(ext(definition, definition.engineNames().get(0))).startsWith(List.of(0, 0, 1));
        });
    }
}
