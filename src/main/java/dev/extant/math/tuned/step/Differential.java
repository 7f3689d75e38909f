package dev.extant.math.tuned.step;

import dev.extant.math.linear.packed.BlockMap;
import dev.extant.math.linear.packed.EntrySelector;
import dev.extant.math.linear.packed.LuDecomposition;
import dev.extant.math.linear.packed.PackedField;
import dev.extant.math.resolution.work.Account;
import dev.extant.math.resolution.work.Memo;
import dev.extant.math.resolution.work.Workspace;
import dev.extant.math.tuned.basis.FreeAction;
import dev.extant.math.tuned.basis.FreeBasis;
import dev.extant.math.tuned.basis.Layout;
import dev.extant.math.tuned.basis.Subalgebras;
import java.util.Arrays;

/**
 * Working state for d: P_s → P_{s−1}, all of it rebuilt on demand from the generators' differentials. Only the rows
 * with no letter of B_c are held, for the cut c; B_c acts on them block by block.
 */
public final class Differential implements Boundary {
    private record Key(int t, int m) {}

    private final Term source;
    private final Term target;
    private final Subalgebras subalgebras;
    private final Workspace workspace;
    private final PackedField field;
    private final Account account;
    private final Layout layout;
    private final Rows rows;
    private final Memo<Key, QuotientMap> quotients = new Memo<>();

    public Differential(Term source, Term target, int cut, Subalgebras subalgebras, Workspace workspace) {
        this.source = source;
        this.target = target;
        this.subalgebras = subalgebras;
        this.workspace = workspace;
        field = subalgebras.letters().field();
        account = new Account(workspace);
        Layout padded = new Layout(target.module(), cut, subalgebras, account);
        layout = padded;
        rows = new Rows(
                source.module(),
                subalgebras.letters(),
                cut,
                t -> source.differentials(t, target, subalgebras.letters().field()).stream()
                        .map(plain -> padded.pad(t, plain))
                        .toArray(long[][]::new),
                new FreeAction(layout, subalgebras.tables(), workspace),
                account);
    }

    FreeBasis source() {
        return source.module();
    }

    public Layout layout() {
        return layout;
    }

    Rows rows() {
        return rows;
    }

    public void release() {
        account.close();
    }

    /** Those of the cycle ends of P_{s−1} that the lower generators of P_s do not reach: one new generator each. */
    public int[] unreached(int t, int m, int[] cycleEnds) {
        return quotients.get(new Key(t, m), key -> decompose(t, m, cycleEnds)).unreached();
    }

    @Override
    public int[] cycleEnds(int t, int m) {
        return quotient(t, m).dependentRows();
    }

    @Override
    public long[][] cycles(int t, int m, int[] ends) {
        return new Lift(this, subalgebras, workspace, t, m).cycles(ends);
    }

    /** An element f of degree t with no letter of B_m, such that y + d(f) is zero modulo B_m. */
    long[] cancel(int t, int m, long[] y, int firstWord) {
        long[][] generators = Arrays.copyOf(rows.all(t), source.module().generators(t));
        return quotient(t, m).cancel(y, firstWord, generators);
    }

    private QuotientMap quotient(int t, int m) {
        return quotients.get(new Key(t, m), key -> decompose(t, m, target.cycleColumns(t, m)));
    }

    private QuotientMap decompose(int t, int m, int[] columns) {
        int count = source.module().decomposables(t, m);
        long matrixBytes = (count + 2200L) * field.bytes(columns.length);
        account.charge(matrixBytes);
        EntrySelector selection = new EntrySelector(field, layout.place(t, columns));
        long[][] matrix = columns.length == 0 ? new long[count][0] : project(t, m, selection, count);
        QuotientMap map = new QuotientMap(field, columns, selection, matrix, workspace::checkpoint);
        account.charge(LuDecomposition.bytes(field, count, columns.length) + selection.bytes() - matrixBytes);
        source.rememberCycleEnds(t, m, map.dependentRows());
        return map;
    }

    /** d(w·r·g) modulo B_m, for the words w in the letters from m up to the cut, and the rows r·g. */
    private long[][] project(int t, int m, EntrySelector selection, int count) {
        int cut = layout.cut();
        int[] degrees = subalgebras.degrees(cut);
        int[] offsets = layout.offsets(t, cut);
        long[] prefix = new long[layout.offsets(t, m)[1]];
        long[][] matrix = new long[count][];
        for (int word = 0, next = 0; next < count; word++) {
            int lower = t - degrees[word];
            if (word > 0 && source.module().size(lower, cut) == 0) {
                continue;
            }
            workspace.checkpoint();
            BlockMap projection = subalgebras.projection(m, cut, word);
            int[] lowerOffsets = layout.offsets(lower, cut);
            for (long[] row : word == 0 ? rows.decomposables(t) : rows.all(lower)) {
                Arrays.fill(prefix, 0);
                projection.addImage(prefix, offsets, row, lowerOffsets);
                matrix[next++] = selection.gather(prefix, 0);
            }
        }
        return matrix;
    }
}
