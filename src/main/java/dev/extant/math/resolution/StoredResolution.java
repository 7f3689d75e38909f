package dev.extant.math.resolution;

import java.util.List;

/** A consistent view of what is stored of one resolution. Any thread may read it. */
public interface StoredResolution {
    Frontier frontier();

    /** The degree of each generator of P_s within the frontier, by index. Reads no differential. */
    int[] degrees(int s);

    /** The blocks of P_s within the frontier, by index. */
    List<GeneratorBlock> blocks(int s);
}
