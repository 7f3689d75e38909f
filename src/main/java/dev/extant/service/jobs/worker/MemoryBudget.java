package dev.extant.service.jobs.worker;

import dev.extant.math.resolution.MemoryLimitException;
import java.util.function.LongConsumer;

/**
 * Shares memory among the jobs of this process, first come first served. A tenth is held back for small jobs, so that
 * they run beside one that has taken all it may.
 */
final class MemoryBudget {
    private final long total;
    private final long mostForOne;
    private final long mostForSmall;
    private final LongConsumer spare;
    private long held;

    /**
     * Makes a budget of so many bytes.
     *
     * @param spare is told how much may be kept between jobs whenever that changes: what is free, up to half the total
     */
    MemoryBudget(long total, LongConsumer spare) {
        this.total = total;
        this.spare = spare;
        mostForOne = total - total / 10;
        mostForSmall = total / 20;
    }

    Share open() {
        return new Share();
    }

    /** One job's part of the budget. */
    final class Share implements AutoCloseable {
        private long bytes;
        private boolean hasAll;
        private boolean crowded;

        private Share() {}

        /** Takes all that one job may have until it closes, unless other jobs hold some of that. */
        boolean tryClaimAll() {
            synchronized (MemoryBudget.this) {
                hasAll = held - bytes <= total - mostForOne;
                hold(bytes);
                return hasAll;
            }
        }

        long limit() {
            synchronized (MemoryBudget.this) {
                long others = held - bytes;
                if (hasAll || others == 0) {
                    return mostForOne;
                }
                crowded = true;
                return Math.max(bytes, Math.max(mostForOne - others, Math.min(mostForSmall, total - others)));
            }
        }

        void require(long needed) {
            synchronized (MemoryBudget.this) {
                long limit = limit();
                if (needed > limit) {
                    // What no job may have is not worth waiting for.
                    crowded = needed <= mostForOne;
                    throw new MemoryLimitException(needed, mostForOne);
                }
                hold(needed);
            }
        }

        /** Counts memory that is allocated already. */
        void adopt(long retained) {
            synchronized (MemoryBudget.this) {
                hold(retained);
            }
        }

        /** Whether other jobs lowered this one's limit, so that it might get further alone. */
        boolean wasCrowded() {
            synchronized (MemoryBudget.this) {
                return crowded;
            }
        }

        @Override
        public void close() {
            synchronized (MemoryBudget.this) {
                hasAll = false;
                hold(0);
            }
        }

        private void hold(long wanted) {
            long now = hasAll ? mostForOne : wanted;
            held += now - bytes;
            bytes = now;
            spare.accept(Math.min(total / 2, mostForOne - held));
        }
    }
}
