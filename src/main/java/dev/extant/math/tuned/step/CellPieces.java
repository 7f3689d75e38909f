package dev.extant.math.tuned.step;

import dev.extant.math.linear.packed.PackedField;
import dev.extant.math.resolution.work.Account;
import dev.extant.math.resolution.work.Memo;
import dev.extant.math.resolution.work.Workspace;
import dev.extant.math.steenrod.CellModule;
import dev.extant.math.tuned.basis.Letters;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A module that comes with its basis. */
public final class CellPieces implements Pieces {
    private record Key(int letter, int t) {}

    private final CellModule module;
    private final Letters letters;
    private final PackedField field;
    private final Account account;
    private final Memo<Key, long[][]> matrices = new Memo<>();

    public CellPieces(CellModule module, Letters letters, Workspace workspace) {
        this.module = module;
        this.letters = letters;
        field = letters.field();
        account = new Account(workspace);
    }

    @Override
    public int bottom() {
        return module.bottomDegree();
    }

    @Override
    public int top() {
        return module.topDegree().orElse(Integer.MAX_VALUE / 2);
    }

    @Override
    public int dimension(int t) {
        return t < bottom() || t > top() ? 0 : module.dimension(t);
    }

    @Override
    public int label(int t, int index) {
        return index;
    }

    @Override
    public long[] element(int t, int label) {
        long[] element = field.zero(dimension(t));
        field.add(element, label, 1);
        return element;
    }

    @Override
    public int degree(int index) {
        for (int t = bottom(), through = 0; t <= top(); t++) {
            through += dimension(t);
            if (index < through) {
                return t;
            }
        }
        throw new IllegalArgumentException("there is no cell " + index);
    }

    @Override
    public int labelOffset(int t) {
        return IntStream.range(bottom(), t).map(this::dimension).sum();
    }

    @Override
    public long bytes(int t) {
        return field.bytes(dimension(t));
    }

    @Override
    public long[][] multiply(int t, List<Factors> factors) {
        return factors.stream()
                .flatMap(
                        some -> Arrays.stream(times(some.letter(), t - letters.degree(some.letter()), some.elements())))
                .toArray(long[][]::new);
    }

    private long[][] times(int letter, int t, long[][] elements) {
        int size = dimension(t + letters.degree(letter));
        long[][] products = new long[elements.length][];
        Arrays.setAll(products, k -> field.zero(size));
        if (size > 0) {
            field.addCombinations(products, elements, 0, matrices.get(new Key(letter, t), this::matrix));
        }
        return products;
    }

    private long[][] matrix(Key key) {
        int degree = key.t + letters.degree(key.letter);
        account.charge(dimension(key.t) * bytes(degree) + 100);
        long[][] rows = new long[dimension(key.t)][];
        for (int cell = 0; cell < rows.length; cell++) {
            rows[cell] = field.zero(dimension(degree));
            int[] image = module.act(letters.monomial(key.letter), key.t, cell);
            for (int target = 0; target < image.length; target++) {
                field.add(rows[cell], target, image[target]);
            }
        }
        return rows;
    }
}
