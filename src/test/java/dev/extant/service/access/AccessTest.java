package dev.extant.service.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.extant.testing.Json;
import dev.extant.testing.Reply;
import dev.extant.testing.RunningService;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tools.jackson.databind.JsonNode;

class AccessTest {
    private static final String[] KEY = {"Authorization", "Bearer second-key"};
    private static final JsonNode JOB = Json.of("{algebra: 'E(1)', maxDegree: 6}");

    @RegisterExtension
    static final RunningService open = RunningService.shared();

    @Test
    void withoutKeysOnlyLoopbackNamesAndTheOwnPageMayCall() throws IOException {
        assertThat(open.post("/api/v1/jobs", JOB, "Origin", "https://other.example")
                        .expect(403)
                        .detail())
                .contains("extant.allowed-origins");
        open.post("/api/v1/jobs", JOB, "Origin", "null").expect(403);
        open.post("/api/v1/jobs", JOB, "Origin", open.url(), "Prefer", "wait=60")
                .expect(200);
        assertThat(Stream.of("localhost:1", "[::1]", "127.0.0.1.other.example", "other.example")
                        .map(AccessTest::statusUnder))
                .containsExactly(200, 200, 403, 403);
    }

    private static int statusUnder(String host) {
        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(open.url()).getPort())) {
            socket.getOutputStream()
                    .write(("GET /api/v1/catalogue HTTP/1.0\r\nHost: " + host + "\r\n\r\n")
                            .getBytes(StandardCharsets.US_ASCII));
            return Integer.parseInt(
                    new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8).substring(9, 12));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void keysGuardAllButHealthAndThePage() {
        try (RunningService guarded = RunningService.with(
                        "extant.api-keys=first-key,second-key", "extant.allowed-origins=https://friend.example/")
                .start()) {
            assertThat(guarded.post("/api/v1/jobs", JOB).expect(401).header("WWW-Authenticate"))
                    .isEqualTo("Bearer");
            assertThat(guarded.get("/api/v1/resolutions", "Authorization", "Bearer second-ke")
                            .expect(401)
                            .detail())
                    .doesNotContain("second");
            guarded.get("/actuator/prometheus").expect(401);
            guarded.get("/actuator/health").expect(200);
            guarded.get("/actuator/health/liveness").expect(200);
            guarded.get("/actuator/health/readiness").expect(200);
            guarded.get("/").expect(200);
            guarded.post("/api/v1/jobs", JOB, KEY[0], KEY[1], "Prefer", "wait=60")
                    .expect(200);
            assertThat(guarded.get("/actuator/prometheus", KEY).expect(200).text())
                    .contains(
                            "extant_jobs_open{",
                            "extant_jobs_duration_seconds_count{kind=\"resolution\",status=\"succeeded\"} 1",
                            "extant_cache_requests_total{cache=\"store\",result=\"miss\"} 1");
            Reply preflight = guarded.send(
                    "OPTIONS",
                    "/api/v1/jobs",
                    null,
                    "Origin",
                    "https://friend.example",
                    "Access-Control-Request-Method",
                    "POST",
                    "Access-Control-Request-Headers",
                    "authorization");
            assertThat(preflight.expect(200).header("Access-Control-Allow-Origin"))
                    .isEqualTo("https://friend.example");

            guarded.restart("extant.public-reads=true");
            String resolution = guarded.get("/api/v1/resolutions")
                    .expect(200)
                    .json()
                    .at("/items/0/links/self")
                    .asString();
            guarded.post("/api/v1/ext", JOB).expect(200);
            guarded.post("/api/v1/jobs", JOB).expect(401);
            guarded.send("DELETE", resolution, null).expect(401);
            guarded.get("/actuator/prometheus").expect(401);
        }
    }

    @Test
    void withoutKeysItDoesNotStartOffLoopback() {
        assertThatThrownBy(() -> RunningService.with("server.address=0.0.0.0").start())
                .hasMessageContaining("has no keys");
    }
}
