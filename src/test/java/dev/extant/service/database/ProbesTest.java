package dev.extant.service.database;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.extant.testing.Client;
import dev.extant.testing.JobClient;
import dev.extant.testing.RunningService;
import dev.extant.testing.ServiceProcess;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProbesTest {
    private static final String H2 = "/api/v1/ext?algebra=A&s=1&t=4";

    @TempDir
    Path folder;

    private static List<Integer> probes(Client service) {
        return List.of(
                service.get("/actuator/health/liveness").status(),
                service.get("/actuator/health/readiness").status(),
                service.get("/actuator/health").status());
    }

    private static void awaitProbes(Client service, Integer... livenessReadinessAndHealth) {
        Awaitility.await()
                .atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> assertThat(probes(service)).containsExactly(livenessReadinessAndHealth));
    }

    @Test
    void aBusyPoolIsNoOutageAndAnExternalOutageIsNoDeath() throws Exception {
        try (RestartableDatabase database = new RestartableDatabase(folder);
                RunningService service = RunningService.with(database.settings().toArray(String[]::new))
                        .start()) {
            HikariDataSource pool = service.bean(DataSource.class).unwrap(HikariDataSource.class);
            List<Connection> held = new ArrayList<>();
            while (held.size() < pool.getMaximumPoolSize()) {
                held.add(pool.getConnection());
            }
            assertThat(probes(service)).containsExactly(200, 200, 200);
            for (Connection connection : held) {
                connection.close();
            }

            database.crash();
            assertThat(probes(service)).containsExactly(200, 503, 503);
            database.restart();
            assertThat(probes(service)).containsExactly(200, 200, 200);
        }
    }

    @Test
    void aKilledEmbeddedServerComesBackAndOneThatCannotIsReported() throws Exception {
        try (ServiceProcess service = new ServiceProcess(folder.resolve("log"), "extant.data-dir=" + folder)) {
            JobClient jobs = new JobClient(service.ready());
            jobs.run(Map.of("algebra", "A", "maxDegree", 10));

            RestartableDatabase.postmaster(folder).destroyForcibly();
            Awaitility.await()
                    .atMost(Duration.ofMinutes(1))
                    .until(() -> service.output().contains("PostgreSQL is back")
                            && service.get("/api/v1/jobs").status() == 200);
            assertThat(probes(service)).containsExactly(200, 200, 200);

            Path settings = Files.writeString(folder.resolve("postgres/data/postgresql.auto.conf"), "nonsense = 1\n");
            RestartableDatabase.postmaster(folder).destroyForcibly();
            awaitProbes(service, 503, 503, 503);
            assertThat(service.output()).contains("unrecognized configuration parameter \"nonsense\"");

            Files.writeString(settings, "");
            awaitProbes(service, 200, 200, 200);
            Awaitility.await()
                    .atMost(Duration.ofMinutes(1))
                    .until(() -> service.get(H2).status() == 200);
            assertThat(JobClient.groups(service.get(H2).json())).containsExactly(List.of(1, 4, 1));
            assertThat(jobs.run(Map.of("algebra", "A", "maxDegree", 20))
                            .path("generatorsReused")
                            .asInt())
                    .isPositive();
        }
        assertThat(folder.resolve("postgres/data/postmaster.pid")).doesNotExist();
    }
}
