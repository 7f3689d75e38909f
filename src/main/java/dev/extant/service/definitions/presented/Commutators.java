package dev.extant.service.definitions.presented;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.Polynomial;
import dev.extant.math.algebra.Word;
import dev.extant.math.algebra.WordOrder;
import dev.extant.math.linear.Field;
import dev.extant.service.definitions.Reading;
import dev.extant.service.definitions.spec.AlgebraSpec;
import dev.extant.service.definitions.spec.AlgebraSpec.Commutativity;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** The relations for which the field {@code commutative} of a presentation stands. */
final class Commutators {

    private Commutators() {}

    /** Monic. In the graded case letters of odd degree anticommute, so outside characteristic 2 their squares vanish. */
    static List<Polynomial> read(
            AlgebraSpec.Presentation algebra, Field field, GradedNames letters, WordOrder order, Reading reading) {
        boolean graded = algebra.commutative() instanceof Commutativity.Signed;
        if (algebra.commutative() instanceof Commutativity.Signed signed
                && !signed.word().equals("graded")) {
            throw signed.origin().mismatch(Commutativity.CHOICES);
        }
        List<Polynomial> relations = new ArrayList<>();
        if (!graded && !new Commutativity.Plain(true).equals(algebra.commutative())) {
            return relations;
        }
        long pairs = letters.size() * (letters.size() - 1L) / 2;
        reading.admitRelations(algebra.origin().field("commutative"), "Commuting takes " + pairs + " relations", pairs);
        for (int j = 0; j < letters.size(); j++) {
            for (int i = 0; i <= j; i++) {
                boolean odd = graded && letters.degree(i) % 2 == 1 && letters.degree(j) % 2 == 1;
                Polynomial.Term lead =
                        new Polynomial.Term(BigFraction.ONE, order == WordOrder.LEFT ? Word.of(j, i) : Word.of(i, j));
                if (i < j) {
                    Word other = order == WordOrder.LEFT ? Word.of(i, j) : Word.of(j, i);
                    relations.add(new Polynomial(
                            List.of(lead, new Polynomial.Term(field.reduce(BigFraction.of(odd ? 1 : -1)), other))));
                } else if (odd && field.characteristic() != 2) {
                    relations.add(new Polynomial(List.of(lead)));
                }
            }
        }
        return relations;
    }
}
