package dev.extant.service.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.testing.Json;
import dev.extant.testing.RunningService;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class LimitsTest {
    @Test
    void theQueueAndTheStoreHaveLimitsThatAreNamed() {
        try (RunningService service = RunningService.with(
                        "extant.role=api", "extant.limits.queue-length=2", "extant.limits.stored-size=1KB")
                .start()) {
            JsonNode sphere = Json.of("{algebra: 'A', maxDegree: 150}");
            String first = service.post("/api/v1/jobs", sphere).expect(202).header("Location");
            String products = service.post(
                            "/api/v1/jobs", Json.of("{kind: 'products', algebra: 'A', module: 'C2', maxDegree: 150}"))
                    .expect(202)
                    .header("Location");
            assertThat(service.post("/api/v1/jobs", sphere).expect(429).detail())
                    .contains("extant.limits.queue-length");
            assertThat(service.get(first, "Prefer", "wait=1")
                            .json()
                            .path("status")
                            .asString())
                    .isEqualTo("queued");

            // Cancelling a job frees the resolutions that it was waiting for.
            String resolution = service.post(products + "/cancel", null)
                    .json()
                    .at("/links/resolution")
                    .asString();
            service.send("DELETE", resolution, null).expect(204);

            service.restart("extant.role=all");
            JsonNode failed = service.get(first, "Prefer", "wait=60").json();
            assertThat(failed.at("/error/limit").asString()).isEqualTo("extant.limits.stored-size");
            assertThat(failed.path("generatorsComputed").asInt()).isPositive();
            assertThat(service.post("/api/v1/jobs", sphere).expect(422).detail())
                    .contains("extant.limits.stored-size");
        }
    }
}
