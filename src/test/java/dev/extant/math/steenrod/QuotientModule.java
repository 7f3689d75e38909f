package dev.extant.math.steenrod;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.steenrod.module.TableModule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** A presented module with a basis found by plain elimination. It has no top degree. */
public final class QuotientModule implements CellModule {
    private record Piece(Span relations, List<Integer> cells) {}

    private final SteenrodAlgebra algebra;
    private final PresentedModule presented;
    private final FreeModule cover;
    private final Map<Integer, Piece> pieces = new HashMap<>();

    public QuotientModule(SteenrodAlgebra algebra, PresentedModule presented) {
        this.algebra = algebra;
        this.presented = presented;
        cover = new FreeModule(algebra, presented.generators().degrees());
    }

    private Piece piece(int t) {
        return pieces.computeIfAbsent(t, degree -> {
            Span span = new Span(algebra.p());
            for (SteenrodVector relation : presented.relations()) {
                for (MilnorMonomial operation :
                        algebra.basis(t - cover.degree(relation.terms().get(0)))) {
                    span.add(cover.product(operation, relation, t));
                }
            }
            IntStream columns = IntStream.range(0, cover.basis(t).size());
            return new Piece(span, columns.filter(i -> !span.isPivot(i)).boxed().toList());
        });
    }

    /** The class of operation·vector in degree t, for a vector in the presentation's generators. */
    synchronized int[] classOf(MilnorMonomial operation, SteenrodVector vector, int t) {
        int[] reduced = piece(t).relations().reduce(cover.product(operation, vector, t));
        return piece(t).cells().stream().mapToInt(i -> reduced[i]).toArray();
    }

    /** The quotient by everything above a degree, as a table of the generators' actions. */
    public TableModule truncated(int top) {
        List<String> names = new ArrayList<>();
        List<Integer> degrees = new ArrayList<>();
        for (int t = bottomDegree(); t <= top; t++) {
            for (int cell = 0; cell < dimension(t); cell++) {
                names.add(name(t, cell));
                degrees.add(t);
            }
        }
        List<TableModule.Action> actions = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            int t = degrees.get(i);
            for (SteenrodAlgebra.Generator generator : algebra.generators(top - t)) {
                int[] image = act(generator.operation(), t, i - degrees.indexOf(t));
                Map<Integer, Integer> value = new HashMap<>();
                for (int cell = 0; cell < image.length; cell++) {
                    value.put(degrees.indexOf(t + generator.degree()) + cell, image[cell]);
                }
                actions.add(new TableModule.Action(SteenrodElement.of(algebra.p(), generator.operation()), i, value));
            }
        }
        return new TableModule(algebra, new GradedNames(names, degrees), actions);
    }

    @Override
    public int bottomDegree() {
        return presented.bottomDegree();
    }

    @Override
    public OptionalInt topDegree() {
        return OptionalInt.empty();
    }

    @Override
    public synchronized int dimension(int t) {
        return piece(t).cells().size();
    }

    @Override
    public String name(int t, int cell) {
        return "x" + (t - bottomDegree()) + "_" + cell;
    }

    @Override
    public synchronized int[] act(MilnorMonomial operation, int t, int cell) {
        FreeModule.Monomial monomial = cover.basis(t).get(piece(t).cells().get(cell));
        SteenrodVector.Term term = new SteenrodVector.Term(1, monomial.operation(), monomial.generator());
        return classOf(operation, new SteenrodVector(List.of(term)), t + operation.degree(algebra.p()));
    }
}
