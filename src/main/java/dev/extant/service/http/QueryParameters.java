package dev.extant.service.http;

import dev.extant.service.problem.Names;
import dev.extant.service.problem.Problem;
import jakarta.servlet.http.HttpServletRequest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;
import org.springframework.web.util.UriComponentsBuilder;

/** Reads a query string strictly, so that a mistyped or repeated bound is never ignored. */
public final class QueryParameters {
    private final Map<String, String> values = new LinkedHashMap<>();

    private QueryParameters() {}

    public static QueryParameters of(HttpServletRequest request, String... known) {
        return of(request, List.of(), known);
    }

    public static QueryParameters of(HttpServletRequest request, List<String> common, String... further) {
        List<String> known = Stream.concat(common.stream(), Stream.of(further)).toList();
        QueryParameters query = new QueryParameters();
        request.getParameterMap().forEach((name, given) -> {
            if (!known.contains(name)) {
                String choices = known.isEmpty()
                        ? " This route takes none."
                        : " The parameters here are: " + String.join(", ", known) + ".";
                throw refusal(
                        name, "Unknown parameter " + Names.quote(name) + "." + Names.suggestion(name, known) + choices);
            }
            if (given.length > 1) {
                throw refusal(name, "The parameter " + Names.quote(name) + " is given more than once.");
            }
            query.values.put(name, given[0]);
        });
        return query;
    }

    /** The id in a path; empty if it is not one. */
    public static Optional<UUID> id(String text) {
        try {
            return Optional.of(UUID.fromString(text));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    public Optional<String> text(String name) {
        return Optional.ofNullable(values.get(name));
    }

    public String required(String name) {
        return text(name).orElseThrow(() -> refusal(name, "The parameter " + Names.quote(name) + " is required."));
    }

    public Optional<String> oneOf(String name, List<String> choices) {
        return text(name).map(value -> {
            if (!choices.contains(value)) {
                throw refusal(name, Names.notAmong(name, value, choices));
            }
            return value;
        });
    }

    public Optional<Integer> integer(String name, int min, int max) {
        return number(name, min, max).map(Math::toIntExact);
    }

    Optional<Long> number(String name, long min, long max) {
        return text(name).map(value -> {
            if (!value.matches("-?[0-9]{1,18}") || Long.parseLong(value) < min || Long.parseLong(value) > max) {
                throw refusal(
                        name,
                        Names.quote(name) + " must be an integer from " + min + " to " + max + ", not "
                                + Names.quote(value) + ".");
            }
            return Long.parseLong(value);
        });
    }

    /** The same query on this path, from another place in its list. */
    public String link(String path, String cursor) {
        Map<String, String> next = new LinkedHashMap<>(values);
        next.put(Page.CURSOR, cursor);
        UriComponentsBuilder link = UriComponentsBuilder.fromPath(path);
        next.keySet().forEach(name -> link.queryParam(name, "{" + name + "}"));
        return link.build(next).toString();
    }

    public static Problem refusal(String name, String detail) {
        return new Problem(HttpStatus.BAD_REQUEST, detail).with("parameter", name);
    }
}
