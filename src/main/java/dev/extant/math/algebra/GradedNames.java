package dev.extant.math.algebra;

import java.util.List;

/**
 * Names with degrees, in order: the letters of an algebra, or the generators or cells of a module.
 *
 * @param vertices over a quiver, that of each generator; else empty
 */
public record GradedNames(List<String> names, List<Integer> degrees, List<Integer> vertices) {
    public static final GradedNames NONE = new GradedNames(List.of(), List.of());

    public GradedNames {
        names = List.copyOf(names);
        degrees = List.copyOf(degrees);
        vertices = List.copyOf(vertices);
        if (names.size() != degrees.size()) {
            throw new IllegalArgumentException("each name needs one degree");
        }
    }

    public GradedNames(List<String> names, List<Integer> degrees) {
        this(names, degrees, List.of());
    }

    public int vertex(int index) {
        return vertices.isEmpty() ? 0 : vertices.get(index);
    }

    public int size() {
        return names.size();
    }

    public String name(int index) {
        return names.get(index);
    }

    public int degree(int index) {
        return degrees.get(index);
    }
}
