package dev.extant.service.plans;

/** Bodies that the API reference shows. */
public final class ExampleBodies {
    public static final String SPHERE = "{\"algebra\": \"A\", \"maxDegree\": 60}";
    public static final String STEMS = "{\"algebra\": \"A(2)\", \"maxStem\": 48, \"maxFiltration\": 12}";
    public static final String TABLE = """
        {"algebra": "A", "module": {"basis": {"x0": 0, "x1": 1}, "actions": ["Sq1 x0 = x1"]}, "maxDegree": 40}""";
    public static final String PRESENTED = """
        {"algebra": {"field": "Q", "generators": {"x": 1, "y": 1}, "relations": ["x*y*x - y*x*y"]},
         "module": {"generators": {"a": 0, "b": 1}, "relations": ["x*a", "y^2*a - 1/2*x*b"]},
         "maxDegree": 12, "maxFiltration": 6}""";

    private ExampleBodies() {}
}
