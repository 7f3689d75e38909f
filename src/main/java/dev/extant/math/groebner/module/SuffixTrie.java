package dev.extant.math.groebner.module;

import dev.extant.math.resolution.work.Workspace;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Values at monomials, found by left division. Threads may look up at once while nothing is put. */
final class SuffixTrie<T> {
    private static final int ROOT = 0;

    private final Workspace workspace;
    /** From the root an edge is a generator; after it, the letters from the right. A missing edge reads as ROOT. */
    private final Long2IntOpenHashMap edges = new Long2IntOpenHashMap();

    private final List<@Nullable T> values = new ArrayList<>();

    SuffixTrie(Workspace workspace) {
        this.workspace = workspace;
        values.add(null);
    }

    void put(Monomial monomial, T value) {
        int before = values.size();
        int node = grow(ROOT, monomial.generator);
        for (int i = monomial.word.length - 1; i >= 0; i--) {
            node = grow(node, monomial.word[i]);
        }
        values.set(node, value);
        workspace.charge(48L * (values.size() - before));
    }

    /** The value at the longest monomial of which this is a left multiple. */
    @Nullable
    T longestDivisor(Monomial monomial) {
        T found = null;
        int node = edges.get(edge(ROOT, monomial.generator));
        for (int i = monomial.word.length - 1; node != ROOT; i--) {
            T value = values.get(node);
            found = value == null ? found : value;
            node = i < 0 ? ROOT : edges.get(edge(node, monomial.word[i]));
        }
        return found;
    }

    private int grow(int node, int label) {
        int child = edges.get(edge(node, label));
        if (child == ROOT) {
            child = values.size();
            values.add(null);
            edges.put(edge(node, label), child);
        }
        return child;
    }

    private static long edge(int node, int label) {
        return ((long) label << 32) | node;
    }
}
