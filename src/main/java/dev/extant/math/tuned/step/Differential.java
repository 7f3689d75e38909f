package dev.extant.math.tuned.step;

import dev.extant.math.linear.packed.EntrySelector;
import dev.extant.math.linear.packed.LuDecomposition;
import dev.extant.math.linear.packed.PackedField;
import dev.extant.math.resolution.work.Account;
import dev.extant.math.resolution.work.Memo;
import dev.extant.math.resolution.work.Sequence;
import dev.extant.math.resolution.work.Workspace;
import dev.extant.math.tuned.basis.FreeAction;
import dev.extant.math.tuned.basis.FreeBasis;
import dev.extant.math.tuned.basis.Layout;
import dev.extant.math.tuned.basis.Subalgebras;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;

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
    private final boolean padded;
    private final Sequence<Layout> layouts;
    private final Memo<Key, QuotientMap> quotients = new Memo<>();
    private final Memo<Key, QuotientMap> onCycleEnds = new Memo<>();

    /**
     * Nothing is computed yet.
     *
     * @param padded whether rows are held with padding. If not, they are sliced for each use, which serves short blocks.
     */
    public Differential(
            Term source, Term target, int cut, boolean padded, Subalgebras subalgebras, Workspace workspace) {
        this.padded = padded;
        this.source = source;
        this.target = target;
        this.subalgebras = subalgebras;
        this.workspace = workspace;
        field = subalgebras.letters().field();
        account = new Account(workspace);
        layout = new Layout(target.module(), cut, subalgebras, account);
        layouts = new Sequence<>(m -> padded ? layout : new Layout(target.module(), m, subalgebras, account));
        Layout held = layouts.get(0);
        rows = new Rows(
                source.module(),
                subalgebras.letters(),
                cut,
                t -> source.differentials(t, target, subalgebras.letters().field()).stream()
                        .map(plain -> held.pad(t, plain))
                        .toArray(long[][]::new),
                new FreeAction(held, subalgebras.tables(), workspace),
                account);
    }

    FreeBasis source() {
        return source.module();
    }

    public Layout layout() {
        return layout;
    }

    boolean isPadded() {
        return padded;
    }

    /** That of the errors of a lift modulo B_m. */
    Layout layout(int m) {
        return layouts.get(m);
    }

    Evaluation evaluation() {
        return new Evaluation(source(), layout, rows, padded, subalgebras);
    }

    /** Makes the rows through a degree in which both terms are known. */
    public void prepare(int t) {
        for (int n = source().bottom(); n <= t; n++) {
            rows.decomposables(n);
        }
    }

    public long heldBytes() {
        return account.heldBytes();
    }

    public void release() {
        account.close();
    }

    /** Those of the cycle ends of P_{s−1} that the generators of P_s, as far as they are known, do not reach. */
    public int[] unreached(int t, int m, int[] cycleEnds) {
        QuotientMap map = quotients.get(new Key(t, m), key -> decompose(t, m, cycleEnds));
        // After a restart it may have been made on all columns, before the cycle ends were known.
        return (map.columns() == cycleEnds.length
                        ? map
                        : onCycleEnds.get(new Key(t, m), key -> decompose(t, m, cycleEnds)))
                .unreached(source().generators(t), generatorRows(t));
    }

    @Override
    public int[] cycleEnds(int t, int m) {
        return quotient(t, m).dependentRows();
    }

    @Override
    public List<Candidate> lift(int m, List<Seed> seeds) {
        Lift lift = new Lift(this, subalgebras, workspace, m);
        for (Seed seed : seeds) {
            long[] unit = field.zero(source().size(seed.t() - subalgebras.degrees(m)[seed.word()], m));
            field.add(unit, seed.index(), 1);
            lift.seed(lift.start(seed.t()), seed.word(), unit);
        }
        return lift.correct();
    }

    /** An element f of degree t with no letter of B_m, such that y + d(f) is zero modulo B_m. */
    long[] cancel(int t, int m, long[] y, int firstWord) {
        return quotient(t, m).cancel(y, firstWord, source().generators(t), generatorRows(t));
    }

    /** Padding or none, the part with no letter of B_m comes first, as in the errors. */
    private IntFunction<long[]> generatorRows(int t) {
        return generator -> rows.all(t)[generator];
    }

    private QuotientMap quotient(int t, int m) {
        return quotients.get(new Key(t, m), key -> decompose(t, m, target.cycleColumns(t, m)));
    }

    private QuotientMap decompose(int t, int m, int[] columns) {
        int count = source.module().decomposables(t, m);
        long matrixBytes = (count + 2200L) * field.bytes(columns.length);
        account.charge(matrixBytes);
        EntrySelector selection = new EntrySelector(field, layout(m).place(t, columns));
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
        SortedMap<Integer, List<Projection.Multiples>> multiples = new TreeMap<>();
        for (int word = 0, next = 0; next < count; word++) {
            int size = word == 0 ? source().decomposables(t, cut) : source().size(t - degrees[word], cut);
            if (size > 0) {
                multiples
                        .computeIfAbsent(t - degrees[word], key -> new ArrayList<>())
                        .add(new Projection.Multiples(word, next));
            }
            next += size;
        }
        long[][] matrix = new long[count][];
        Projection projection = new Projection(layout, padded, subalgebras, selection, t, m);
        multiples.forEach((lower, words) -> {
            workspace.checkpoint();
            projection.fill(matrix, lower, lower == t ? rows.decomposables(t) : rows.all(lower), words);
        });
        return matrix;
    }
}
