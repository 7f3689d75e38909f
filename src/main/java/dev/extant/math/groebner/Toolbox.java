package dev.extant.math.groebner;

import dev.extant.math.algebra.AlgebraPresentation;
import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.algebra.ModulePresentation;
import dev.extant.math.algebra.Polynomial;
import dev.extant.math.groebner.module.FreeModule;
import dev.extant.math.groebner.module.MapBasis;
import dev.extant.math.groebner.ring.QuotientAlgebra;
import dev.extant.math.linear.rows.Arithmetic;
import dev.extant.math.linear.rows.Row;
import dev.extant.math.resolution.Run;
import dev.extant.math.resolution.work.Workspace;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** The steps of the method on their own, in the word order that the presentation names. */
public final class Toolbox {
    /** A reduced Gröbner basis, which is complete only if it is proved to be all of it. */
    public record Completion(List<Polynomial> basis, boolean complete, List<BigInteger> hilbertSeries) {}

    /** A relation among the vectors, whose indices are the generators of its value. */
    public record Syzygy(int degree, ModuleElement value) {}

    /** A submodule's Gröbner basis, the indices of a minimal subset of the vectors that spans it, and their syzygies. */
    public record Syzygies(List<ModuleElement> groebnerBasis, List<Integer> minimalVectors, List<Syzygy> syzygies) {}

    private Toolbox() {}

    public static Completion complete(Presentations presentations, int maxDegree, Run run) {
        return Workspace.compute(run, workspace -> {
            AlgebraPresentation presentation = presentations.algebra(Math.max(0, maxDegree));
            QuotientAlgebra algebra = new QuotientAlgebra(presentation.field(), presentation.order(), workspace);
            algebra.present(presentation, Math.max(0, maxDegree));
            workspace.onTrim(algebra::trim);
            List<BigInteger> series = new ArrayList<>();
            for (int n = 0; n <= maxDegree; n++) {
                workspace.trim();
                series.add(algebra.dimension(n));
                run.progress(Math.pow((n + 1.0) / (maxDegree + 1), 6));
            }
            return new Completion(algebra.basis(), presentations.isWhole(maxDegree) && algebra.isComplete(), series);
        });
    }

    /** For elements of the presented module up to a degree. */
    public static List<ModuleElement> normalForms(
            Presentations presentations, int maxDegree, List<ModuleElement> elements, Run run) {
        return Workspace.compute(run, workspace -> {
            Submodule relations = relations(presentations, maxDegree, workspace);
            List<ModuleElement> forms = new ArrayList<>();
            for (ModuleElement element : elements) {
                if (element.isZero()) {
                    forms.add(element);
                } else {
                    int t = relations.degree(element);
                    relations.reach(t);
                    forms.add(relations.element(
                            relations
                                    .basis
                                    .normalForms(List.of(relations.row(element)), t)
                                    .get(0),
                            t));
                }
                run.progress((double) forms.size() / elements.size());
            }
            return forms;
        });
    }

    /** Reports the presented module's dimension in each degree, from the lowest on. */
    public static void dimensions(
            Presentations presentations, int maxDegree, Run run, BiConsumer<Integer, BigInteger> dimensions) {
        Workspace.compute(run, workspace -> {
            Submodule relations = relations(presentations, maxDegree, workspace);
            for (int t = relations.bottom(); t <= maxDegree; t++) {
                dimensions.accept(t, relations.codimension(t));
            }
            return relations;
        });
    }

    static Submodule relations(Presentations presentations, int maxDegree, Workspace workspace) {
        int span = Math.max(0, maxDegree - presentations.bottomDegree());
        ModulePresentation module = presentations.module(presentations.bottomDegree() + span);
        return new Submodule(presentations.algebra(span), span, module.generators(), module.relations(), workspace);
    }

    /** For vectors in the free module on these generators. A vector that is written as zero takes no part. */
    public static Syzygies syzygies(
            Presentations presentations, GradedNames generators, List<ModuleElement> vectors, int maxDegree, Run run) {
        return Workspace.compute(run, workspace -> {
            int span = Math.max(0, maxDegree - presentations.bottomDegree());
            Submodule submodule = new Submodule(presentations.algebra(span), span, generators, vectors, workspace);
            FreeModule onSyzygies = new FreeModule(submodule.algebra);
            MapBasis kernel = new MapBasis(onSyzygies, submodule.source, submodule.bottom() - 1);
            List<ModuleElement> basis = new ArrayList<>();
            List<Syzygy> syzygies = new ArrayList<>();
            for (int t = submodule.bottom(); t <= maxDegree; t++) {
                submodule.reach(t);
                kernel.advance();
                basis.addAll(reducedBasis(submodule, t));
                List<Row> found = submodule.basis.takeSyzygies(t);
                List<Row> minimal = found.isEmpty() ? found : kernel.complement(found, t);
                onSyzygies.addGenerators(t, minimal.size());
                kernel.addGenerators(minimal);
                for (Row row : minimal) {
                    syzygies.add(new Syzygy(t, submodule.combination(row, t)));
                }
                run.progress(Math.pow((t - submodule.bottom() + 1.0) / (span + 1), 6));
            }
            return new Syzygies(basis, submodule.minimalVectors(), syzygies);
        });
    }

    /** Each lead of this degree, less its normal form. */
    private static List<ModuleElement> reducedBasis(Submodule submodule, int t) {
        Arithmetic arithmetic = submodule.algebra.arithmetic();
        List<Row> leads = submodule.basis.basis(t).stream()
                .map(Row::lead)
                .sorted(arithmetic.columns()::compare)
                .map(arithmetic::unit)
                .toList();
        List<Row> tails = leads.isEmpty() ? leads : submodule.basis.normalForms(leads, t);
        return IntStream.range(0, leads.size())
                .mapToObj(i -> submodule.element(arithmetic.subtract(leads.get(i), tails.get(i)), t))
                .toList();
    }
}
