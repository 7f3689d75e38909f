package dev.extant.math.groebner;

import dev.extant.math.algebra.AlgebraPresentation;
import dev.extant.math.algebra.WordOrder;
import dev.extant.math.groebner.ring.QuotientAlgebra;
import dev.extant.math.resolution.Run;
import dev.extant.math.resolution.work.Workspace;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the algebra's Gröbner basis proves about Tor(K, K) in all degrees.
 *
 * @param topDegrees for s = 1, 2, …, a degree above which Tor_s is zero: that of Anick's chains. Empty unless the basis
 *     is complete.
 * @param finite whether the algebra is connected, and is seen to have finite dimension
 */
public record TorBounds(List<Integer> topDegrees, boolean finite) {
    /** Completes the algebra through a degree at most, in one word order and, if that basis does not end, the other. */
    public static TorBounds of(AlgebraPresentation presentation, int maxDegree, int lastFiltration, Run run) {
        TorBounds bounds = inOrder(presentation, WordOrder.RIGHT, maxDegree, lastFiltration, run);
        return bounds.topDegrees().isEmpty() && !bounds.finite()
                ? inOrder(presentation, WordOrder.LEFT, maxDegree, lastFiltration, run)
                : bounds;
    }

    private static TorBounds inOrder(
            AlgebraPresentation presentation, WordOrder order, int maxDegree, int lastFiltration, Run run) {
        return Workspace.compute(run, workspace -> {
            QuotientAlgebra algebra = new QuotientAlgebra(presentation.field(), order, workspace);
            algebra.present(presentation, maxDegree);
            workspace.onTrim(algebra::trim);
            int longest = presentation.letters().degrees().stream()
                    .max(Integer::compare)
                    .orElse(0);
            int top = 0;
            for (int n = 1; n <= Math.min(maxDegree, top + longest); n++) {
                workspace.trim();
                top = algebra.dimension(n).signum() > 0 ? n : top;
            }
            List<Integer> tops = algebra.isComplete()
                    ? IntStream.rangeClosed(1, lastFiltration)
                            .mapToObj(algebra.leadingWords()::topChainDegree)
                            .toList()
                    : List.of();
            return new TorBounds(tops, presentation.quiver().size() == 1 && top + longest <= maxDegree);
        });
    }
}
