package dev.extant.service.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.testing.JobClient;
import dev.extant.testing.Reply;
import dev.extant.testing.RunningService;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

class SeveralInstancesTest {
    @Test
    void aJobOutlivesItsInstanceAndCanBeFollowedFromAnother() {
        try (RunningService first = RunningService.with("extant.threads=1").start();
                RunningService second = beside(first)) {
            String path = first.post("/api/v1/jobs", Map.of("algebra", "A", "maxDegree", 190))
                    .expect(202)
                    .header("Location");
            new JobClient(first).awaitRunning(path);
            first.stop();

            JobClient jobs = new JobClient(second);
            jobs.awaitRunning(path);
            JsonNode within = jobs.run(Map.of("algebra", "A", "maxDegree", 40));

            assertThat(JobClient.groups(jobs.result(within)).stream()
                            .filter(group -> group.get(0) == 1)
                            .map(group -> group.get(1)))
                    .containsExactly(1, 2, 4, 8, 16, 32);

            // Straight into the database, as a third instance would: the second hears nothing of it.
            CompletableFuture<Reply> waiting =
                    CompletableFuture.supplyAsync(() -> second.get(path, "Prefer", "wait=600"));
            assertThat(second.get(path, "Prefer", "wait=1")
                            .json()
                            .path("status")
                            .asString())
                    .isEqualTo("running");
            second.bean(JdbcClient.class)
                    .sql("UPDATE jobs SET status = 'CANCELLED', ended_at = now() WHERE ended_at IS NULL")
                    .update();
            JsonNode cancelled = waiting.join().json();
            assertThat(cancelled.path("status").asString()).isEqualTo("cancelled");
            assertThat(cancelled.path("generatorsComputed").asInt()).isPositive();

            second.restart("extant.memory-share=0.001");
            aJobThatOutgrowsMemoryFailsAndSaysHowFarItGot(second);
        }
    }

    /** Ext^s has dimension 4^s here. */
    private static void aJobThatOutgrowsMemoryFailsAndSaysHowFarItGot(RunningService service) {
        List<String> letters = List.of("a", "b", "c", "d");
        Map<String, Object> algebra = Map.of(
                "field", "F2",
                "generators", letters.stream().collect(Collectors.toMap(letter -> letter, letter -> 1)),
                "relations",
                        letters.stream()
                                .flatMap(a -> letters.stream().map(b -> a + "*" + b))
                                .toList());
        JsonNode job = service.post("/api/v1/jobs", Map.of("algebra", algebra, "maxDegree", 30), "Prefer", "wait=100")
                .expect(200)
                .json();
        assertThat(job.path("status").asString()).isEqualTo("failed");
        assertThat(job.at("/error/detail").asString()).contains("memory", "-Xmx");
        assertThat(job.at("/error/region"))
                .isEqualTo(service.get(job.at("/links/resolution").asString())
                        .json()
                        .required("region"));
    }

    private static RunningService beside(RunningService other) {
        return RunningService.with(Stream.concat(other.database().settings().stream(), Stream.of("extant.threads=1"))
                .toArray(String[]::new));
    }
}
