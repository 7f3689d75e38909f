package dev.extant.service.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import dev.extant.testing.JobClient;
import dev.extant.testing.Json;
import dev.extant.testing.Reply;
import dev.extant.testing.RunningService;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import javax.sql.DataSource;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** Many requests, many jobs and large bodies. */
class CrowdsTest {
    private static final String JOBS = "/api/v1/jobs";

    @RegisterExtension
    static final RunningService service = RunningService.with(
            "spring.datasource.hikari.maximum-pool-size=2",
            "spring.datasource.hikari.connection-timeout=250",
            "spring.datasource.hikari.validation-timeout=250",
            "extant.limits.queue-length=60",
            "extant.limits.body-size=4MB");

    private final JobClient jobs = new JobClient(service);

    @Test
    void aBusyPoolIsWaitedForAndHoldsUpNoJob() throws Exception {
        String job = service.post(JOBS, Json.of("{algebra: 'A', module: 'Cnu', maxDegree: 70}"))
                .header("Location");
        DataSource requests = service.bean(DataSource.class).unwrap(HikariDataSource.class);
        CompletableFuture<Reply> waiting;
        try (Connection first = requests.getConnection();
                Connection second = requests.getConnection()) {
            assertThat(first).isNotSameAs(second);
            waiting = CompletableFuture.supplyAsync(() -> service.get(job));
            Awaitility.await()
                    .pollDelay(Duration.ofMillis(800))
                    .atMost(Duration.ofMinutes(1))
                    .until(() -> count("jobs WHERE ended_at IS NULL") == 0);
            assertThat(waiting).isNotDone();
        }
        assertThat(waiting.join().expect(200).json().path("status").asString()).isEqualTo("succeeded");
    }

    @Test
    void aLongQueueSleepsUntilItsTurnComes() {
        String blocker = service.post(JOBS, Json.of("{algebra: 'A', module: 'Csigma', maxDegree: 300}"))
                .header("Location");
        jobs.awaitRunning(blocker);
        List<String> queued = new ArrayList<>();
        for (int i = 0; i < 59; i++) {
            queued.add(service.post(JOBS, Json.of("{algebra: 'A', module: 'Csigma', maxDegree: 299}"))
                    .expect(202)
                    .header("Location"));
        }
        assertThat(service.post(JOBS, Json.of("{algebra: 'A_7', maxDegree: 9}"))
                        .expect(429)
                        .header("Retry-After"))
                .isEqualTo("5");
        Awaitility.await()
                .atMost(Duration.ofMinutes(1))
                .until(() -> count("scheduled_tasks WHERE execution_time > now() + interval '3 seconds'") >= 45);

        service.post(blocker + "/cancel", null);
        Awaitility.await().atMost(Duration.ofSeconds(9)).until(() -> count("jobs WHERE status = 'RUNNING'") == 1);
        Collections.reverse(queued);
        queued.forEach(job -> service.post(job + "/cancel", null));
        Awaitility.await().until(() -> count("scheduled_tasks") == 0);
    }

    @Test
    void aPageOfLargeDefinitionsEndsEarly() {
        for (int i = 0; i < 5; i++) {
            Map<String, Integer> cells = new LinkedHashMap<>();
            for (int cell = 0; cell < 25_000; cell++) {
                cells.put("c".repeat(55) + cell, 20 + i);
            }
            jobs.run(Map.of("algebra", "A", "module", Map.of("generators", cells), "maxDegree", 1));
        }
        JsonNode page = service.get("/api/v1/resolutions").expect(200).json();
        assertThat(page.path("items")).hasSize(3);
        assertThat(jobs.items("/api/v1/resolutions")).hasSize((int) count("resolutions"));
    }

    @Test
    void anOversizedBodyIsReadToItsEndAndRefused() throws IOException {
        URI address = URI.create(service.url());
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            int length = 40 << 20;
            socket.getOutputStream()
                    .write(("POST " + JOBS + " HTTP/1.1\r\nHost: localhost\r\nContent-Length: " + length + "\r\n\r\n")
                            .getBytes(StandardCharsets.US_ASCII));
            socket.getOutputStream().write(new byte[length]);
            assertThat(new String(socket.getInputStream().readNBytes(12), StandardCharsets.US_ASCII))
                    .endsWith("413");
        }
    }

    @Test
    void aResultGoesWithTheLastJobThatAskedForIt() {
        JsonNode request = Json.of("{kind: 'groebner-basis', algebra: 'A(1)', maxDegree: 6}");
        String first = jobs.run(request).at("/links/self").asString();
        String second = jobs.run(request).at("/links/self").asString();
        long results = count("results");
        service.send("DELETE", first, null).expect(204);
        service.get(first).expect(404);
        service.get(second + "/result").expect(200);
        service.send("DELETE", second, null).expect(204);
        assertThat(count("results")).isEqualTo(results - 1);
    }

    @Test
    void anOpenJobIsNotDeleted() {
        String job = service.post(JOBS, Json.of("{algebra: 'A', module: 'Ceta', maxDegree: 300}"))
                .header("Location");
        assertThat(service.send("DELETE", job, null).expect(409).detail()).contains("Cancel it");
        service.post(job + "/cancel", null);
        service.send("DELETE", job, null).expect(204);
    }

    @Test
    void resultsGoWithTheGroundFieldsResolution() {
        JsonNode products = jobs.run(Json.of("{kind: 'products', algebra: 'A(2)', module: 'C2', maxDegree: 9}"));
        long results = count("results");
        service.send(
                        "DELETE",
                        jobs.run(Json.of("{algebra: 'A(2)', maxDegree: 1}"))
                                .at("/links/resolution")
                                .asString(),
                        null)
                .expect(204);
        service.get(products.at("/links/self").asString()).expect(404);
        assertThat(count("results")).isEqualTo(results - 1);
    }

    private static long count(String rows) {
        return service.bean(JdbcClient.class)
                .sql("SELECT count(*) FROM " + rows)
                .query(Long.class)
                .single();
    }
}
