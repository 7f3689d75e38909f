package dev.extant.math.steenrod.module;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.InvalidInputException;
import dev.extant.math.linear.Residues;
import dev.extant.math.linear.packed.LuDecomposition;
import dev.extant.math.linear.packed.PackedField;
import dev.extant.math.resolution.work.Memo;
import dev.extant.math.steenrod.MilnorMonomial;
import dev.extant.math.steenrod.MilnorProduct;
import dev.extant.math.steenrod.PresentedModule;
import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.math.steenrod.SteenrodVector;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A presented module F/R on cells. The Milnor monomials on the generators are put in order, by the generator's degree,
 * then its index, then {@link MilnorMonomial#ORDER}. The cells are those at which no element of R starts. Stored
 * resolutions name these cells, so the order is part of the stored format.
 */
public final class PresentedCells extends Construction {
    private static final int MOST_MONOMIALS = 1 << 13;
    private static final int MOST_RELATIONS = 1 << 16;

    /** The top degree is found over an algebra of up to about this dimension, which is that of A(4). */
    private static final double LARGEST_SEARCHED = 1 << 15;

    private record Monomial(MilnorMonomial operation, int generator) {}

    private record Piece(Map<Monomial, Integer> columns, LuDecomposition relations, List<Monomial> cells) {}

    private final SteenrodAlgebra algebra;
    private final PresentedModule module;
    private final PackedField field;
    private final Memo<Integer, Piece> pieces = new Memo<>();

    private PresentedCells(SteenrodAlgebra algebra, PresentedModule module, int top) {
        super(algebra.p(), module.bottomDegree(), top);
        this.algebra = algebra;
        this.module = module;
        field = new PackedField(p);
    }

    /** The module has ended once it is zero, above its generators, for as long as the algebra's last generator. */
    public static PresentedCells of(SteenrodAlgebra algebra, PresentedModule module) {
        PresentedCells endless = new PresentedCells(algebra, module, UNBOUNDED);
        if (!algebra.isFinite()
                || Math.pow(algebra.p(), algebra.factors(Integer.MAX_VALUE).size()) > LARGEST_SEARCHED) {
            return endless;
        }
        int gap = algebra.generators(Integer.MAX_VALUE).stream()
                .mapToInt(SteenrodAlgebra.Generator::degree)
                .max()
                .orElse(0);
        int last = module.generators().degrees().stream().max(Integer::compare).orElse(endless.bottom);
        int top = endless.bottom;
        for (int t = top; t <= Math.max(last, top + gap); t++) {
            top = endless.dimension(t) > 0 ? t : top;
        }
        return new PresentedCells(algebra, module, top);
    }

    /** A cell as an element of F. */
    public SteenrodVector element(int t, int cell) {
        Monomial monomial = piece(t).cells().get(cell);
        return new SteenrodVector(List.of(new SteenrodVector.Term(1, monomial.operation(), monomial.generator())));
    }

    /** The non-zero coefficients of a generator, on the cells of its degree. */
    public Map<Integer, Integer> generator(int generator) {
        SteenrodVector vector = new SteenrodVector(List.of(new SteenrodVector.Term(1, MilnorMonomial.ONE, generator)));
        return value(MilnorMonomial.ONE, vector, module.generators().degree(generator));
    }

    @Override
    long count(int t) {
        return piece(t).cells().size();
    }

    @Override
    CellMap compute(MilnorMonomial operation, int t) {
        CellMap map = new CellMap(p);
        for (int cell = 0; cell < dimension(t); cell++) {
            int source = cell;
            value(operation, element(t, cell), t + operation.degree(p))
                    .forEach((target, c) -> map.add(source, target, c, 1));
        }
        return map;
    }

    private Map<Integer, Integer> value(MilnorMonomial operation, SteenrodVector vector, int t) {
        Piece piece = piece(t);
        long[] row = product(operation, vector, piece.columns());
        piece.relations().reduce(row);
        Map<Integer, Integer> value = new TreeMap<>();
        for (int cell = 0; cell < piece.cells().size(); cell++) {
            int column =
                    Objects.requireNonNull(piece.columns().get(piece.cells().get(cell)));
            Residues.add(value, cell, field.get(row, column), 1, p);
        }
        return value;
    }

    private long[] product(MilnorMonomial operation, SteenrodVector vector, Map<Monomial, Integer> columns) {
        long[] row = field.zero(columns.size());
        for (SteenrodVector.Term term : vector.terms()) {
            MilnorProduct.multiply(
                    p,
                    operation,
                    term.operation(),
                    (monomial, c) -> field.add(
                            row,
                            Objects.requireNonNull(columns.get(new Monomial(monomial, term.generator()))),
                            Residues.times(c, term.coefficient(), p)));
        }
        return row;
    }

    private Piece piece(int t) {
        return pieces.get(t, key -> {
            GradedNames generators = module.generators();
            List<Monomial> monomials = new ArrayList<>();
            IntStream.range(0, generators.size())
                    .boxed()
                    .sorted(Comparator.comparingInt(generators::degree))
                    .forEach(generator -> basis(t, generators.degree(generator), MOST_MONOMIALS - monomials.size())
                            .forEach(operation -> monomials.add(new Monomial(operation, generator))));
            Map<Monomial, Integer> columns = new HashMap<>();
            monomials.forEach(monomial -> columns.put(monomial, columns.size()));
            List<long[]> rows = new ArrayList<>();
            for (SteenrodVector relation : module.relations()) {
                basis(t, relation.degree(p, generators), MOST_RELATIONS - rows.size())
                        .forEach(operation -> rows.add(product(operation, relation, columns)));
            }
            LuDecomposition relations =
                    new LuDecomposition(field, rows.toArray(long[][]::new), monomials.size(), () -> {});
            return new Piece(
                    columns,
                    relations,
                    IntStream.of(relations.freeColumns())
                            .mapToObj(monomials::get)
                            .toList());
        });
    }

    /** The operations that lead from a degree to t. */
    private List<MilnorMonomial> basis(int t, int from, int limit) {
        return algebra.basisWithin(t - from, limit)
                .orElseThrow(() ->
                        new InvalidInputException("The cells of a presented module are too many to list in degree " + t
                                + ": the limit is " + MOST_MONOMIALS + " operations on its generators, and "
                                + MOST_RELATIONS + " on its relations."));
    }
}
