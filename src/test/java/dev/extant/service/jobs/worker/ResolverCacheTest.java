package dev.extant.service.jobs.worker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.math.resolution.Frontier;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.Resolver;
import dev.extant.math.resolution.Run;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ResolverCacheTest {
    private record Idle(Frontier frontier, long retainedBytes) implements Resolver {
        @Override
        public void extend(Region region, Run run) {
            throw new AssertionError("the cache computes nothing");
        }
    }

    private static final UUID FIRST = new UUID(0, 1);
    private static final UUID SECOND = new UUID(0, 2);

    private final ResolverCache cache = new ResolverCache();
    private final Resolver resolver = new Idle(new Frontier(0, List.of(5)), 100);

    @Test
    void aResolverIsHandedOverOnceAndOnlyAtTheStoredFrontier() {
        cache.keep(FIRST, resolver);
        assertThat(cache.take(FIRST, new Frontier(0, List.of(5, 0)))).contains(resolver);
        assertThat(cache.take(FIRST, resolver.frontier())).isEmpty();

        cache.keep(FIRST, resolver);
        assertThat(cache.take(FIRST, new Frontier(0, List.of(6)))).isEmpty();
    }

    @Test
    void theOldestIsDroppedFirst() {
        cache.keep(FIRST, resolver);
        cache.keep(SECOND, resolver);
        cache.trimTo(150);
        assertThat(cache.take(FIRST, resolver.frontier())).isEmpty();
        assertThat(cache.take(SECOND, resolver.frontier())).contains(resolver);
    }
}
