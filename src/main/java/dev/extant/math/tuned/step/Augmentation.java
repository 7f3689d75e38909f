package dev.extant.math.tuned.step;

import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.linear.packed.LuDecomposition;
import dev.extant.math.linear.packed.PackedField;
import dev.extant.math.resolution.work.Account;
import dev.extant.math.resolution.work.Memo;
import dev.extant.math.resolution.work.Workspace;
import dev.extant.math.tuned.basis.Action;
import dev.extant.math.tuned.basis.FreeBasis;
import dev.extant.math.tuned.basis.Letters;
import dev.extant.math.tuned.basis.Subalgebras;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The map from P_0 onto the module. Modulo a subalgebra every element counts as a cycle, and its image is its error. */
public final class Augmentation implements Boundary {
    private final FreeBasis source;
    private final Pieces pieces;
    private final Subalgebras subalgebras;
    private final Letters letters;
    private final Workspace workspace;
    private final PackedField field;
    private final Account account;
    private final Rows rows;
    private final Memo<Integer, LuDecomposition> ofDecomposables = new Memo<>();
    private final Memo<Integer, LuDecomposition> ofAll = new Memo<>();

    public Augmentation(Term term, Pieces pieces, Subalgebras subalgebras, Workspace workspace) {
        this.subalgebras = subalgebras;
        this.pieces = pieces;
        letters = subalgebras.letters();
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
        return m > 0 || isZero(t)
                ? IntStream.range(0, source.decomposables(t, m)).toArray()
                : echelon(t).dependentRows();
    }

    @Override
    public List<Candidate> lift(int m, List<Seed> seeds) {
        List<Candidate> candidates = new ArrayList<>();
        for (Seed seed : seeds) {
            int t = seed.t();
            int index =
                    seed.word() == 0 ? seed.index() : subalgebras.blockStarts(source, t, m)[seed.word()] + seed.index();
            long[] element = field.zero(source.size(t, 0));
            field.add(element, index, 1);
            long[] image = isZero(t) ? field.zero(0) : rows.decomposables(t)[index - source.generators(t)].clone();
            if (m == 0 && !isZero(t)) {
                echelon(t).reduce(image, element, source.generators(t));
            }
            candidates.add(new Candidate(t, element, image));
        }
        return candidates;
    }

    /** An element of P_0 that maps to a sum of words on the module's cells or generators. It is not padded. */
    public long[] preimage(int t, ModuleElement element) {
        long[] rest = field.zero(pieces.dimension(t));
        element.terms().forEach(term -> subtract(rest, t, term));
        long[] preimage = field.zero(source.size(t, 0));
        if (!PackedField.isZero(rest, 0, rest.length)) {
            ofAll.get(t, key -> decompose(t, rows.all(t))).reduce(rest, preimage, 0);
        }
        if (!PackedField.isZero(rest, 0, rest.length)) {
            throw new IllegalStateException("P_0 does not cover the module in degree " + t);
        }
        return preimage;
    }

    private void subtract(long[] sum, int t, ModuleElement.Term term) {
        int[] word = term.word().letters();
        int degree = pieces.degree(term.generator());
        if (degree + IntStream.of(word).map(letters::degree).sum() != t) {
            throw new IllegalArgumentException("the element is not of degree " + t);
        }
        long[][] product = {pieces.element(degree, term.generator() - pieces.labelOffset(degree))};
        for (int i = word.length - 1; i >= 0; i--) {
            degree += letters.degree(word[i]);
            if (isZero(degree)) {
                return;
            }
            product = pieces.multiply(degree, List.of(new Action.Factors(word[i], product)));
        }
        field.addWords(
                sum,
                0,
                product[0],
                0,
                sum.length,
                field.negate(term.coefficient().getNumeratorAsInt()));
    }

    /** Whether an element of P_0, given without padding, maps to zero. */
    public boolean kills(int t, long[] element) {
        long[][] image = {field.zero(pieces.dimension(t))};
        if (!isZero(t)) {
            field.addCombinations(image, new long[][] {element}, 0, rows.all(t));
        }
        return PackedField.isZero(image[0], 0, image[0].length);
    }

    private boolean isZero(int t) {
        return t > pieces.top() || pieces.dimension(t) == 0;
    }

    private LuDecomposition echelon(int t) {
        return ofDecomposables.get(t, key -> decompose(t, rows.decomposables(t)));
    }

    private LuDecomposition decompose(int t, long[][] matrix) {
        account.charge(matrix.length * pieces.bytes(t) + 32L * pieces.dimension(t));
        return new LuDecomposition(field, Rows.copy(matrix), pieces.dimension(t), workspace::checkpoint);
    }
}
