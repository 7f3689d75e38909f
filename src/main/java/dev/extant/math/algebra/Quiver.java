package dev.extant.math.algebra;

import java.util.List;

/**
 * The vertices of a path algebra, and the ends of each letter, which is an arrow. Words compose like functions, so x·y is
 * a path if x starts where y ends. A connected algebra has one vertex, 0, which has no name.
 */
public record Quiver(List<String> vertices, List<Integer> starts, List<Integer> ends) {
    public static final Quiver NONE = new Quiver(List.of(), List.of(), List.of());

    public Quiver {
        vertices = List.copyOf(vertices);
        starts = List.copyOf(starts);
        ends = List.copyOf(ends);
    }

    /** Whether it was given as a quiver, even one with a single vertex. */
    public boolean isNamed() {
        return !vertices.isEmpty();
    }

    public int size() {
        return Math.max(1, vertices.size());
    }

    public int from(int letter) {
        return isNamed() ? starts.get(letter) : 0;
    }

    public int to(int letter) {
        return isNamed() ? ends.get(letter) : 0;
    }

    public boolean composes(int left, int right) {
        return from(left) == to(right);
    }

    /** Where a word leads from a vertex. */
    public int end(Word word, int start) {
        return word.length() == 0 ? start : to(word.letter(0));
    }
}
