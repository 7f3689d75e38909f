package dev.extant.service.resolutions;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;

/** Describes request bodies for the API reference. Bodies are read field by field, and never into these records. */
@Schema(
        name = "JobRequest",
        description = "What to resolve, and how far. Give `maxDegree`, or both `maxStem` and `maxFiltration`.")
public record RequestSchema(
        @Schema(
                allowableValues = {
                    "resolution",
                    "groebner-basis",
                    "normal-form",
                    "syzygies",
                    "products",
                    "massey",
                    "ext",
                    "properties"
                },
                defaultValue = "resolution")
        String kind,

        @Schema(
                requiredMode = REQUIRED,
                description = "A name (`A`, `A_3`, `A(2)`, `E(1)`, `A_3(1)`), a presentation, or a profile.",
                oneOf = {String.class, AlgebraPresentation.class, SubHopfAlgebra.class})
        Object algebra,

        @Schema(
                description =
                        "A graded left module: an expression of the catalogue such as `C2 ^ RP(1,inf)`, a presentation, or a finite table. Omitted: the ground field.",
                oneOf = {String.class, ModulePresentation.class, ModuleTable.class})
        Object module,

        @Schema(description = "The result is exact for all internal degrees t ≤ this.")
        int maxDegree,

        @Schema(description = "Only s ≤ this. Omitted: every s.", minimum = "0")
        int maxFiltration,

        @Schema(description = "Only t − s ≤ this.") int maxStem,

        @Schema(
                description =
                        "`auto` takes a stored resolution that covers the region, or else the fastest engine that applies.",
                allowableValues = {"auto", "groebner", "steenrod"},
                defaultValue = "auto")
        String engine,

        @Schema(
                description =
                        "For `normal-form`: homogeneous elements of the module, or of the algebra if there is no module.")
        List<String> elements,

        @Schema(
                description = "For `normal-form` and `syzygies`: how Steenrod operations are written.",
                allowableValues = {"milnor", "adem"})
        String basis,

        @Schema(
                description =
                        "For `products`: classes of Ext(K, K), such as `g1_0` or `d0`. Omitted: all of filtration 1.")
        List<String> by,

        @Schema(description = "For `massey`: two classes of Ext(K, K), and one of Ext(M, K).")
        List<String> classes,

        @Schema(
                description = "For `ext`: a finite module N, given as `module` is.",
                oneOf = {String.class, ModulePresentation.class, ModuleTable.class})
        Object coefficients) {

    public static final String SPHERE = "{\"algebra\": \"A\", \"maxDegree\": 60}";
    public static final String STEMS = "{\"algebra\": \"A(2)\", \"maxStem\": 48, \"maxFiltration\": 12}";
    public static final String TABLE = """
            {"algebra": "A", "module": {"basis": {"x0": 0, "x1": 1}, "actions": ["Sq1 x0 = x1"]}, "maxDegree": 40}""";
    public static final String PRESENTED = """
            {"algebra": {"field": "Q", "generators": {"x": 1, "y": 1}, "relations": ["x*y*x - y*x*y"]},
             "module": {"generators": {"a": 0, "b": 1}, "relations": ["x*a", "y^2*a - 1/2*x*b"]},
             "maxDegree": 12, "maxFiltration": 6}""";

    @Schema(description = "A job's body, whose bounds are optional here.")
    record ExtQuery(
            @JsonUnwrapped RequestSchema job,

            @Schema(description = "Only this filtration.", minimum = "0")
            int s,

            @Schema(description = "Only this internal degree.")
            int t) {}

    @Schema(description = "A free algebra modulo homogeneous relations.")
    record AlgebraPresentation(
            @Schema(requiredMode = REQUIRED, description = "`Q`, or `F` and a prime below 2^31.", example = "F32003")
            String field,

            @Schema(
                    requiredMode = REQUIRED,
                    description = "Each letter's positive degree, smallest letter first.",
                    example = "{\"x\": 1, \"y\": 1}")
            Map<String, Integer> generators,

            @Schema(description = "Homogeneous polynomials that are set to zero.", example = "[\"x*y - y*x\"]")
            List<String> relations,

            @Schema(
                    description =
                            "Words of one degree and length compare by their left-most or right-most differing letter.",
                    allowableValues = {"left", "right"},
                    defaultValue = "left")
            String order,

            @Schema(
                    description = "`true` or `\"graded\"` adds the commutators of all the letters.",
                    oneOf = {Boolean.class, String.class})
            Object commutative) {}

    @Schema(description = "A sub-Hopf algebra of the mod p Steenrod algebra.")
    record SubHopfAlgebra(
            @Schema(requiredMode = REQUIRED, example = "2") int p,

            @Schema(
                    requiredMode = REQUIRED,
                    description = "Its profile function.",
                    example = "{\"p_part\": [2, 1], \"truncated\": true}")
            Map<String, Object> profile) {}

    @Schema(description = "A free left module modulo homogeneous relations.")
    record ModulePresentation(
            @Schema(
                    requiredMode = REQUIRED,
                    description = "Each generator's degree, which may be negative.",
                    example = "{\"a\": 0, \"b\": 1}")
            Map<String, Integer> generators,

            @Schema(description = "Homogeneous elements that are set to zero.", example = "[\"x*a\", \"y^2*a - x*b\"]")
            List<String> relations) {}

    @Schema(description = "A finite module, given by the actions of the algebra's generators on a basis.")
    record ModuleTable(
            @Schema(
                    requiredMode = REQUIRED,
                    description = "Each basis element's degree.",
                    example = "{\"x0\": 0, \"x1\": 1}")
            Map<String, Integer> basis,

            @Schema(description = "Actions that are not listed are zero.", example = "[\"Sq1 x0 = x1\"]")
            List<String> actions) {}
}
