package dev.extant.math.tuned.step;

import dev.extant.math.linear.packed.LuDecomposition;
import dev.extant.math.linear.packed.PackedField;
import dev.extant.math.resolution.work.Account;
import dev.extant.math.resolution.work.Memo;
import dev.extant.math.resolution.work.Workspace;
import dev.extant.math.tuned.basis.FreeBasis;
import dev.extant.math.tuned.basis.Letters;
import java.util.stream.IntStream;

/** The map from P_0 onto the module. It is reduced modulo a subalgebra only where the module has ended. */
public final class Augmentation implements Boundary {
    private final FreeBasis source;
    private final Pieces pieces;
    private final Workspace workspace;
    private final PackedField field;
    private final Account account;
    private final Rows rows;
    private final Memo<Integer, LuDecomposition> echelons = new Memo<>();

    public Augmentation(Term term, Pieces pieces, Letters letters, Workspace workspace) {
        this.pieces = pieces;
        this.workspace = workspace;
        source = term.module();
        field = letters.field();
        account = new Account(workspace);
        rows = new Rows(
                source,
                letters,
                0,
                t -> term.blocks(t).stream()
                        .flatMapToInt(block -> IntStream.of(BlockFormat.labels(block)))
                        .mapToObj(label -> pieces.element(t, label))
                        .toArray(long[][]::new),
                pieces,
                account);
    }

    public void release() {
        account.close();
    }

    /** The labels of the basis elements of degree t that span a complement to the decomposables. */
    public int[] minimalGenerators(int t) {
        return IntStream.of(echelon(t).freeColumns())
                .map(index -> pieces.label(t, index))
                .toArray();
    }

    @Override
    public int[] cycleEnds(int t, int m) {
        return isZero(t)
                ? IntStream.range(0, source.decomposables(t, m)).toArray()
                : echelon(t).dependentRows();
    }

    @Override
    public long[][] cycles(int t, int m, int[] ends) {
        long[][] cycles = new long[ends.length][];
        for (int k = 0; k < ends.length; k++) {
            cycles[k] = field.zero(source.size(t, 0));
            field.add(cycles[k], source.generators(t) + ends[k], 1);
            if (!isZero(t)) {
                long[] image = rows.decomposables(t)[ends[k]].clone();
                echelon(t).reduce(image, cycles[k], source.generators(t));
                if (!PackedField.isZero(image, 0, image.length)) {
                    throw new IllegalStateException("a relation of degree " + t + " does not hold in the module");
                }
            }
        }
        return cycles;
    }

    private boolean isZero(int t) {
        return t > pieces.top() || pieces.dimension(t) == 0;
    }

    private LuDecomposition echelon(int t) {
        return echelons.get(t, key -> {
            long[][] matrix = rows.decomposables(t);
            account.charge(matrix.length * pieces.bytes(t) + 32L * pieces.dimension(t));
            return new LuDecomposition(field, Rows.copy(matrix), pieces.dimension(t), workspace::checkpoint);
        });
    }
}
