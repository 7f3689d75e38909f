package dev.extant.service.store;

import dev.extant.math.resolution.Frontier;
import dev.extant.math.resolution.GeneratorBlock;
import java.util.List;

/** A step of a frontier, with the generators that lie between its two ends. */
public record Advance(Frontier from, Frontier to, List<GeneratorBlock> blocks) {
    public boolean isEmpty() {
        return from.equals(to);
    }
}
