package dev.extant.math.resolution;

import org.jspecify.annotations.Nullable;

/**
 * A set of bidegrees cut out by upper bounds, of which {@code maxDegree}, or both others, must be given. With (s, t) it
 * holds (s, t − 1) and (s − 1, t − 1), which is all that a minimal resolution needs to find the generators in (s, t).
 */
public record Region(
        @Nullable Integer maxDegree,
        @Nullable Integer maxFiltration,
        @Nullable Integer maxStem) {
    public Region {
        if (maxDegree == null && (maxFiltration == null || maxStem == null)) {
            throw new IllegalArgumentException("the region is unbounded");
        }
    }

    public static Region through(int maxDegree) {
        return new Region(maxDegree, null, null);
    }

    /** The last degree of filtration s, for s up to {@link #lastFiltration}. */
    public int lastDegree(int s) {
        int last = maxDegree == null ? Integer.MAX_VALUE : maxDegree;
        return maxStem == null ? last : Math.min(last, maxStem + s);
    }

    /**
     * The last filtration that can have a generator here, or −1: P_s starts in degree bottom + s at the earliest.
     *
     * @param bottom a degree below which the module is zero
     */
    public int lastFiltration(int bottom) {
        if (maxStem != null && maxStem < bottom) {
            return -1;
        }
        int last = maxFiltration == null ? Integer.MAX_VALUE : maxFiltration;
        return Math.max(-1, maxDegree == null ? last : Math.min(last, maxDegree - bottom));
    }

    /** The highest degree in which a generator can lie. */
    public int topDegree(int bottom) {
        int last = lastFiltration(bottom);
        return last < 0 ? bottom - 1 : lastDegree(last);
    }

    public boolean contains(int s, int t) {
        return s >= 0 && (maxFiltration == null || s <= maxFiltration) && t <= lastDegree(s);
    }

    /** The bidegrees that lie in this region once (s, t) is added to them. */
    public Region minus(int s, int t) {
        return widened(-t, -s, s - t);
    }

    /** With each bound that it has raised by so much. */
    public Region widened(int degrees, int filtrations, int stems) {
        return new Region(
                maxDegree == null ? null : maxDegree + degrees,
                maxFiltration == null ? null : maxFiltration + filtrations,
                maxStem == null ? null : maxStem + stems);
    }

    /** The least region that holds both, for a module that is zero below a degree. */
    public Region hull(Region other, int bottom) {
        return new Region(
                Math.max(topDegree(bottom), other.topDegree(bottom)),
                Math.max(0, Math.max(lastFiltration(bottom), other.lastFiltration(bottom))),
                Math.max(lastDegree(0), other.lastDegree(0)));
    }

    /** The least region that holds a bidegree. */
    public static Region under(int s, int t) {
        return new Region(t, s, t - s);
    }
}
