package dev.extant.service.http;

import dev.extant.service.problem.Limits;
import dev.extant.service.problem.Problem;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;

/** Reads a file that comes as the whole body, or as the one file of a multipart form. */
@Component
public class Uploads {
    /** The form field that holds the file if it comes without a file name. */
    public static final String FIELD = "file";

    private final JsonBodies bodies;
    private final long maxBytes;

    Uploads(JsonBodies bodies, Limits limits) {
        this.bodies = bodies;
        maxBytes = limits.bodySize().toBytes();
    }

    /** Parts stay in memory, as any other body does. */
    @Bean
    static MultipartConfigElement multipartLimits(Limits limits) {
        long bytes = limits.bodySize().toBytes();
        return new MultipartConfigElement("", bytes, bytes, (int) Math.min(bytes, Integer.MAX_VALUE));
    }

    static boolean isMultipart(ServletRequest request) {
        return String.valueOf(request.getContentType())
                .toLowerCase(Locale.ROOT)
                .startsWith(MediaType.MULTIPART_FORM_DATA_VALUE);
    }

    public byte[] read(HttpServletRequest request) {
        if (!isMultipart(request)) {
            return bodies.bytes(request);
        }
        if (request.getContentLengthLong() > maxBytes) {
            throw bodies.tooLarge();
        }
        LargeBodies.admit(request, maxBytes);
        try {
            List<Part> files = request.getParts().stream()
                    .filter(part -> part.getSubmittedFileName() != null
                            || part.getName().equals(FIELD))
                    .toList();
            if (files.size() != 1) {
                throw new Problem(
                        HttpStatus.BAD_REQUEST,
                        "The form holds " + files.size() + " files. Send exactly one, as with curl -F file=@NAME.");
            }
            try (InputStream content = files.get(0).getInputStream()) {
                return content.readAllBytes();
            }
        } catch (IOException | ServletException | IllegalStateException e) {
            throw e instanceof InvalidParameterException refused
                            && refused.getErrorCode() == HttpStatus.CONTENT_TOO_LARGE.value()
                    ? bodies.tooLarge()
                    : new Problem(HttpStatus.BAD_REQUEST, "The multipart form is malformed or cut off.");
        }
    }
}
