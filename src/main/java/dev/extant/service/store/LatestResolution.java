package dev.extant.service.store;

import dev.extant.math.resolution.Frontier;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.StoredResolution;
import java.util.List;
import java.util.UUID;

/** A resolution that others are extending, as far as it was stored a moment ago. It is cheap enough to poll. */
record LatestResolution(UUID id, Frontier frontier, BlockRows rows) implements StoredResolution {

    @Override
    public List<GeneratorBlock> blocks(int s) {
        return blocksAbove(s, frontier.bottom() - 1);
    }

    @Override
    public List<GeneratorBlock> blocksAbove(int s, int t) {
        return rows.readDegrees(id, s, t + 1, frontier.reached(s));
    }
}
