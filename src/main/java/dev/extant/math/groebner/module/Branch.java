package dev.extant.math.groebner.module;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A node of a tree whose edges are letters. A child sits in the place that its letter's low bits name, and the places
 * double until no two children share one. If threads add at once, a child may be lost, but no wrong one is found.
 */
abstract class Branch<T extends Branch<T>> {
    /** What a child adds to its parent, on average. */
    static final int CHILD_BYTES = 32;

    /** The edge from the parent. */
    final int letter;

    private @Nullable Branch<?> @Nullable [] children;

    Branch(int letter) {
        this.letter = letter;
    }

    @SuppressWarnings("unchecked") // Only adopt writes the children.
    final @Nullable T child(int wanted) {
        @Nullable Branch<?>[] places = children;
        Branch<?> child = places == null ? null : places[wanted & (places.length - 1)];
        return child != null && child.letter == wanted ? (T) child : null;
    }

    final T adopt(T child) {
        @Nullable Branch<?>[] places = children;
        if (places == null) {
            places = new Branch<?>[4];
        }
        Branch<?> rival = places[child.letter & (places.length - 1)];
        if (rival != null && rival.letter != child.letter) {
            @Nullable Branch<?>[] more = new Branch<?>[2 * Integer.lowestOneBit(rival.letter ^ child.letter)];
            for (Branch<?> sibling : places) {
                if (sibling != null) {
                    more[sibling.letter & (more.length - 1)] = sibling;
                }
            }
            places = more;
        }
        places[child.letter & (places.length - 1)] = child;
        children = places;
        return child;
    }

    @SuppressWarnings("unchecked") // Only adopt writes the children.
    final void forEachChild(Consumer<T> action) {
        @Nullable Branch<?>[] places = children;
        for (int i = 0; places != null && i < places.length; i++) {
            if (places[i] != null) {
                action.accept((T) places[i]);
            }
        }
    }
}
