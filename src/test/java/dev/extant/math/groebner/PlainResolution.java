package dev.extant.math.groebner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.algebra.Word;
import dev.extant.math.groebner.PlainAlgebra.Span;
import dev.extant.math.groebner.PlainAlgebra.Vector;
import dev.extant.math.resolution.MemoryResolution;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Resolves a module, and proves a resolution of it, by kernels and ranks in each degree through k. */
final class PlainResolution {
    private final Example example;
    private final PlainAlgebra algebra;
    private final int bottom;
    private final int k;

    PlainResolution(Example example, int k) {
        this.example = example;
        this.algebra = new PlainAlgebra(example.algebra());
        this.bottom = example.engine().bottomDegree();
        this.k = k;
    }

    /** [s, t, dimension] by s and then t. */
    List<List<Integer>> table() {
        List<List<Vector>> cycles = new ArrayList<>();
        for (int t = bottom; t <= k; t++) {
            cycles.add(basis(example.module().generators().degrees(), t));
        }
        List<List<Integer>> table = new ArrayList<>();
        for (int s = 0; s <= k - bottom; s++) {
            List<Integer> degrees = new ArrayList<>();
            List<Vector> images = new ArrayList<>();
            for (int t = bottom; t <= k; t++) {
                Span boundaries = zeroIn(s, t);
                List<Vector> kernel = kernel(basis(degrees, t), images, boundaries, zeroIn(s, t));
                for (Vector cycle : cycles.set(t - bottom, kernel)) {
                    if (boundaries.add(cycle)) {
                        degrees.add(t);
                        images.add(cycle);
                    }
                }
                if (degrees.contains(t)) {
                    table.add(List.of(s, t, Collections.frequency(degrees, t)));
                }
            }
        }
        return table;
    }

    /** Asserts d∘d = 0, minimality, exactness by ranks, and the Euler characteristic. */
    void prove(MemoryResolution resolution) {
        List<List<Vector>> d = IntStream.rangeClosed(0, k - bottom)
                .mapToObj(s -> resolution.blocks(s).stream()
                        .flatMap(block -> example.engine().decode(block).stream())
                        .map(algebra::vector)
                        .toList())
                .toList();
        for (int s = 1; s < d.size(); s++) {
            for (int i = 0; i < d.get(s).size(); i++) {
                Vector differential = d.get(s).get(i);
                assertThat(differential.terms.keySet())
                        .as("minimal")
                        .allMatch(key -> key.word().length() > 0);
                Vector square = algebra.apply(d.get(s - 1), differential);
                assertThat(zeroIn(s - 1, resolution.degrees(s)[i]).reduce(square).terms)
                        .as("d∘d")
                        .isEmpty();
            }
        }
        for (int t = bottom; t <= k; t++) {
            int dimension = basis(example.module().generators().degrees(), t).size()
                    - zeroIn(0, t).rows.size();
            int cycles = dimension;
            int euler = 0;
            for (int s = 0; s < d.size(); s++) {
                List<Vector> basis =
                        basis(IntStream.of(resolution.degrees(s)).boxed().toList(), t);
                Span image = zeroIn(s, t);
                int rank = 0;
                for (Vector element : basis) {
                    rank += image.add(algebra.apply(d.get(s), element)) ? 1 : 0;
                }
                assertThat(rank).as("the rank of d_%d in degree %d", s, t).isEqualTo(cycles);
                cycles = basis.size() - rank;
                euler += s % 2 == 0 ? basis.size() : -basis.size();
            }
            assertThat(euler).as("the Euler characteristic in degree %d", t).isEqualTo(dimension);
        }
    }

    /** Also adds the images to the boundaries. */
    private List<Vector> kernel(List<Vector> basis, List<Vector> images, Span boundaries, Span tagged) {
        for (int i = 0; i < basis.size(); i++) {
            Vector image = algebra.apply(images, basis.get(i));
            boundaries.add(image);
            tagged.add(image.add(new PlainAlgebra.Key(Word.EMPTY, -1 - i), BigFraction.ONE));
        }
        List<Vector> kernel = new ArrayList<>();
        tagged.rows.forEach((lead, row) -> {
            if (lead.generator() < 0) {
                Vector cycle = algebra.zero();
                row.terms.forEach((tag, value) -> cycle.add(basis.get(-1 - tag.generator()), value));
                kernel.add(cycle);
            }
        });
        return kernel;
    }

    private List<Vector> basis(List<Integer> degrees, int t) {
        List<Vector> basis = new ArrayList<>();
        for (int generator = 0; generator < degrees.size(); generator++) {
            for (Word word : algebra.basis(t - degrees.get(generator))) {
                basis.add(algebra.unit(word, generator));
            }
        }
        return basis;
    }

    /** What counts as zero in the target of d_s: the module's relations for s = 0. */
    private Span zeroIn(int s, int t) {
        Span span = algebra.span();
        GradedNames generators = example.module().generators();
        for (ModuleElement relation : s == 0 ? example.module().relations() : List.<ModuleElement>of()) {
            ModuleElement.Term term = relation.terms().get(0);
            for (Word word : algebra.basis(t - generators.degree(term.generator()) - algebra.degree(term.word()))) {
                span.add(algebra.times(word, algebra.vector(relation)));
            }
        }
        return span;
    }
}
