package dev.extant.math.steenrod.words;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.math.algebra.Word;
import dev.extant.math.steenrod.MilnorMonomial;
import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.math.steenrod.SteenrodElement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SparseWordBasisTest {
    @Property(tries = 60)
    void agreesWithTheMatrix(@ForAll long seed) {
        Random random = new Random(seed);
        SteenrodAlgebra algebra = List.of(SteenrodAlgebra.whole(2), SteenrodAlgebra.whole(3), SteenrodAlgebra.a(2, 2))
                .get(random.nextInt(3));
        int degree = 1 + random.nextInt(40);
        Map<MilnorMonomial, Integer> terms = new HashMap<>();
        algebra.basis(degree).forEach(monomial -> terms.put(monomial, random.nextInt(algebra.p())));
        SteenrodElement element = new SteenrodElement(algebra.p(), degree, terms);
        Alphabet alphabet = Alphabet.of(algebra);
        assertThat(SparseWordBasis.express(alphabet, element, Long.MAX_VALUE).orElseThrow())
                .containsExactlyEntriesOf(WordBasis.express(alphabet, element));
    }

    @ParameterizedTest
    @CsvSource({"2, 150, 150", "2, 301, 200", "3, 400, 401"})
    void aLongProductIsItsAdemRelation(int p, int first, int second) {
        Alphabet adem = new AdemAlphabet(p);
        SteenrodElement product =
                SteenrodElement.of(p, adem.operation(first)).times(SteenrodElement.of(p, adem.operation(second)));
        assertThat(adem.relations(first + second))
                .contains(new Alphabet.Relation(Word.of(first, second), WordBasis.express(adem, product)));
    }
}
