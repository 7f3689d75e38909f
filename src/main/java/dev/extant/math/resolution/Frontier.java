package dev.extant.math.resolution;

import java.util.List;

/**
 * How far a resolution is known: in each filtration, the degree through which all generators are found.
 *
 * @param bottom a degree below which the module is zero, so that P_s has no generator below bottom + s
 * @param degrees the degree reached in filtrations 0, 1, …; later filtrations are not begun
 */
public record Frontier(int bottom, List<Integer> degrees) {
    public Frontier {
        degrees = List.copyOf(degrees);
    }

    public static Frontier empty(int bottom) {
        return new Frontier(bottom, List.of());
    }

    public int reached(int s) {
        int trivial = bottom + s - 1;
        return s < degrees.size() ? Math.max(trivial, degrees.get(s)) : trivial;
    }

    public boolean covers(int s, int t) {
        return t <= reached(s);
    }

    /** Refuses a bidegree that is not computed, so that it is never taken for zero. */
    public void require(int s, int t) {
        if (!covers(s, t)) {
            throw new IllegalStateException("(" + s + ", " + t + ") is not computed");
        }
    }

    public boolean covers(Region region) {
        for (int s = 0; s <= region.lastFiltration(bottom); s++) {
            if (!covers(s, region.lastDegree(s))) {
                return false;
            }
        }
        return true;
    }

    /** A region that holds all that is known. */
    public Region hull() {
        return new Region(
                degrees.stream().max(Integer::compare).orElse(bottom - 1), Math.max(0, degrees.size() - 1), null);
    }
}
