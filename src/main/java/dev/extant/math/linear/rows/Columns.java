package dev.extant.math.linear.rows;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.math.BigInteger;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The column numbers of one {@link Arithmetic}. They are natural numbers of any size, but a row has only some bits of a
 * long for each. So a small number stands for itself, and a large one is entered in a list when it first occurs, and
 * stands for its place there. Equal numbers are equal longs; order and sums must be asked of this class. Any thread may
 * call any method.
 */
public final class Columns {
    private final long firstListed;
    private final LongConsumer allocating;
    private final Map<BigInteger, Long> places = new ConcurrentHashMap<>();
    private final Map<Long, BigInteger> listed = new ConcurrentHashMap<>();
    private final AtomicLong next;

    /** @param bits how many bits a row has for a column, 62 at most */
    Columns(int bits, LongConsumer allocating) {
        firstListed = 1L << (bits - 1);
        next = new AtomicLong(firstListed);
        this.allocating = allocating;
    }

    /** Whether a column stands for itself. So does any sum of two columns that passes this test. */
    public boolean isSmall(long column) {
        return column < firstListed;
    }

    public int compare(long a, long b) {
        return isSmall(a) || isSmall(b) ? Long.compare(a, b) : value(a).compareTo(value(b));
    }

    public long plus(long a, long b) {
        return isSmall(a + b) ? a + b : of(value(a).add(value(b)));
    }

    /** For a ≥ b. */
    public long minus(long a, long b) {
        return isSmall(a) ? a - b : of(value(a).subtract(value(b)));
    }

    /** Sorts in place, rising. */
    public long[] sorted(long[] columns) {
        LongArrays.quickSort(columns, this::compare);
        return columns;
    }

    /** The number that a column has once some others, given in rising order, are struck out. */
    public long without(long[] struck, long column) {
        return minus(column, -LongArrays.binarySearch(struck, column, this::compare) - 1L);
    }

    public Tally tally(long start) {
        return new Tally(start);
    }

    /** A running total, whose intermediate values are not listed. */
    public final class Tally {
        private long small;
        private @Nullable BigInteger large;

        private Tally(long start) {
            add(start);
        }

        public void add(long column) {
            if (large == null && isSmall(small + column)) {
                small += column;
            } else {
                large = total().add(value(column));
            }
        }

        /** For a column that is not above the total. */
        public void subtract(long column) {
            if (large == null) {
                small -= column;
            } else {
                large = large.subtract(value(column));
            }
        }

        public boolean isAtLeast(long column) {
            return large == null ? small >= column : large.compareTo(value(column)) >= 0;
        }

        public long column() {
            return large == null ? small : of(large);
        }

        private BigInteger total() {
            return large == null ? BigInteger.valueOf(small) : large;
        }
    }

    /** The number for which a column stands. */
    public BigInteger value(long column) {
        return isSmall(column) ? BigInteger.valueOf(column) : Objects.requireNonNull(listed.get(column));
    }

    private long of(BigInteger value) {
        if (value.bitLength() < Long.SIZE && isSmall(value.longValue())) {
            return value.longValue();
        }
        return places.computeIfAbsent(value, fresh -> {
            allocating.accept(170 + fresh.bitLength() / 8);
            long place = next.getAndIncrement();
            listed.put(place, fresh);
            return place;
        });
    }
}
