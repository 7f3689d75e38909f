package dev.extant.service.queries;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.testing.JobClient;
import dev.extant.testing.Reply;
import dev.extant.testing.RunningService;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class QueryRoutesTest {
    @RegisterExtension
    static final RunningService service = RunningService.shared();

    /** All products vanish, so Ext^s has dimension 2^s and lies in degree s. */
    private static final Map<String, Object> SQUARE_ZERO = Map.of(
            "field",
            "F3",
            "generators",
            new TreeMap<>(Map.of("q", 1, "r", 1)),
            "relations",
            List.of("q*q", "q*r", "r*q", "r*r"));

    private static final JobClient jobs = new JobClient(service);
    private static String resolution;

    @BeforeAll
    static void storeAUnionOfTwoRegions() {
        jobs.run(Map.of("algebra", SQUARE_ZERO, "maxDegree", 6));
        resolution = jobs.run(Map.of("algebra", SQUARE_ZERO, "maxDegree", 8, "maxFiltration", 1))
                .at("/links/resolution")
                .asString();
    }

    @Test
    void aQueryWithoutBoundsSaysWhatIsStored() {
        JsonNode table = service.get(resolution + "/ext").expect(200).json();
        assertThat(table.path("region")).hasToString("{\"maxDegree\":6}");
        assertThat(table.path("otherRegions")).hasToString("[{\"maxDegree\":8,\"maxFiltration\":1}]");
        assertThat(JobClient.groups(table))
                .isEqualTo(IntStream.rangeClosed(0, 6)
                        .mapToObj(s -> List.of(s, s, 1 << s))
                        .toList());

        JsonNode stored = service.get(resolution).expect(200).json();
        assertThat(stored.path("region")).isEqualTo(table.path("region"));
        assertThat(stored.path("generatorCount").asInt()).isEqualTo(127);
        assertThat(stored.at("/algebra/field").asString()).isEqualTo("F3");
        assertThat(stored.path("module").isNull()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "s=3&t=3, 8",
        "s=3&t=4, 0",
        "s=1&t=8, 0",
        "t=5, 32",
        "s=2, 4",
        "maxDegree=2, 7",
        "maxFiltration=3, 15",
        "maxStem=0&maxFiltration=4, 31",
        "maxDegree=-5, 0",
        "s=50&t=3, 0"
    })
    void bothRoutesSelectTheSameGenerators(String query, int expected) {
        List<List<Integer>> groups = JobClient.groups(
                service.get(resolution + "/ext?" + query).expect(200).json());
        assertThat(groups.stream().mapToInt(group -> group.get(2)).sum()).isEqualTo(expected);
        assertThat(jobs.items(resolution + "/generators?limit=5&" + query)).hasSize(expected);
    }

    @ParameterizedTest
    @CsvSource({"s=2&t=7", "maxDegree=7", "t=7", "s=7", "maxStem=9", "maxStem=5&maxFiltration=2"})
    void whatIsNotComputedIsRefused(String query) {
        for (String route : List.of("/ext?", "/generators?")) {
            Reply refusal = service.get(resolution + route + query).expect(409);
            assertThat(refusal.detail()).contains("Stored: t ≤ 6");
            assertThat(refusal.json().at("/region/maxDegree").asInt()).isEqualTo(6);
        }
    }

    @Test
    void aRefusalCarriesTheJobThatAnswersIt() {
        Map<String, Object> algebra =
                Map.of("field", "Q", "generators", Map.of("refused", 1), "relations", List.of("refused^3"));
        Map<String, Object> first = Map.of("algebra", algebra, "s", 2, "t", 3);
        jobs.run(service.post("/api/v1/ext", first).expect(404).json().required("job"));
        assertThat(JobClient.groups(
                        service.post("/api/v1/ext", first).expect(200).json()))
                .containsExactly(List.of(2, 3, 1));

        Map<String, Object> further = Map.of("algebra", algebra, "s", 4, "t", 6);
        jobs.run(service.post("/api/v1/ext", further).expect(409).json().required("job"));
        assertThat(JobClient.groups(
                        service.post("/api/v1/ext", further).expect(200).json()))
                .containsExactly(List.of(4, 6, 1));
    }

    @Test
    void anyEnginesResolutionAnswersForANamedAlgebra() {
        JsonNode job = jobs.run(Map.of("algebra", "E(3)", "maxDegree", 16, "engine", "groebner"));
        JsonNode table = service.get("/api/v1/ext?algebra=E(3)&s=1").expect(200).json();
        assertThat(table.path("resolutionId")).isEqualTo(job.path("resolutionId"));
        assertThat(JobClient.groups(table))
                .containsExactly(List.of(1, 1, 1), List.of(1, 3, 1), List.of(1, 7, 1), List.of(1, 15, 1));
        assertThat(jobs.run(Map.of("algebra", "E(3)", "maxDegree", 10))
                        .path("engine")
                        .asString())
                .isEqualTo("groebner");
    }

    @Test
    void pagesOfAnySizeJoinUpToTheSameList() {
        List<JsonNode> whole = jobs.items(resolution + "/generators");
        assertThat(whole).hasSize(127);
        assertThat(whole.get(126).path("name").asString()).isEqualTo("g6_63");
        assertThat(whole.get(0).path("differential").asString()).isEqualTo("1");
        for (int limit : new int[] {7, 63, 126, 127}) {
            assertThat(jobs.items(resolution + "/generators?limit=" + limit)).isEqualTo(whole);
        }
    }

    @Test
    void theListOfResolutionsHoldsEachOnce() {
        assertThat(jobs.items("/api/v1/resolutions?limit=2"))
                .map(item -> item.at("/links/self").asString())
                .doesNotHaveDuplicates()
                .contains(resolution);
    }

    @ParameterizedTest
    @CsvSource({
        "/ext?maxdegre=3, maxDegree",
        "/ext?s=1&s=2, more than once",
        "/ext?t=ten, ten",
        "/ext?s=-1, -1",
        "/ext?maxStem=2147483647, maxStem",
        "/generators?basis=milner, milnor",
        "/generators?cursor=x, cursor",
        "/generators?limit=0, limit"
    })
    void aBadParameterIsNamed(String route, String expected) {
        assertThat(service.get(resolution + route).expect(400).detail()).contains(expected);
    }

    @Test
    void anUnknownResolutionIsNotFound() {
        assertThat(service.get("/api/v1/resolutions/nothing/ext").expect(404).detail())
                .contains("nothing");
    }
}
