package dev.extant.math.resolution;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive generators of P_s in one degree, with their differentials in the engine's stored format. A large bidegree
 * is split into several blocks of about {@link #TARGET_BYTES}, in a way that depends on its content alone.
 *
 * @param first the index within P_s of the first generator
 */
@SuppressWarnings("ArrayRecordComponent") // Megabytes that are never changed, and so never copied.
public record GeneratorBlock(int s, int t, int first, int count, byte[] differentials) {
    public static final int TARGET_BYTES = 1 << 20;

    /** The name of a generator, and of its dual class in Ext. */
    public static String name(int s, int index) {
        return "g" + s + "_" + index;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GeneratorBlock block
                && s == block.s
                && t == block.t
                && first == block.first
                && count == block.count
                && Arrays.equals(differentials, block.differentials);
    }

    @Override
    public int hashCode() {
        return Objects.hash(s, t, first, count, Arrays.hashCode(differentials));
    }

    @Override
    public String toString() {
        return count + " generators from " + name(s, first) + " in degree " + t;
    }
}
