package dev.extant.math.resolution;

import java.util.List;

/** A consistent view of what is stored of one resolution. Any thread may read it. */
public interface StoredResolution {
    Frontier frontier();

    /** The degree of each generator of P_s within the frontier, by index. Reads no differential. */
    int[] degrees(int s);

    /** The blocks of P_s within the frontier, by index. */
    List<GeneratorBlock> blocks(int s);

    /** Those of them above a degree. */
    default List<GeneratorBlock> blocksAbove(int s, int t) {
        return blocks(s).stream().filter(block -> block.t() > t).toList();
    }
}
