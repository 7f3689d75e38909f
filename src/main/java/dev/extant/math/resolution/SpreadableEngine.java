package dev.extant.math.resolution;

import java.util.function.Supplier;

/** An engine whose filtrations can be computed by several processes, each trailing the one below through the store. */
public interface SpreadableEngine extends Engine {
    /** The filtrations in a range for so many workers, or 0 if the region is too small to repay spreading. */
    int rangeWidth(Region region, int workers);

    /** The last filtration of the range that starts here. */
    int lastOfRange(Region region, int width, int first);

    /** Working state for one range after another. */
    RangeResolver ranges();

    /** For one caller at a time. After an exception it must be dropped. */
    interface RangeResolver {
        /**
         * Computes the filtrations from first to last within the region, and waits for the lower ones as it needs them.
         *
         * @param latest gives what is stored by now, whenever it is asked
         */
        void extend(
                Region region, int first, int last, StoredResolution start, Supplier<StoredResolution> latest, Run run);

        long retainedBytes();
    }
}
