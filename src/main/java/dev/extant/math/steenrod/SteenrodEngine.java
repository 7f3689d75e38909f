package dev.extant.math.steenrod;

import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.resolution.Engine;

/** An engine over a Steenrod algebra. Each has letters of its own. */
public interface SteenrodEngine extends Engine {
    /** The same element as a sum of words in this engine's letters. Its operations must lie in the algebra. */
    ModuleElement inWords(SteenrodVector vector);
}
