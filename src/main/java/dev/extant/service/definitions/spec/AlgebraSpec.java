package dev.extant.service.definitions.spec;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.extant.service.json.Forms;
import dev.extant.service.json.Origin;
import dev.extant.service.json.Texts;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "Algebra",
        description = "A name (`A`, `A_3`, `A(2)`, `E(1)`, `A_3(1)`), a presentation, a quiver, or a profile.")
@Forms("a name such as 'A', a presentation or a profile")
public sealed interface AlgebraSpec {
    @Schema(name = "AlgebraPresentation", description = "A free algebra modulo homogeneous relations.")
    record Presentation(
            Origin origin,

            @Schema(description = "`Q`, or `F` and a prime below 2^31.", example = "\"F32003\"")
            FieldSpec field,

            @Schema(
                    description = "Each letter's positive degree, smallest letter first.",
                    example = "{\"x\": 1, \"y\": 1}")
            Degrees generators,

            @Schema(
                    description = "Homogeneous polynomials that are set to zero.",
                    example = "[\"x*y - y*x\"]",
                    defaultValue = "[]")
            Texts relations,

            @Schema(
                    description =
                            "Words of one degree and length compare by their left-most or right-most differing letter.",
                    allowableValues = {"left", "right"},
                    defaultValue = "left")
            String order,

            @Schema(description = "`true` or `\"graded\"` adds the commutators of all the letters.") @Nullable
            Commutativity commutative)
            implements AlgebraSpec {}

    @Schema(name = "QuiverAlgebra", description = "The path algebra of a quiver modulo homogeneous relations.")
    record PathAlgebra(
            Origin origin,

            @Schema(description = "`Q`, or `F` and a prime below 2^31.", example = "\"Q\"")
            FieldSpec field,

            @Schema(example = "[\"u\", \"v\"]") List<VertexName> vertices,

            @Schema(description = "Smallest letter first.", example = "{\"a\": [\"u\", \"v\"]}", defaultValue = "{}")
            Map<String, Arrow> arrows,

            @Schema(description = "Sums of paths with the same ends that are set to zero.", defaultValue = "[]")
            Texts relations,

            @Schema(
                    description = "As for a presentation.",
                    allowableValues = {"left", "right"},
                    defaultValue = "left")
            String order,

            @Schema(
                    description =
                            "How these relations are read. By default `b*a` is a, then b, as it is in modules and in all output.",
                    allowableValues = {"right-to-left", "left-to-right"},
                    defaultValue = "right-to-left")
            String paths)
            implements AlgebraSpec {}

    @Schema(name = "QuiverArrow", description = "Its two vertices, or those and its degree, which is otherwise 1.")
    @Forms("a list of two vertices, or an object with 'from' and 'to'")
    sealed interface Arrow {
        record Ends(@JsonValue List<VertexName> vertices) implements Arrow {}

        @Schema(name = "GradedArrow")
        record Graded(
                VertexName from,
                VertexName to,
                @Schema(defaultValue = "1") int degree) implements Arrow {}
    }

    sealed interface Steenrod extends AlgebraSpec {}

    record Named(@JsonValue String name) implements Steenrod {}

    @Schema(name = "SubHopfAlgebra", description = "A sub-Hopf algebra of the mod p Steenrod algebra.")
    record SubHopf(
            Origin origin,
            @Schema(example = "2") int p,

            @Schema(description = "Omitted: the whole algebra.") @Nullable
            ProfileSpec profile,

            @Schema(description = "The same as a job's `unstable`.") @Nullable
            Boolean unstable)
            implements Steenrod {}

    @Schema(name = "Profile", description = "The profile function of a sub-Hopf algebra.")
    record ProfileSpec(
            Origin origin,

            @Schema(description = "Entry i is h if the i-th Milnor exponent is below p^h.", example = "[2, 1]")
            @Nullable
            List<Integer> p_part,

            @Schema(description = "At an odd prime, bit k says whether Q_k belongs. Omitted: all do.") @Nullable
            Long q_part,

            @Schema(description = "Whether the exponents after those in `p_part` are zero, and not unbounded.")
            @Nullable
            Boolean truncated) {}

    @Schema(name = "GroundField")
    @Forms("a name such as 'F2' or 'Q'")
    sealed interface FieldSpec {
        record Name(Origin origin, @JsonValue String text) implements FieldSpec {}

        record Characteristic(Origin origin, @JsonValue int p) implements FieldSpec {}
    }

    @Forms(Commutativity.CHOICES)
    sealed interface Commutativity {
        String CHOICES = "true, false or \"graded\"";

        record Plain(@JsonValue boolean commutes) implements Commutativity {}

        record Signed(Origin origin, @JsonValue String word) implements Commutativity {}
    }
}
