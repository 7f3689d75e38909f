package dev.extant.testing;

import java.net.http.HttpHeaders;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** An HTTP answer. */
public record Reply(int status, HttpHeaders headers, String text) {
    public JsonNode json() {
        return JsonMapper.shared().readTree(text);
    }

    /** The header's first value, or "" if it is absent. */
    public String header(String name) {
        return headers.firstValue(name).orElse("");
    }

    /** This reply, which must have the given status. */
    public Reply expect(int expected) {
        if (status != expected) {
            throw new AssertionError("Expected status " + expected + ", but got " + status + ": " + text);
        }
        return this;
    }

    /** The detail of this reply, which must be a problem. */
    public String detail() {
        if (!header("Content-Type").startsWith("application/problem+json")) {
            throw new AssertionError("Expected a problem, but got " + this);
        }
        return json().required("detail").stringValue();
    }
}
