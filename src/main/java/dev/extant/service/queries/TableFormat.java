package dev.extant.service.queries;

import dev.extant.service.http.QueryParameters;
import dev.extant.service.problem.Problem;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;

/** The formats of an Ext table. */
public enum TableFormat {
    JSON("application/json", "json"),
    CSV("text/csv;charset=UTF-8", "csv"),
    TEXT("text/plain;charset=UTF-8", "txt"),
    SVG("image/svg+xml", "svg"),
    TIKZ("application/x-tex", "tex"),
    SPECTRALSEQUENCES("application/vnd.spectralsequences+tex", "tex"),
    SEQSEE("application/vnd.seqsee+json", "json"),
    CHART("application/vnd.extant.chart+json", "json");

    static final String PARAMETER = "format";

    private final String type;
    private final String extension;

    TableFormat(String type, String extension) {
        this.type = type;
        this.extension = extension;
    }

    public MediaType mediaType() {
        return MediaType.parseMediaType(type);
    }

    boolean isChart() {
        return this != JSON && this != CSV && this != TEXT;
    }

    String fileName() {
        return "ext." + extension;
    }

    /** The parameter decides, or else the header {@code Accept}. */
    static TableFormat of(HttpServletRequest request, QueryParameters query) {
        return query.oneOf(PARAMETER, labels())
                .map(label -> valueOf(label.toUpperCase(Locale.ROOT)))
                .orElseGet(() -> accepted(request.getHeader(HttpHeaders.ACCEPT)));
    }

    private static List<String> labels() {
        return Stream.of(values())
                .map(format -> format.name().toLowerCase(Locale.ROOT))
                .toList();
    }

    /** A generated client may ask for the type of a refusal, which it has seen listed. It means JSON. */
    private static TableFormat accepted(@Nullable String header) {
        if (header == null || header.isBlank()) {
            return JSON;
        }
        try {
            return MediaType.parseMediaTypes(header.replace("text/x-tex", TIKZ.type)
                            .replace(MediaType.APPLICATION_PROBLEM_JSON_VALUE, JSON.type))
                    .stream()
                    .filter(wanted -> wanted.getQualityValue() > 0)
                    .sorted(Comparator.comparingDouble(MediaType::getQualityValue)
                            .reversed()
                            .thenComparing(MediaType::isWildcardType))
                    .flatMap(wanted -> Stream.of(values()).filter(format -> wanted.includes(format.mediaType())))
                    .findFirst()
                    .orElseThrow(() -> new Problem(
                            HttpStatus.NOT_ACCEPTABLE,
                            "No format matches the header 'Accept'. Give one of these as the parameter 'format': "
                                    + String.join(", ", labels()) + "."));
        } catch (InvalidMediaTypeException e) {
            return JSON;
        }
    }
}
