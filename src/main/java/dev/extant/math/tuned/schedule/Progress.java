package dev.extant.math.tuned.schedule;

import dev.extant.math.resolution.Frontier;
import dev.extant.math.resolution.Region;

/** Estimates the share of an extension that is done, taking a bidegree to cost the square of dim A in its stem. */
public final class Progress {
    /** Lower filtrations have fewer generators, and cost that much less. */
    private static final double FULL_FILTRATION = 7;
    /** The cost of the stems below each. */
    private final double[] cumulative;

    private final int bottom;
    private double total;
    private double done;

    public Progress(double[] series, Frontier start, Region region) {
        bottom = start.bottom();
        cumulative = new double[series.length + 1];
        double largest = 1;
        for (int n = 0; n < series.length; n++) {
            largest = Math.max(largest, series[n]);
            cumulative[n + 1] = cumulative[n] + largest * largest;
        }
        for (int s = 0; s <= region.lastFiltration(bottom); s++) {
            total += cost(s, start.reached(s), region.lastDegree(s));
        }
    }

    public double total() {
        return total;
    }

    /** Counts the degrees after {@code from} up to {@code to} as done, and returns the new share. */
    synchronized double add(int s, int from, int to) {
        done += cost(s, from, to);
        return total > 0 ? Math.min(1, done / total) : 1;
    }

    private double cost(int s, int from, int to) {
        double weight = Math.pow(Math.min(1, (s + 1) / FULL_FILTRATION), 3);
        return to <= from ? 0 : weight * (cumulative[to - s - bottom + 1] - cumulative[from - s - bottom + 1]);
    }
}
