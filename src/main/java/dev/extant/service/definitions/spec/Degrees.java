package dev.extant.service.definitions.spec;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.extant.math.algebra.GradedNames;
import dev.extant.service.json.Forms;
import dev.extant.service.json.Origin;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

@Schema(description = "Names with their degrees. A plain list of names stands for degree 1.")
@Forms("a JSON object of degrees, or a list of names")
public sealed interface Degrees {
    Origin origin();

    record Graded(Origin origin, @JsonValue Map<String, Degree> degrees) implements Degrees {
        /** Writes the degrees, with the vertices of the quiver if there is one. */
        public static Graded of(Origin origin, GradedNames names, List<String> vertices) {
            Map<String, Degree> degrees = new LinkedHashMap<>();
            IntStream.range(0, names.size())
                    .forEach(i -> degrees.put(
                            names.name(i),
                            vertices.isEmpty()
                                    ? new Degree.Plain(names.degree(i))
                                    : new Degree.AtVertex(
                                            new VertexName.Name(origin, vertices.get(names.vertex(i))),
                                            names.degree(i))));
            return new Graded(origin, degrees);
        }
    }

    @Schema(name = "GeneratorDegree")
    @Forms("an integer")
    sealed interface Degree {
        int degree();

        record Plain(@JsonValue int degree) implements Degree {}

        @Schema(name = "VertexAndDegree", description = "The place of a generator or a cell over a quiver.")
        record AtVertex(VertexName vertex, int degree) implements Degree {}
    }

    record Listed(Origin origin, @JsonValue List<String> names) implements Degrees {}
}
