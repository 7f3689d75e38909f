package dev.extant.math.steenrod.module;

import dev.extant.math.steenrod.CellModule;
import dev.extant.math.steenrod.MilnorMonomial;

/** A table as the starting point of a construction. */
final class GivenCells extends Construction {
    private final CellModule module;

    GivenCells(int p, CellModule module) {
        super(p, module.bottomDegree(), module.topDegree().orElse(UNBOUNDED));
        this.module = module;
    }

    @Override
    long count(int t) {
        return module.dimension(t);
    }

    @Override
    CellMap compute(MilnorMonomial operation, int t) {
        CellMap map = new CellMap(p);
        for (int cell = 0; cell < dimension(t); cell++) {
            int[] image = module.act(operation, t, cell);
            for (int target = 0; target < image.length; target++) {
                map.add(cell, target, image[target], 1);
            }
        }
        return map;
    }
}
