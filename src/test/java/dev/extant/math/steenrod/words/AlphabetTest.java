package dev.extant.math.steenrod.words;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.math.algebra.Word;
import dev.extant.math.algebra.WordOrder;
import dev.extant.math.steenrod.RandomModules;
import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.math.steenrod.SteenrodElement;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class AlphabetTest {
    @ParameterizedTest
    @MethodSource("dev.extant.math.steenrod.RandomModules#algebras")
    void relationsHoldInTheMilnorBasis(SteenrodAlgebra algebra) {
        Alphabet alphabet = Alphabet.of(algebra);
        for (int degree = 1; degree <= 6 * RandomModules.scale(algebra); degree++) {
            for (Alphabet.Relation relation : alphabet.relations(degree)) {
                assertThat(value(alphabet, relation.right(), degree))
                        .isEqualTo(value(alphabet, Map.of(relation.left(), 1), degree));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("dev.extant.math.steenrod.RandomModules#algebras")
    void basicWordsMultiplyBackToTheElement(SteenrodAlgebra algebra) {
        Alphabet alphabet = Alphabet.of(algebra);
        Random random = new Random(2);
        for (int degree = 0; degree <= 6 * RandomModules.scale(algebra); degree++) {
            SteenrodElement element = RandomModules.element(algebra, degree, random);
            assertThat(value(alphabet, WordBasis.express(alphabet, element), degree))
                    .isEqualTo(element);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 5})
    void ademRelationsLeadWithTheirLeftSidesAndGiveAdmissibleWords(int p) {
        Alphabet adem = new AdemAlphabet(p);
        for (int degree = 2; degree <= 20 * p; degree++) {
            for (Alphabet.Relation relation : adem.relations(degree)) {
                assertThat(relation.right().keySet())
                        .allMatch(word -> WordOrder.RIGHT.compare(word, relation.left()) < 0);
                assertThat(WordBasis.express(adem, value(adem, Map.of(relation.left(), 1), degree)))
                        .isEqualTo(relation.right());
            }
        }
    }

    private static SteenrodElement value(Alphabet alphabet, Map<Word, Integer> polynomial, int degree) {
        int p = alphabet.p();
        SteenrodElement sum = SteenrodElement.zero(p, degree);
        for (Map.Entry<Word, Integer> term : polynomial.entrySet()) {
            SteenrodElement product = SteenrodElement.one(p).scale(term.getValue());
            for (int i = term.getKey().length() - 1; i >= 0; i--) {
                product = SteenrodElement.of(p, alphabet.operation(term.getKey().letter(i)))
                        .times(product);
            }
            sum = sum.plus(product);
        }
        return sum;
    }
}
