package dev.extant.service.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.testing.Reply;
import dev.extant.testing.RunningService;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HttpErrorsTest {
    @RegisterExtension
    static final RunningService service = RunningService.shared();

    @Test
    void healthAndMetricsAreTheOnlyActuatorRoutes() {
        assertThat(service.get("/actuator/health").expect(200).text()).contains("UP");
        for (String route : new String[] {"", "/env", "/beans", "/heapdump", "/flyway"}) {
            assertThat(service.get("/actuator" + route).status()).isEqualTo(404);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"*/*", "text/html", "image/png", "nonsense"})
    void anUnknownRouteIsAProblemWhateverTheClientAccepts(String accept) {
        Reply reply = service.get("/api/v1/nowhere", "Accept", accept);
        assertThat(reply.expect(404).detail()).contains("/api/v1/nowhere");
    }

    @Test
    void aWrongMethodIsAProblemThatNamesTheRightOnes() {
        Reply reply = service.send("PUT", "/v3/api-docs", "{}");
        assertThat(reply.expect(405).detail()).contains("PUT");
        assertThat(reply.header("Allow")).contains("GET");
    }

    @Test
    void anAnswerThatTheClientCannotAcceptIsAProblem() {
        Reply reply = service.get("/actuator/health", "Accept", "image/png");
        assertThat(reply.expect(406).detail()).contains("application/json");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/api/v1/ext?module={C2}", "/api/%zz", "/api/v1/ext?module=C2 + C2"})
    void aMalformedUrlIsAProblem(String target) throws IOException {
        int port = URI.create(service.url()).getPort();
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            String request = "GET " + target + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n";
            socket.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
            assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .startsWith("HTTP/1.1 400")
                    .contains("application/problem+json", "percent-encode")
                    .doesNotContain("Exception", "Tomcat");
        }
    }
}
