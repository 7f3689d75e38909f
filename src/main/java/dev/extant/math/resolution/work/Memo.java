package dev.extant.math.resolution.work;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Values that are computed once, by the first thread to ask. A computation may ask for others, but not in a circle. */
public final class Memo<K, V> {
    private static final class Cell<V> {
        private volatile @Nullable V value;
    }

    private final Map<K, Cell<V>> cells = new ConcurrentHashMap<>();

    public V get(K key, Function<K, V> computation) {
        Cell<V> cell = cells.get(key);
        if (cell == null) {
            cell = cells.computeIfAbsent(key, absent -> new Cell<>());
        }
        V value = cell.value;
        if (value != null) {
            return value;
        }
        synchronized (cell) {
            value = cell.value;
            if (value == null) {
                value = computation.apply(key);
                cell.value = value;
            }
            return value;
        }
    }
}
