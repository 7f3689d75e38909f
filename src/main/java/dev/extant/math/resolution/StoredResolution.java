package dev.extant.math.resolution;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A consistent view of what is stored of one resolution. Any thread may read it. */
public interface StoredResolution {
    Frontier frontier();

    /** The degree of each generator of P_s within the frontier, by index. A store may tell them without the blocks. */
    default int[] degrees(int s) {
        return blocks(s).stream()
                .flatMapToInt(block -> IntStream.generate(block::t).limit(block.count()))
                .toArray();
    }

    /** How many of those generators lie in each degree that has any. */
    default SortedMap<Integer, Integer> counts(int s) {
        SortedMap<Integer, Integer> counts = new TreeMap<>();
        for (int t : degrees(s)) {
            counts.merge(t, 1, Integer::sum);
        }
        return counts;
    }

    /** The blocks of P_s within the frontier, by index. */
    List<GeneratorBlock> blocks(int s);

    /** Those of them above a degree. */
    default List<GeneratorBlock> blocksAbove(int s, int t) {
        return blocks(s).stream().filter(block -> block.t() > t).toList();
    }
}
