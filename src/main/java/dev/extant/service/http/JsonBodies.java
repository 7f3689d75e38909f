package dev.extant.service.http;

import dev.extant.service.problem.Limits;
import dev.extant.service.problem.Names;
import dev.extant.service.problem.Problem;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.json.JsonMapper;

/**
 * Reads a request body as JSON, whatever content type it claims, with comments and last commas allowed. UTF-8, 16 and
 * 32 are told apart by their bytes.
 */
@Component
public class JsonBodies {
    private final Limits limits;
    private final int maxBytes;
    private final JsonMapper mapper;

    public JsonBodies(Limits limits) {
        this.limits = limits;
        maxBytes = (int) Math.min(limits.bodySize().toBytes(), Integer.MAX_VALUE - 16);
        StreamReadConstraints constraints = StreamReadConstraints.builder()
                .maxNestingDepth(limits.nesting())
                .maxStringLength(maxBytes)
                .build();
        mapper = JsonMapper.builder(
                        JsonFactory.builder().streamReadConstraints(constraints).build())
                .enable(DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY)
                .disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .enable(
                        JsonReadFeature.ALLOW_JAVA_COMMENTS,
                        JsonReadFeature.ALLOW_YAML_COMMENTS,
                        JsonReadFeature.ALLOW_TRAILING_COMMA)
                .build();
    }

    public JsonNode read(HttpServletRequest request) {
        return parse(bytes(request));
    }

    /** The body as it came, for input that need not be JSON. */
    public byte[] bytes(HttpServletRequest request) {
        if (request.getContentLengthLong() > maxBytes) {
            throw tooLarge();
        }
        LargeBodies.admit(request, maxBytes);
        try {
            byte[] body = request.getInputStream().readNBytes(maxBytes + 1);
            if (body.length > maxBytes) {
                throw tooLarge();
            }
            return body;
        } catch (IOException e) {
            throw new Problem(HttpStatus.BAD_REQUEST, "The body did not arrive whole.");
        }
    }

    public JsonNode parse(byte[] body) {
        try (JsonParser parser = mapper.createParser(body)) {
            return document(parser);
        } catch (JacksonException e) {
            throw new Problem(HttpStatus.BAD_REQUEST, "The body is invalid JSON: it is not Unicode text.");
        }
    }

    public JsonNode parse(String text) {
        try (JsonParser parser = mapper.createParser(text)) {
            return document(parser);
        }
    }

    private JsonNode document(JsonParser parser) {
        try {
            if (parser.nextToken() == null) {
                throw new Problem(HttpStatus.BAD_REQUEST, "The body is empty. Send a JSON object.");
            }
            JsonNode document = mapper.readTree(parser);
            if (parser.nextToken() != null) {
                throw invalid(parser.currentTokenLocation(), "more text follows the end of the value");
            }
            return document;
        } catch (MismatchedInputException e) {
            // A repeated key is the only mismatch that reading a tree can meet.
            throw repeatedKey(parser);
        } catch (StreamConstraintsException e) {
            if (parser.streamReadContext().getNestingDepth() >= limits.nesting()) {
                throw Limits.exceeded("", "The JSON is nested too deeply", "nesting", limits.nesting());
            }
            throw invalid(parser.currentLocation(), "a number or a key is too long");
        } catch (UnexpectedEndOfInputException e) {
            throw invalid(parser.currentLocation(), "it ends too early");
        } catch (JacksonException e) {
            throw invalid(e.getLocation() == null ? parser.currentLocation() : e.getLocation(), cause(e));
        }
    }

    /** The parser's own words, less the asides that speak of its classes and settings. */
    private static String cause(JacksonException e) {
        String words = String.valueOf(e.getOriginalMessage())
                .replaceAll("(?s) \\((for \\w+ starting at|start marker|not recognized as one).*", "")
                .replaceAll("(?s)[:,] enable .*", "")
                .replaceAll(" \\(code \\d+[^)]*\\)", "");
        if (words.startsWith("Unrecognized character escape")) {
            return words + "; write each backslash of TeX twice";
        }
        return words.matches("(?s).*(Exception|Feature|java\\.|`).*") ? "it cannot be read" : words;
    }

    private static Problem repeatedKey(JsonParser parser) {
        return new Problem(HttpStatus.BAD_REQUEST, "The key " + Names.quote(parser.currentName()) + " is given twice.")
                .with("pointer", parser.streamReadContext().pathAsPointer().toString());
    }

    private static Problem invalid(TokenStreamLocation place, String cause) {
        return new Problem(
                        HttpStatus.BAD_REQUEST,
                        "The body is invalid JSON at line " + place.getLineNr() + ", column " + place.getColumnNr()
                                + ": " + cause + ".")
                .with("line", place.getLineNr())
                .with("column", place.getColumnNr());
    }

    public Problem tooLarge() {
        return new Problem(
                        HttpStatus.CONTENT_TOO_LARGE,
                        "The body is too large; the limit is " + maxBytes + " bytes (extant.limits.body-size).")
                .with("limit", "extant.limits.body-size");
    }
}
