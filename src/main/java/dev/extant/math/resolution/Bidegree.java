package dev.extant.math.resolution;

/** A filtration s and an internal degree t. */
public record Bidegree(int s, int t) {
    public int stem() {
        return t - s;
    }
}
