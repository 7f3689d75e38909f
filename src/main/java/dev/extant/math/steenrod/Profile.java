package dev.extant.math.steenrod;

import java.util.List;

/**
 * Which P^s_t and Q_k a sub-Hopf algebra of the mod p Steenrod algebra holds. Each list goes on with its last entry for
 * ever, and is as short as that allows, so that equal algebras have equal profiles.
 *
 * @param heights entry t − 1 bounds the t-th Milnor exponent below p^entry, unless it is {@link #UNBOUNDED}
 * @param exterior entry k tells whether Q_k belongs; at p = 2, where Q_k is P^0_{k+1}, it is just {@code false}
 */
public record Profile(int p, List<Integer> heights, List<Boolean> exterior) {
    public static final int UNBOUNDED = Integer.MAX_VALUE;

    public Profile {
        heights = shortest(heights);
        exterior = p == 2 ? List.of(false) : shortest(exterior);
    }

    /** The whole Steenrod algebra. */
    public static Profile whole(int p) {
        return new Profile(p, List.of(UNBOUNDED), List.of(true));
    }

    private static <T> List<T> shortest(List<T> entries) {
        int size = entries.size();
        while (size > 1 && entries.get(size - 1).equals(entries.get(size - 2))) {
            size--;
        }
        return List.copyOf(entries.subList(0, size));
    }

    public int height(int t) {
        return heights.get(Math.min(t, heights.size()) - 1);
    }

    public boolean hasQ(int k) {
        return exterior.get(Math.min(k, exterior.size() - 1));
    }

    public boolean isWhole() {
        return equals(whole(p));
    }
}
