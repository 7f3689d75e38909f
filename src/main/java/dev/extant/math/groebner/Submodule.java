package dev.extant.math.groebner;

import dev.extant.math.algebra.AlgebraPresentation;
import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.groebner.module.FreeModule;
import dev.extant.math.groebner.module.MapBasis;
import dev.extant.math.groebner.ring.QuotientAlgebra;
import dev.extant.math.linear.rows.Echelon;
import dev.extant.math.linear.rows.Row;
import dev.extant.math.resolution.work.Workspace;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The submodule that some vectors span in a free module, with its Gröbner basis grown degree by degree. Generators and
 * vectors are ordered by degree, and within a degree as they are given.
 */
final class Submodule {
    final QuotientAlgebra algebra;
    final FreeModule ambient;

    /** Free on the vectors. */
    final FreeModule source;

    final MapBasis basis;
    final GradedNames letters;
    private final GradedNames generators;
    private final List<Integer> declared;
    private final Map<Integer, Integer> places = new HashMap<>();
    private final List<ModuleElement> vectors;
    private final Map<Integer, List<Integer>> vectorsByDegree;
    private final List<Integer> numbers = new ArrayList<>();
    private final List<Integer> minimal = new ArrayList<>();

    /** @param span through how many degrees above the lowest generator the presentation is right */
    Submodule(
            AlgebraPresentation presentation,
            int span,
            GradedNames generators,
            List<ModuleElement> vectors,
            Workspace workspace) {
        this.generators = generators;
        this.vectors = vectors;
        letters = presentation.letters();
        algebra = new QuotientAlgebra(presentation.field(), presentation.order(), workspace);
        algebra.present(presentation, span);
        workspace.onTrim(algebra::trim);
        ambient = new FreeModule(algebra);
        source = new FreeModule(algebra);
        declared = IntStream.range(0, generators.size())
                .boxed()
                .sorted(Comparator.comparingInt(generators::degree))
                .toList();
        for (int generator : declared) {
            places.put(generator, ambient.rank());
            ambient.addGenerator(generators.degree(generator), generators.vertex(generator));
        }
        basis = new MapBasis(source, ambient, bottom() - 1);
        vectorsByDegree = IntStream.range(0, vectors.size())
                .filter(i -> !vectors.get(i).isZero())
                .boxed()
                .collect(Collectors.groupingBy(i -> degree(vectors.get(i))));
    }

    int bottom() {
        return ambient.rank() == 0 ? 0 : ambient.degree(0);
    }

    /** The index, as it was given, of a generator of the free module. */
    int declared(int place) {
        return declared.get(place);
    }

    /** Of an element that is not zero. */
    int degree(ModuleElement element) {
        ModuleElement.Term term = element.terms().get(0);
        return term.word().degree(letters) + generators.degree(term.generator());
    }

    /** Completes the basis through a degree. */
    void reach(int degree) {
        while (basis.degree() < degree) {
            algebra.workspace().checkpoint();
            algebra.workspace().trim();
            basis.advance();
            int t = basis.degree();
            List<Integer> fresh = vectorsByDegree.getOrDefault(t, List.of());
            if (!fresh.isEmpty()) {
                add(fresh, t);
            }
        }
    }

    private void add(List<Integer> fresh, int t) {
        List<Row> rows = fresh.stream().map(i -> row(vectors.get(i))).toList();
        List<Row> remainders = basis.normalForms(rows, t);
        Echelon span = new Echelon(algebra.arithmetic());
        for (int i = 0; i < fresh.size(); i++) {
            if (!span.add(remainders.get(i)).isZero()) {
                minimal.add(fresh.get(i));
            }
        }
        numbers.addAll(fresh);
        source.addGenerators(t, fresh.size());
        basis.addGenerators(rows);
    }

    /** The vectors so far that lower and earlier ones do not span. */
    List<Integer> minimalVectors() {
        return minimal;
    }

    /** The dimension of the quotient. */
    BigInteger codimension(int t) {
        reach(t);
        return ambient.dimension(t).subtract(basis.rank(t));
    }

    Row row(ModuleElement element) {
        int t = degree(element);
        ambient.reach(t);
        return ambient.rows(List.of(renumber(element, generator -> places.getOrDefault(generator, -1))), t)
                .get(0);
    }

    ModuleElement element(Row row, int t) {
        return renumber(held(ambient, row, t), declared::get);
    }

    /** An element of the source, whose generators are the vectors' indices. */
    ModuleElement combination(Row row, int t) {
        return renumber(held(source, row, t), numbers::get);
    }

    /** Results are kept to the end, and then written as text. */
    private ModuleElement held(FreeModule module, Row row, int t) {
        algebra.workspace().charge((300 + 12L * (t - bottom())) * row.columns().length);
        return module.element(row, t);
    }

    private ModuleElement renumber(ModuleElement element, IntUnaryOperator index) {
        return new ModuleElement(element.terms().stream()
                .map(term -> new ModuleElement.Term(
                        algebra.field().reduce(term.coefficient()), term.word(), index.applyAsInt(term.generator())))
                .toList());
    }
}
