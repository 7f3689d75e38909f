package dev.extant.math.algebra;

import java.util.List;

/** Names with degrees, in order: the letters of an algebra, or the generators or cells of a module. */
public record GradedNames(List<String> names, List<Integer> degrees) {
    public static final GradedNames NONE = new GradedNames(List.of(), List.of());

    public GradedNames {
        names = List.copyOf(names);
        degrees = List.copyOf(degrees);
        if (names.size() != degrees.size()) {
            throw new IllegalArgumentException("each name needs one degree");
        }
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
