package dev.extant.math.resolution.work;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Memo} by integers near zero, for the inner loops. The lookup is a few loads, and the computation stands
 * apart, so that the compiler does not copy it into every caller.
 */
public final class Sequence<V> {
    private final IntFunction<V> computation;
    private final Memo<Integer, V> computed = new Memo<>();
    private volatile AtomicReferenceArray<@Nullable V> known = new AtomicReferenceArray<>(0);

    public Sequence(IntFunction<V> computation) {
        this.computation = computation;
    }

    public V get(int index) {
        int slot = (index << 1) ^ (index >> 31);
        AtomicReferenceArray<@Nullable V> values = known;
        V value = slot < values.length() ? values.get(slot) : null;
        return value != null ? value : compute(index, slot);
    }

    private V compute(int index, int slot) {
        V value = computed.get(index, computation::apply);
        synchronized (this) {
            if (slot >= known.length()) {
                AtomicReferenceArray<@Nullable V> longer = new AtomicReferenceArray<>(2 * slot + 2);
                for (int i = 0; i < known.length(); i++) {
                    longer.set(i, known.get(i));
                }
                known = longer;
            }
            known.set(slot, value);
        }
        return value;
    }
}
