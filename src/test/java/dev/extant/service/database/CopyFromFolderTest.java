package dev.extant.service.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.extant.testing.JobClient;
import dev.extant.testing.RunningService;
import dev.extant.testing.TestDatabases;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class CopyFromFolderTest {
    @TempDir
    Path folder;

    /** Every job with its result, and every resolution with its differentials. */
    private static List<JsonNode> everything(JobClient jobs) {
        List<JsonNode> all = new ArrayList<>();
        for (JsonNode job : jobs.items("/api/v1/jobs")) {
            all.addAll(List.of(job, jobs.result(job)));
        }
        for (JsonNode resolution : jobs.items("/api/v1/resolutions")) {
            all.add(resolution);
            all.addAll(jobs.items(resolution.at("/links/generators").asString()));
        }
        return all;
    }

    @Test
    void anEmptyDatabaseGetsAllThatAFolderHolds() {
        List<JsonNode> stored;
        try (RunningService embedded = RunningService.with("spring.datasource.url=", "extant.data-dir=" + folder)) {
            JobClient jobs = new JobClient(embedded.start());
            jobs.ask("{kind: 'products', algebra: 'A', module: 'C2', by: ['c0'], maxDegree: 24}");
            jobs.ask("{algebra: {field: 'Q', generators: ['x', 'y'], relations: ['x*y*x = y*x*y']}, maxDegree: 8}");
            stored = everything(jobs);
        }
        try (RunningService external = RunningService.with("extant.copy-from=" + folder)) {
            JobClient jobs = new JobClient(external.start());
            assertThat(everything(jobs)).hasSizeGreaterThan(20).isEqualTo(stored);
            // New rows go on from the copied counters.
            jobs.run(Map.of("algebra", "A", "module", "Ceta", "maxDegree", 10));
            assertThat(jobs.items("/api/v1/jobs")).hasSize(3);
            assertThatThrownBy(external::restart).hasMessageContaining("needs an empty database");
        }
        assertThat(DataFolder.holdsCluster(folder)).isTrue();
        assertThat(folder.resolve("postgres/data/postmaster.pid")).doesNotExist();
    }

    @Test
    void aCopyThatFailsLeavesNothingBehind() throws SQLException {
        String tables = "CREATE TABLE z (n int PRIMARY KEY); CREATE TABLE a (n int REFERENCES z); ";
        TestDatabases.Database to = TestDatabases.create();
        try (Connection source = TestDatabases.create().connect();
                Statement from = source.createStatement();
                Connection observer = to.connect();
                Statement into = observer.createStatement()) {
            from.execute(tables + "INSERT INTO z VALUES (1); INSERT INTO a VALUES (1)");
            into.execute(tables + "ALTER TABLE a ADD CONSTRAINT refusal CHECK (n > 1)");
            try (Connection target = to.connect()) {
                assertThatThrownBy(() -> new StoreCopy(source, target).run()).hasMessageContaining("refusal");
            }
            assertThat(into.executeQuery("SELECT FROM z").next()).isFalse();
        }
    }

    @Test
    void aFolderWithoutADatabaseIsRefusedAndLeftEmpty() {
        assertThatThrownBy(() -> new CopyFromFolder(folder.toString())).hasMessageContaining("holds no database");
        assertThat(folder).isEmptyDirectory();
    }
}
