package dev.extant.math.groebner.ring;

import dev.extant.math.algebra.Quiver;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The letters with their degrees, and which may be read after which: any, or over a quiver those that go on from the
 * vertex reached. Loops over letters take only those, so a quiver's other vertices cost nothing.
 */
final class Arrows {
    final int[] degrees;
    final int[] all;

    /** By letter: those that may follow it, rising, and its own place in such a list. */
    final int[][] after;

    final int[] places;

    /** The same by vertex. */
    final int[][] at;

    /** @param fromRight whether words are read from the right, where a path starts */
    Arrows(int[] degrees, Quiver quiver, boolean fromRight) {
        this.degrees = degrees;
        all = IntStream.range(0, degrees.length).toArray();
        places = new int[degrees.length];
        List<IntArrayList> leaving =
                Stream.generate(IntArrayList::new).limit(quiver.size()).toList();
        for (int letter : all) {
            IntArrayList peers = leaving.get(fromRight ? quiver.from(letter) : quiver.to(letter));
            places[letter] = peers.size();
            peers.add(letter);
        }
        at = leaving.stream().map(IntArrayList::toIntArray).toArray(int[][]::new);
        after = IntStream.of(all)
                .mapToObj(letter -> at[fromRight ? quiver.to(letter) : quiver.from(letter)])
                .toArray(int[][]::new);
    }
}
