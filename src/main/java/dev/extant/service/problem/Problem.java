package dev.extant.service.problem;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;

/** A refusal, answered as RFC 9457 prescribes. The detail names the cause in a user's words. */
public class Problem extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final HttpStatus status;
    private final transient Map<String, Object> members = new LinkedHashMap<>();

    public Problem(HttpStatus status, String detail) {
        super(detail, null, false, false);
        this.status = status;
    }

    /** A body that parses, but whose value at this JSON pointer cannot be used. */
    public static Problem invalid(String pointer, String detail) {
        return new Problem(HttpStatus.UNPROCESSABLE_CONTENT, detail).with("pointer", pointer);
    }

    public Problem with(String member, Object value) {
        members.put(member, value);
        return this;
    }

    public ProblemDetail body() {
        ProblemDetail body = ProblemDetail.forStatusAndDetail(status, getMessage());
        members.forEach(body::setProperty);
        return body;
    }

    /** The same refusal at another place in the input; with none, if the function gives none. */
    public Problem relocated(Function<String, Optional<String>> pointer) {
        if (members.remove("pointer") instanceof String old) {
            pointer.apply(old).ifPresent(moved -> members.put("pointer", moved));
        }
        return this;
    }
}
