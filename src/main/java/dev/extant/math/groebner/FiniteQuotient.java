package dev.extant.math.groebner;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.groebner.module.FreeModule;
import dev.extant.math.linear.rows.Row;
import dev.extant.math.resolution.Representation;
import dev.extant.math.resolution.Run;
import dev.extant.math.resolution.Skeleton;
import dev.extant.math.resolution.work.Workspace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** A presented module that turns out to be finite, on the monomials that are in normal form. */
public final class FiniteQuotient implements Representation {
    /** Stands for a letter, to file the value of each generator among the actions. */
    private static final int GENERATOR = -1;

    private final List<Integer> degrees = new ArrayList<>();
    private final List<Integer> vertices = new ArrayList<>();
    private final List<Long> columns = new ArrayList<>();
    private final Map<List<Integer>, Map<Integer, BigFraction>> actions = new HashMap<>();

    private FiniteQuotient() {}

    /** Empty unless the module is seen to end within so many degrees and cells. The letters must all be presented by then. */
    public static Optional<FiniteQuotient> of(Presentations presentations, int span, int mostCells, Run run) {
        return Workspace.compute(run, workspace -> {
            int maxDegree = presentations.bottomDegree() + span;
            Submodule relations = Toolbox.relations(presentations, maxDegree, workspace);
            GradedNames letters = relations.letters;
            int longest = letters.degrees().stream().max(Integer::compare).orElse(0);
            FreeModule free = relations.ambient;
            FiniteQuotient quotient = new FiniteQuotient();
            // No product of a letter and a cell, and no generator, lies above this.
            int last = free.rank() == 0 ? Integer.MIN_VALUE : free.degree(free.rank() - 1);
            for (int t = relations.bottom(); t <= last; t++) {
                if (t > maxDegree || quotient.degrees.size() > mostCells) {
                    return Optional.empty();
                }
                last = quotient.addDegree(relations, letters, t) ? Math.max(last, t + longest) : last;
            }
            return Optional.of(quotient);
        });
    }

    /** Any presented module through a degree. */
    public static Skeleton skeleton(Presentations presentations, int maxDegree, Run run) {
        return Workspace.compute(run, workspace -> {
            Submodule relations = Toolbox.relations(presentations, maxDegree, workspace);
            FiniteQuotient quotient = new FiniteQuotient();
            List<ModuleElement> elements = new ArrayList<>();
            for (int t = relations.bottom(); t <= maxDegree; t++) {
                quotient.addDegree(relations, relations.letters, t);
                for (long column : quotient.columns.subList(elements.size(), quotient.columns.size())) {
                    elements.add(
                            relations.element(relations.algebra.arithmetic().unit(column), t));
                }
            }
            return new Skeleton(quotient, elements::get, generator -> quotient.act(GENERATOR, generator));
        });
    }

    /** The cells of degree t are the monomials in the normal forms of its generators and of letter·cell. */
    private boolean addDegree(Submodule relations, GradedNames letters, int t) {
        relations.reach(t);
        FreeModule free = relations.ambient;
        free.reach(t);
        List<List<Integer>> factors = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        for (int cell = 0; cell < degrees.size(); cell++) {
            for (int letter = 0; letter < letters.size(); letter++) {
                if (degrees.get(cell) + letters.degree(letter) == t
                        && relations.algebra.quiver().from(letter) == vertices.get(cell)) {
                    factors.add(List.of(letter, cell));
                    rows.add(free.multiply(
                            letter, relations.algebra.arithmetic().unit(columns.get(cell)), degrees.get(cell)));
                }
            }
        }
        for (int place = free.rankBelow(t); place < free.rankBelow(t + 1); place++) {
            factors.add(List.of(GENERATOR, relations.declared(place)));
            rows.add(free.generator(place));
        }
        List<Row> forms = relations.basis.normalForms(rows, t);
        long[] fresh = forms.stream()
                .flatMapToLong(form -> LongStream.of(form.columns()))
                .distinct()
                .sorted()
                .toArray();
        for (int i = 0; i < factors.size(); i++) {
            long[] support = forms.get(i).columns();
            BigFraction[] coefficients = forms.get(i).coefficients();
            Map<Integer, BigFraction> image = new HashMap<>();
            for (int k = 0; k < support.length; k++) {
                image.put(degrees.size() + Arrays.binarySearch(fresh, support[k]), coefficients[k]);
            }
            actions.put(factors.get(i), image);
        }
        for (long column : fresh) {
            degrees.add(t);
            vertices.add(free.vertex(free.monomial(column, t)));
            columns.add(column);
        }
        return fresh.length > 0;
    }

    @Override
    public List<Integer> degrees() {
        return Collections.unmodifiableList(degrees);
    }

    @Override
    public Map<Integer, BigFraction> act(int letter, int cell) {
        return actions.getOrDefault(List.of(letter, cell), Map.of());
    }

    @Override
    public int vertex(int cell) {
        return vertices.get(cell);
    }
}
