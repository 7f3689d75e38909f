package dev.extant.service.definitions.scripts;

import dev.extant.service.http.CodeFence;
import dev.extant.service.http.JsonBodies;
import dev.extant.service.http.UnicodeText;
import dev.extant.service.problem.Problem;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** Reads a body that names an algebra. What is not JSON may be JSON in a Markdown fence, or another program's text. */
@Component
public class JobBodies {
    private final JsonBodies bodies;
    private final ScriptRefusals scripts;

    JobBodies(JsonBodies bodies, ScriptRefusals scripts) {
        this.bodies = bodies;
        this.scripts = scripts;
    }

    public JsonNode read(HttpServletRequest request) {
        byte[] body = bodies.bytes(request);
        try {
            return bodies.parse(body);
        } catch (Problem invalid) {
            return pasted(text(body).orElseThrow(() -> invalid), invalid);
        }
    }

    private JsonNode pasted(String text, Problem invalid) {
        Optional<CodeFence> fence = CodeFence.in(text);
        Optional<Problem> script =
                scripts.of(fence.map(CodeFence::code).orElse(text), HttpStatus.BAD_REQUEST, "The body is invalid JSON");
        if (script.isPresent()) {
            throw script.get().with("line", 1).with("column", 1);
        }
        if (fence.orElseThrow(() -> invalid).hasProse()) {
            throw new Problem(
                    HttpStatus.BAD_REQUEST,
                    "The body is invalid JSON: it has text outside its Markdown fence. Send the code block alone.");
        }
        return bodies.parse(fence.orElseThrow().code());
    }

    private static Optional<String> text(byte[] body) {
        try {
            return Optional.of(UnicodeText.decode(body));
        } catch (Problem notText) {
            return Optional.empty();
        }
    }
}
