package dev.extant.math.groebner.module;

import dev.extant.math.linear.rows.Columns;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** Where the blocks of a free module start in one degree. A <em>run</em> is a series of blocks of equal width. */
public final class Layout {
    private final Columns numbering;
    private final long[] starts;
    /** The first generator of each run that has columns. */
    private final int[] runs;

    private final long[] runStarts;
    private final long[] runWidths;

    /** For so many generators, whose blocks have these widths. */
    Layout(Columns numbering, int generators, IntToLongFunction widths) {
        this.numbering = numbering;
        starts = new long[generators + 1];
        IntArrayList firsts = new IntArrayList();
        LongArrayList firstWidths = new LongArrayList();
        long last = 0;
        for (int generator = 0; generator < generators; generator++) {
            long width = widths.applyAsLong(generator);
            starts[generator + 1] = numbering.plus(starts[generator], width);
            // Large columns cannot be divided, so a block that has any is a run of its own.
            if (width > 0 && (width != last || !numbering.isSmall(starts[generator + 1]))) {
                firsts.add(generator);
                firstWidths.add(width);
            }
            last = width;
        }
        runs = firsts.toIntArray();
        runWidths = firstWidths.toLongArray();
        runStarts = Arrays.stream(runs).mapToLong(first -> starts[first]).toArray();
    }

    public long start(int generator) {
        return starts[generator];
    }

    public long width() {
        return starts[starts.length - 1];
    }

    public int generatorAt(long column) {
        return generatorAt(column, runAt(column));
    }

    int generatorAt(long column, int run) {
        long offset = column - runStarts[run];
        return offset < runWidths[run] || !numbering.isSmall(column)
                ? runs[run]
                : runs[run] + (int) (offset / runWidths[run]);
    }

    int runAt(long column) {
        int low = 0;
        for (int high = runs.length; high - low > 1; ) {
            int middle = (low + high) >>> 1;
            if (numbering.compare(column, runStarts[middle]) >= 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The same for a column that is not above a run, and mostly close to it. */
    int runAt(long column, int from) {
        int run = from;
        while (numbering.compare(column, runStarts[run]) < 0) {
            run--;
        }
        return run;
    }

    /** Whether a column lies in the block of this generator or a later one. */
    public boolean isFrom(int generator, long column) {
        return numbering.compare(column, starts[generator]) >= 0;
    }

    /** The rank of the word in a column of this generator's block. */
    public long rank(int generator, long column) {
        return numbering.minus(column, starts[generator]);
    }
}
