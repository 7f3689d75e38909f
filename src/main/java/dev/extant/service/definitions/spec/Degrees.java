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

    record Graded(Origin origin, @JsonValue Map<String, Integer> degrees) implements Degrees {
        public static Graded of(Origin origin, GradedNames names) {
            Map<String, Integer> degrees = new LinkedHashMap<>();
            IntStream.range(0, names.size()).forEach(i -> degrees.put(names.name(i), names.degree(i)));
            return new Graded(origin, degrees);
        }
    }

    record Listed(Origin origin, @JsonValue List<String> names) implements Degrees {}
}
