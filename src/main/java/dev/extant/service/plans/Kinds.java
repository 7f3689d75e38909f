package dev.extant.service.plans;

import dev.extant.service.json.Fields;
import dev.extant.service.json.JsonShape;
import dev.extant.service.json.RecordBinder;
import dev.extant.service.problem.Names;
import dev.extant.service.problem.Problem;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** All kinds of job, by name. */
@Component
public class Kinds {
    /** A body with the kind that it names and what that makes of it. */
    public record Planned(String kind, Plan<?> plan, JsonNode body) {}

    private static final String KIND = "kind";
    private static final String UNSTABLE = "unstable";

    private final Map<String, JobKind<?, ?>> kinds = new LinkedHashMap<>();
    private final Set<String> fields = new HashSet<>();

    Kinds(List<JobKind<?, ?>> beans) {
        beans.stream()
                .sorted(Comparator.<JobKind<?, ?>, Boolean>comparing(
                                kind -> !kind.name().equals(Plan.RESOLUTION))
                        .thenComparing(JobKind::name))
                .forEach(kind -> kinds.put(kind.name(), kind));
        beans.forEach(kind -> fields.addAll(JsonShape.names(kind.requestType())));
    }

    /** The default first. */
    public Collection<JobKind<?, ?>> all() {
        return kinds.values();
    }

    public JobKind<?, ?> named(String name) {
        return Objects.requireNonNull(kinds.get(name));
    }

    public Planned plan(JsonNode body) {
        JobKind<?, ?> kind = named(Fields.open(body, "").choice(KIND, List.copyOf(kinds.keySet())));
        if (!kind.takesUnstable()
                && (body.path(UNSTABLE).booleanValue(false)
                        || body.path("algebra").path(UNSTABLE).booleanValue(false))) {
            throw Problem.invalid(
                    "/" + UNSTABLE,
                    "The kind " + Names.quote(kind.name()) + " does not apply to unstable modules. These do: "
                            + all().stream()
                                    .filter(JobKind::takesUnstable)
                                    .map(JobKind::name)
                                    .collect(Collectors.joining(", "))
                            + ".");
        }
        List<String> own = JsonShape.names(kind.requestType());
        ObjectNode request = JsonNodeFactory.instance.objectNode();
        // A generated client may send the fields of other kinds, empty.
        body.forEachEntry((name, value) -> {
            if (own.contains(name)
                    || !(fields.contains(name) && (isEmpty(value) || (name.equals(UNSTABLE) && value.isBoolean())))) {
                request.set(name, value);
            }
        });
        Fields.open(request, "")
                .only(Stream.concat(Stream.of(KIND), own.stream()).toList());
        return new Planned(kind.name(), plan(kind, request.without(KIND)), body);
    }

    private static <Q> Plan<?> plan(JobKind<Q, ?> kind, JsonNode request) {
        return kind.plan(RecordBinder.bind(request, "", kind.requestType()));
    }

    private static boolean isEmpty(JsonNode value) {
        return value.isNull() || (value.isContainer() && value.isEmpty()) || "".equals(value.stringValue(null));
    }
}
