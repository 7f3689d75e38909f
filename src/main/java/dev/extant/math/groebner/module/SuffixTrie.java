package dev.extant.math.groebner.module;

import dev.extant.math.resolution.work.Workspace;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Values at monomials, found by left division. Threads may look up at once while nothing is put. */
final class SuffixTrie<T> {
    private final Workspace workspace;
    /** By generator. Below a root the edges are the letters from the right. */
    private final List<Node<T>> roots = new ArrayList<>();

    private static final class Node<T> extends Branch<Node<T>> {
        @Nullable
        T value;

        Node(int letter) {
            super(letter);
        }
    }

    SuffixTrie(Workspace workspace) {
        this.workspace = workspace;
    }

    void put(Monomial monomial, T value) {
        int made = 0;
        for (; roots.size() <= monomial.generator; made++) {
            roots.add(new Node<>(0));
        }
        Node<T> node = roots.get(monomial.generator);
        for (int i = monomial.word.length - 1; i >= 0; i--) {
            Node<T> child = node.child(monomial.word[i]);
            if (child == null) {
                child = node.adopt(new Node<>(monomial.word[i]));
                made++;
            }
            node = child;
        }
        node.value = value;
        workspace.charge((24L + Branch.CHILD_BYTES) * made);
    }

    /** The value at the longest monomial of which this is a left multiple. */
    @Nullable
    T longestDivisor(Monomial monomial) {
        T found = null;
        Node<T> node = monomial.generator < roots.size() ? roots.get(monomial.generator) : null;
        for (int i = monomial.word.length - 1; node != null; i--) {
            found = node.value == null ? found : node.value;
            node = i < 0 ? null : node.child(monomial.word[i]);
        }
        return found;
    }
}
