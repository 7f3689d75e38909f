package dev.extant.math.tuned.step;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.linear.packed.EntrySelector;
import dev.extant.math.linear.packed.LuDecomposition;
import dev.extant.math.linear.packed.PackedField;
import dev.extant.math.resolution.work.Account;
import dev.extant.math.resolution.work.Memo;
import dev.extant.math.resolution.work.Workspace;
import dev.extant.math.steenrod.PresentedModule;
import dev.extant.math.steenrod.SteenrodVector;
import dev.extant.math.tuned.basis.FreeAction;
import dev.extant.math.tuned.basis.FreeBasis;
import dev.extant.math.tuned.basis.Layout;
import dev.extant.math.tuned.basis.LetterTables;
import dev.extant.math.tuned.basis.Letters;
import dev.extant.math.tuned.basis.Subalgebras;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A presented module F/R. Its basis in each degree is the basis elements of F at which no element of R starts. The
 * generators of F come first, so those that remain are minimal generators.
 */
public final class PresentedPieces implements Pieces {
    /** Over an algebra up to this dimension the module's top degree is computed, and otherwise only bounded. */
    private static final int SMALL_ALGEBRA = 2048;

    @SuppressWarnings("ArrayRecordComponent")
    private record Quotient(LuDecomposition relations, int[] basis, EntrySelector selection) {}

    private final GradedNames generators;
    private final Map<Integer, List<Integer>> generatorsByDegree;
    private final Map<Integer, List<SteenrodVector>> relationsByDegree;
    private final LetterTables tables;
    private final Letters letters;
    private final Workspace workspace;
    private final PackedField field;
    private final Account account;
    private final FreeBasis free;
    private final Layout layout;
    private final FreeAction action;
    private final Rows relationRows;
    private final Memo<Integer, Quotient> quotients = new Memo<>();
    private volatile @Nullable Integer top;

    public PresentedPieces(PresentedModule module, Subalgebras subalgebras, Workspace workspace) {
        this.workspace = workspace;
        tables = subalgebras.tables();
        letters = subalgebras.letters();
        field = letters.field();
        account = new Account(workspace);
        generators = module.generators();
        generatorsByDegree =
                IntStream.range(0, generators.size()).boxed().collect(Collectors.groupingBy(generators::degree));
        int[] degrees = relationDegrees(module, letters.p());
        relationsByDegree = new HashMap<>();
        for (int i = 0; i < degrees.length; i++) {
            relationsByDegree
                    .computeIfAbsent(degrees[i], absent -> new ArrayList<>())
                    .add(module.relations().get(i));
        }
        int bottom = module.bottomDegree();
        free = FreeBasis.on(
                letters, bottom, generators.degrees().stream().mapToInt(n -> n).toArray());
        layout = new Layout(free, 0, subalgebras, account);
        action = new FreeAction(layout, tables, workspace);
        relationRows = new Rows(FreeBasis.on(letters, bottom, degrees), letters, 0, this::relations, action, account);
    }

    public static int[] relationDegrees(PresentedModule module, int p) {
        return module.relations().stream()
                .mapToInt(relation -> relation.degree(p, module.generators()))
                .toArray();
    }

    @Override
    public int bottom() {
        return free.bottom();
    }

    @Override
    public int top() {
        Integer known = top;
        if (known == null) {
            int last = generators.degrees().stream().max(Integer::compare).orElse(bottom());
            known = last + (int) Math.min(letters.topDegree(letters.count()), Letters.MAX_DEGREE);
            if (letters.dimension(letters.count()) * (long) generators.size() <= 8L * SMALL_ALGEBRA
                    && letters.dimension(letters.count()) <= SMALL_ALGEBRA) {
                while (known > bottom() && dimension(known) == 0) {
                    known--;
                }
            }
            top = known;
        }
        return known;
    }

    @Override
    public int dimension(int t) {
        return free.size(t, 0) == 0 ? 0 : quotient(t).basis.length;
    }

    @Override
    public int label(int t, int index) {
        int column = quotient(t).basis[index];
        return column < ofDegree(t).size() ? ofDegree(t).get(column) : ~column;
    }

    @Override
    public long[] element(int t, int label) {
        long[] element = layout.zero(t);
        field.add(element, label < 0 ? ~label : Collections.binarySearch(ofDegree(t), label), 1);
        quotient(t).relations.reduce(element);
        return quotient(t).selection.gather(element, 0);
    }

    @Override
    public int degree(int index) {
        return generators.degree(index);
    }

    @Override
    public int labelOffset(int t) {
        return 0;
    }

    @Override
    public long bytes(int t) {
        return field.bytes(dimension(t));
    }

    @Override
    public long[][] multiply(int t, List<Factors> factors) {
        long[][] products =
                action.multiply(t, factors.stream().map(some -> lift(t, some)).toList());
        Quotient target = quotient(t);
        for (int k = 0; k < products.length; k++) {
            workspace.checkpoint();
            target.relations.reduce(products[k]);
            products[k] = target.selection.gather(products[k], 0);
        }
        return products;
    }

    /** The same factors in F. */
    private Factors lift(int t, Factors factors) {
        int lower = t - letters.degree(factors.letter());
        int[] basis = quotient(lower).basis;
        long[][] lifted = new long[factors.elements().length][];
        for (int k = 0; k < lifted.length; k++) {
            lifted[k] = layout.zero(lower);
            for (int i = 0; i < basis.length; i++) {
                field.add(lifted[k], basis[i], field.get(factors.elements()[k], i));
            }
        }
        return new Factors(factors.letter(), lifted);
    }

    private List<Integer> ofDegree(int t) {
        return generatorsByDegree.getOrDefault(t, List.of());
    }

    private Quotient quotient(int t) {
        return quotients.get(t, key -> {
            long[][] rows = relationRows.all(t);
            account.charge(rows.length * action.bytes(t) + 32L * free.size(t, 0));
            LuDecomposition echelon =
                    new LuDecomposition(field, Rows.copy(rows), free.size(t, 0), workspace::checkpoint);
            int[] basis = echelon.freeColumns();
            return new Quotient(echelon, basis, new EntrySelector(field, basis));
        });
    }

    private long[][] relations(int t) {
        return relationsByDegree.getOrDefault(t, List.of()).stream()
                .map(relation -> inWords(t, relation))
                .toArray(long[][]::new);
    }

    private long[] inWords(int t, SteenrodVector relation) {

        long[] row = layout.zero(t);
        relation.components(field.p()).forEach((generator, element) -> {
            int born = generators.degree(generator);
            int shift = Collections.binarySearch(ofDegree(born), generator);
            int[] positions = layout.positions(t, born);
            int[] coefficients = tables.forms().toWords(element);
            for (int word = 0; word < coefficients.length; word++) {
                field.add(row, positions[word] + shift, coefficients[word]);
            }
        });
        return row;
    }
}
