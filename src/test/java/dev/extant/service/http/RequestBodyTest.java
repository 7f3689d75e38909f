package dev.extant.service.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.testing.Reply;
import dev.extant.testing.RunningService;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RequestBodyTest {
    @RegisterExtension
    static final RunningService service = RunningService.with("extant.limits.body-size=1KB");

    private static final String OVERSIZED = " ".repeat(1023) + "{}";

    @ParameterizedTest
    @ValueSource(strings = {"application/x-www-form-urlencoded", "multipart/form-data", "text/plain", "json"})
    void theBodyIsReadWhateverItsContentType(String type) {
        Reply reply = service.post("/api/v1/jobs", "{\"algebra\": \"A\", \"maxDegre\": 3}", "Content-Type", type);
        assertThat(reply.expect(422).detail()).contains("Did you mean 'maxDegree'?");
    }

    @Test
    void aBodyPastTheLimitIsRefusedWithTheNameOfTheSetting() {
        service.post("/api/v1/jobs", OVERSIZED.substring(1)).expect(422);
        assertThat(service.post("/api/v1/jobs", OVERSIZED).expect(413).detail())
                .contains("1024 bytes", "extant.limits.body-size");
    }

    @Test
    void theLimitHoldsForABodyOfUndeclaredLength() throws Exception {
        HttpRequest chunked = HttpRequest.newBuilder(URI.create(service.url() + "/api/v1/jobs"))
                .POST(HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(new byte[2000])))
                .build();
        HttpClient client =
                HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
        assertThat(client.send(chunked, HttpResponse.BodyHandlers.discarding()).statusCode())
                .isEqualTo(413);
    }
}
