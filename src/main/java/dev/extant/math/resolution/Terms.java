package dev.extant.math.resolution;

import dev.extant.math.algebra.ModuleElement;
import java.util.List;

/** Reads parts of the differentials in filtrations s ≥ 1, as words in the engine's own letters. For one thread. */
public interface Terms {
    /** For each generator of the block, the terms whose words have at most this degree. */
    List<ModuleElement> through(GeneratorBlock block, int wordDegree);

    /** For each generator of the block, the terms whose words are single letters. */
    List<ModuleElement> linear(GeneratorBlock block);
}
