package dev.extant.math.steenrod.module;

import dev.extant.math.algebra.InvalidInputException;
import dev.extant.math.steenrod.CellModule;
import dev.extant.math.steenrod.MilnorMonomial;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * A module that is given by a rule, over some Steenrod algebra and so over each of its subalgebras too. It may be
 * infinite. Its cells are x0, x1, … in order of degree.
 */
public abstract class Construction implements CellModule {
    /** Stands for the top of an infinite module, or negated for the bottom of its dual. Sums of two stay in an int. */
    static final int UNBOUNDED = 1 << 29;

    private static final int MOST_CELLS_IN_A_DEGREE = 1 << 20;

    private record Key(MilnorMonomial operation, int t) {}

    final int p;
    final int bottom;
    final int top;
    private final Map<Integer, Integer> dimensions = new ConcurrentHashMap<>();
    private final Map<Key, CellMap> maps = new ConcurrentHashMap<>();
    private final LongArrayList cellsBelow = LongArrayList.of(0);

    Construction(int p, int bottom, int top) {
        this.p = p;
        this.bottom = bottom;
        this.top = top > UNBOUNDED / 2 ? UNBOUNDED : top;
    }

    /** The dimension in a degree between bottom and top. */
    abstract long count(int t);

    /** An operation other than 1, between two degrees that have cells. */
    abstract CellMap compute(MilnorMonomial operation, int t);

    /** Any module with cells, over the algebra that it is given for. */
    public static Construction of(int p, CellModule module) {
        return module instanceof Construction construction ? construction : new GivenCells(p, module);
    }

    public Construction shift(int n) {
        return n == 0 ? this : new Shift(this, n);
    }

    public Construction plus(Construction other) {
        return new DirectSum(this, other);
    }

    public Construction tensor(Construction other) {
        return new TensorProduct(this, other);
    }

    public Construction dual() {
        if (top == UNBOUNDED) {
            throw new InvalidInputException(
                    "The dual of an infinite module has no bottom degree, and so no minimal resolution.");
        }
        return new Dual(this);
    }

    @Override
    public int bottomDegree() {
        return bottom;
    }

    @Override
    public OptionalInt topDegree() {
        return top == UNBOUNDED ? OptionalInt.empty() : OptionalInt.of(top);
    }

    @Override
    public int dimension(int t) {
        if (t < bottom || t > top) {
            return 0;
        }
        return dimensions.computeIfAbsent(t, key -> {
            long count = count(t);
            if (count > MOST_CELLS_IN_A_DEGREE) {
                throw new InvalidInputException("The module has " + count + " cells in degree " + t
                        + ", and the limit is " + MOST_CELLS_IN_A_DEGREE + ".");
            }
            return (int) count;
        });
    }

    @Override
    public synchronized String name(int t, int cell) {
        for (int known = cellsBelow.size() - 1; known < t - bottom; known++) {
            cellsBelow.add(cellsBelow.getLong(known) + dimension(bottom + known));
        }
        return "x" + (cellsBelow.getLong(t - bottom) + cell);
    }

    @Override
    public int[] act(MilnorMonomial operation, int t, int cell) {
        int[] image = new int[dimension(t + operation.degree(p))];
        map(operation, t).image(cell).forEach((target, c) -> image[target] = c);
        return image;
    }

    /** An operation on the cells of degree t, which are counted within their degrees. */
    final CellMap map(MilnorMonomial operation, int t) {
        if (dimension(t) == 0 || dimension(t + operation.degree(p)) == 0) {
            return new CellMap(p);
        }
        Key key = new Key(operation, t);
        CellMap map = maps.get(key);
        if (map == null) {
            map = operation.equals(MilnorMonomial.ONE) ? identity(dimension(t)) : compute(operation, t);
            maps.put(key, map);
        }
        return map;
    }

    private CellMap identity(int dimension) {
        CellMap identity = new CellMap(p);
        IntStream.range(0, dimension).forEach(cell -> identity.add(cell, cell, 1, 1));
        return identity;
    }
}
