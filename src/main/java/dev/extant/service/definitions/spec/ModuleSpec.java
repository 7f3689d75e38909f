package dev.extant.service.definitions.spec;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.extant.math.algebra.GradedNames;
import dev.extant.service.json.Forms;
import dev.extant.service.json.Origin;
import dev.extant.service.json.Texts;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "GradedModule",
        description =
                "A graded left module: an expression such as `C2 ^ RP(1,inf)`, a presentation, or a finite table.")
@Forms(
        value = "a name such as 'C2', a presentation or a table",
        mixed =
                "A module has either 'generators' and 'relations' (a presentation), or 'basis' and 'actions' (a finite table). Leave it out for the ground field.")
public sealed interface ModuleSpec {
    Origin origin();

    record Expression(Origin origin, @JsonValue String text) implements ModuleSpec {}

    /** The description of the field {@code modules}, wherever it stands. */
    String NAMED = "Names for modules, which any module expression here may use. An entry may use those before it.";

    @Schema(name = "ModulePresentation", description = "A free left module modulo homogeneous relations.")
    record Presentation(
            Origin origin,

            @Schema(description = "Each generator's degree, which may be negative.", example = "{\"a\": 0, \"b\": 1}")
            Degrees generators,

            @Schema(
                    description = "Homogeneous elements that are set to zero.",
                    example = "[\"x*a\", \"y^2*a - x*b\"]",
                    defaultValue = "[]")
            Texts relations)
            implements ModuleSpec {
        public Presentation(Origin origin, GradedNames generators, List<String> relations) {
            this(origin, Degrees.Graded.of(origin, generators, List.of()), new Texts(origin, relations));
        }
    }

    @Schema(
            name = "ModuleTable",
            description = "A finite module, given by the actions of the algebra's generators on a basis.")
    record Table(
            Origin origin,

            @Schema(description = "Each basis element's degree.", example = "{\"x0\": 0, \"x1\": 1}")
            Degrees.Graded basis,

            @Schema(
                    description = "Actions that are not listed are zero.",
                    example = "[\"Sq1 x0 = x1\"]",
                    defaultValue = "[]")
            Texts actions)
            implements ModuleSpec {
        public Table(Origin origin, GradedNames cells, List<String> actions) {
            this(origin, Degrees.Graded.of(origin, cells, List.of()), new Texts(origin, actions));
        }
    }

    @Schema(
            name = "ModuleComposite",
            description =
                    "An expression with its own names: the canonical form of a large module that is built from users' own.")
    record Composite(
            Origin origin,
            Expression expression,
            @Schema(description = NAMED) Map<String, ModuleSpec> modules,

            @Schema(
                    description =
                            "A larger Steenrod algebra over which `modules` are given. They are restricted from it.")
            @Nullable
            AlgebraSpec over)
            implements ModuleSpec {}
}
