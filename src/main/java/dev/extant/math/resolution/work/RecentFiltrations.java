package dev.extant.math.resolution.work;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** Something made from each filtration of a stored resolution, kept for those that were used last. For one thread. */
public final class RecentFiltrations<V> {
    private static final int KEPT = 12;

    private final IntFunction<V> make;
    private final Consumer<V> drop;
    private final Map<Integer, V> values = new LinkedHashMap<>(KEPT, 0.75f, true);

    public RecentFiltrations(IntFunction<V> make, Consumer<V> drop) {
        this.make = make;
        this.drop = drop;
    }

    public V get(int s) {
        V value = values.get(s);
        if (value == null) {
            if (values.size() == KEPT) {
                Iterator<V> oldest = values.values().iterator();
                drop.accept(oldest.next());
                oldest.remove();
            }
            value = make.apply(s);
            values.put(s, value);
        }
        return value;
    }
}
