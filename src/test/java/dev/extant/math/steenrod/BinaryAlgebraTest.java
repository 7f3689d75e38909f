package dev.extant.math.steenrod;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class BinaryAlgebraTest {
    private static final BinaryAlgebra ALGEBRA = new BinaryAlgebra(70, bytes -> {});

    @Property(tries = 200)
    void tablesAgreeWithMilnorsFormula(
            @ForAll @IntRange(min = 1, max = 3) int t,
            @ForAll @IntRange(min = 1, max = 4) int e,
            @ForAll @IntRange(max = 40) int n,
            @ForAll @IntRange(max = 1000) int pick) {
        int index = pick % ALGEBRA.dimension(n);
        Set<MilnorMonomial> image = new HashSet<>();
        ALGEBRA.times(t, e, n)
                .forEach(index, (target, c) -> image.add(ALGEBRA.monomial(n + e * BinaryAlgebra.weight(t), target)));
        assertThat(image)
                .isEqualTo(SteenrodElement.of(2, MilnorMonomial.single(t, e))
                        .times(SteenrodElement.of(2, ALGEBRA.monomial(n, index)))
                        .terms()
                        .keySet());
    }

    @Property(tries = 50)
    void wordsInAnyOrderAreABasis(@ForAll long seed, @ForAll @IntRange(max = 50) int n) {
        Random random = new Random(seed);
        List<MilnorMonomial> letters = new ArrayList<>(ALGEBRA.letters());
        Collections.shuffle(letters, random);
        ProductBasis basis = new ProductBasis(ALGEBRA, letters);
        long[] element = BinaryAlgebra.BITS.zero(ALGEBRA.dimension(n));
        IntStream.range(0, ALGEBRA.dimension(n)).forEach(i -> BinaryAlgebra.BITS.add(element, i, random.nextInt(2)));
        assertThat(basis.toMilnor(n, basis.toWords(n, element))).isEqualTo(element);
    }
}
