package dev.extant.service.jobs.worker;

import dev.extant.math.resolution.Frontier;
import dev.extant.math.resolution.Resolver;
import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;

/** The working state of the resolutions extended last, so that the next extension need not rebuild it from the store. */
final class ResolverCache {
    private static final int MOST_ENTRIES = 4;

    /** Held softly, because its size is an estimate. */
    private record Entry(SoftReference<Resolver> resolver, long bytes) {}

    /** Oldest first. */
    private final Map<UUID, Entry> entries = new LinkedHashMap<>();

    private long bytes;

    /** Hands a resolver over, unless the stored resolution has moved on without it. */
    synchronized Optional<Resolver> take(UUID resolutionId, Frontier stored) {
        return remove(resolutionId)
                .map(entry -> entry.resolver().get())
                .filter(resolver -> agree(resolver.frontier(), stored));
    }

    synchronized void keep(UUID resolutionId, Resolver resolver) {
        remove(resolutionId);
        Entry entry = new Entry(new SoftReference<>(resolver), resolver.retainedBytes());
        entries.put(resolutionId, entry);
        bytes += entry.bytes();
        trimTo(Long.MAX_VALUE);
    }

    /** Drops the oldest until the rest fit. */
    synchronized void trimTo(long allowed) {
        while (!entries.isEmpty() && (bytes > allowed || entries.size() > MOST_ENTRIES)) {
            remove(entries.keySet().iterator().next());
        }
    }

    private Optional<Entry> remove(UUID resolutionId) {
        Optional<Entry> removed = Optional.ofNullable(entries.remove(resolutionId));
        removed.ifPresent(entry -> bytes -= entry.bytes());
        return removed;
    }

    private static boolean agree(Frontier a, Frontier b) {
        return IntStream.range(0, Math.max(a.degrees().size(), b.degrees().size()))
                .allMatch(s -> a.reached(s) == b.reached(s));
    }
}
