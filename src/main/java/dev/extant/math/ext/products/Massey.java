package dev.extant.math.ext.products;

import dev.extant.math.ext.Cocycle;
import dev.extant.math.ext.maps.GradedMap;
import dev.extant.math.linear.rows.Arithmetic;
import dev.extant.math.linear.rows.Echelon;
import dev.extant.math.linear.rows.Row;
import dev.extant.math.resolution.Lifter;
import dev.extant.math.resolution.Region;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A Massey product ⟨a, b, c⟩, for classes a and b of the field and c of the module with a·b = 0 and b·c = 0. It is a
 * composed with H, where d·H + H·d = f_b·f_c. No second term is needed, since over a minimal resolution a·b is zero on
 * the nose.
 *
 * @param value the member that is reduced modulo the indeterminacy, and so is zero if the bracket holds zero
 * @param indeterminacy the reduced echelon basis of a·Ext(M, K) + Ext(K, K)·c
 */
public record Massey(Cocycle value, List<Cocycle> indeterminacy) {
    public static <E> Massey of(ExtAlgebra<E> ext, Cocycle a, Cocycle b, Cocycle c) {
        int s = a.s() + b.s() + c.s() - 1;
        int t = a.t() + b.t() + c.t();
        if (ext.module().group(s, t).count() == 0) {
            return new Massey(Cocycle.zero(s, t), List.of());
        }
        Arithmetic arithmetic = Arithmetic.over(ext.field());
        Echelon span = new Echelon(arithmetic);
        for (Cocycle x : ext.module().group(b.s() + c.s() - 1, b.t() + c.t()).basis()) {
            span.add(arithmetic.row(ext.times(a, ext.module(), x).terms()));
        }
        Row value = arithmetic.zero();
        if (!c.isZero()) {
            try (GradedMap<E> ofC =
                    ext.lift(ext.module(), c, Region.under(a.s() + b.s() - 1, a.t() + b.t()), level -> {})) {
                for (Cocycle y :
                        ext.ground().group(a.s() + b.s() - 1, a.t() + b.t()).basis()) {
                    span.add(arithmetic.row(ofC.after(y).terms()));
                }
                if (!a.isZero() && !b.isZero()) {
                    value = span.reduce(
                            arithmetic.row(representative(ext, a, b, c, ofC).terms()));
                }
            }
        }
        return new Massey(
                new Cocycle(s, t, value.entries(ext.field())),
                span.reducedBasis().stream()
                        .map(row -> new Cocycle(s, t, row.entries(ext.field())))
                        .toList());
    }

    /** H_0 is zero, and d·H_i = (f_b·f_c)_{i−1} − H_{i−1}·d. */
    private static <E> Cocycle representative(ExtAlgebra<E> ext, Cocycle a, Cocycle b, Cocycle c, GradedMap<E> ofC) {
        Lifter<E> lifter = ext.lifter;
        try (GradedMap<E> ofB = ext.lift(ext.ground(), b, Region.under(a.s() - 1, a.t()), level -> {});
                GradedMap<E> homotopy = ext.start(ext.module(), Cocycle.zero(b.s() + c.s() - 1, b.t() + c.t()))) {
            homotopy.fill(
                    Region.under(a.s(), a.t()),
                    (level, degree, pushed) -> {
                        try (Lifter.Homomorphism<E> outer = ofB.at(level - 1, degree)) {
                            List<E> composite = outer.on(degree + b.t(), ofC.images(level - 1 + b.s(), degree + b.t()));
                            return IntStream.range(0, pushed.size())
                                    .mapToObj(i -> lifter.subtract(composite.get(i), pushed.get(i)))
                                    .toList();
                        }
                    },
                    level -> {});
            return homotopy.after(a);
        }
    }
}
