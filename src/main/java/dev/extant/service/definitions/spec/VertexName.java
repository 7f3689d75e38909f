package dev.extant.service.definitions.spec;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.extant.service.json.Forms;
import dev.extant.service.json.Origin;
import io.swagger.v3.oas.annotations.media.Schema;

@Schema(name = "Vertex", description = "A vertex of a quiver, by its name or number.")
@Forms("the name or the number of a vertex")
public sealed interface VertexName {
    Origin origin();

    String text();

    record Name(Origin origin, @JsonValue String text) implements VertexName {}

    record Numeral(Origin origin, @JsonValue int number) implements VertexName {
        @Override
        public String text() {
            return String.valueOf(number);
        }
    }
}
