package dev.extant.service.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.testing.JobClient;
import dev.extant.testing.RunningService;
import dev.extant.testing.TestDatabases;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.io.ClassPathResource;
import tools.jackson.databind.JsonNode;

/** What a release stored must open, and extend to what a fresh run gives, in every later one. */
class StoredFormatTest {
    @RegisterExtension
    static final RunningService fresh = RunningService.shared();

    @ParameterizedTest
    @ValueSource(strings = {"1", "2", "3"})
    void theDumpOfEachVersionOpensAndExtends(String version) throws SQLException, IOException {
        try (RunningService old = RunningService.with("extant.job-retention=36500d")) {
            TestDatabases.Database database = old.database();
            Flyway.configure()
                    .dataSource(database.url(), database.user(), database.password())
                    .target(version)
                    .load()
                    .migrate();
            try (Connection connection = database.connect();
                    Statement statement = connection.createStatement()) {
                statement.execute(
                        new ClassPathResource("store-v" + version + ".sql").getContentAsString(StandardCharsets.UTF_8));
            }
            JobClient jobs = new JobClient(old.start());
            assertThat(jobs.items("/api/v1/jobs"))
                    .isNotEmpty()
                    .allSatisfy(job -> assertThat(jobs.result(job)).isNotEmpty());
            assertThat(jobs.items("/api/v1/resolutions"))
                    .hasSizeGreaterThanOrEqualTo(7)
                    .allSatisfy(resolution -> extend(jobs, resolution));

            // Their chain maps go on from what is stored, where the dump has them.
            String products = "{kind: 'products', algebra: 'A', engine: 'steenrod', by: ['g2_0'], maxDegree: 30}";
            String cofibre =
                    "{kind: 'cofibre', algebra: 'A_3', engine: 'steenrod', map: {source: 'Cp', target: 'Cp', class: 'g(1,5)'}, maxDegree: 40}";
            for (String job : List.of(
                    products,
                    cofibre,
                    "{kind: 'differentials', algebra: 'A', engine: 'steenrod', maxDegree: 40}",
                    "{kind: 'sq0', algebra: 'A', engine: 'steenrod', maxDegree: 30}")) {
                assertThat(jobs.ask(job)).isEqualTo(new JobClient(fresh).ask(job));
            }
        }
    }

    private static void extend(JobClient jobs, JsonNode resolution) {
        int k = resolution.at("/region/maxDegree").asInt() + 5;
        Map<String, Object> request = Map.of(
                "algebra",
                resolution.path("algebra"),
                "module",
                resolution.path("module"),
                "engine",
                resolution.path("engine"),
                "maxDegree",
                k);
        JsonNode job = jobs.run(request);
        assertThat(job.path("resolutionId")).isEqualTo(resolution.path("id"));
        assertThat(job.path("generatorsReused").asLong())
                .isEqualTo(resolution.path("generatorCount").asLong());
        new JobClient(fresh).run(request);
        String generators = resolution.at("/links/generators").asString() + "?maxDegree=" + k;
        assertThat(jobs.items(generators)).isEqualTo(new JobClient(fresh).items(generators));
    }
}
