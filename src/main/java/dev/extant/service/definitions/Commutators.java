package dev.extant.service.definitions;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.Polynomial;
import dev.extant.math.algebra.Word;
import dev.extant.math.algebra.WordOrder;
import dev.extant.math.linear.Field;
import dev.extant.service.platform.Fields;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import tools.jackson.databind.JsonNode;

/** The relations for which the field {@code commutative} of a presentation stands. */
final class Commutators {
    private static final String FIELD = "commutative";

    private Commutators() {}

    /** Monic. In the graded case letters of odd degree anticommute, so outside characteristic 2 their squares vanish. */
    static List<Polynomial> read(Fields algebra, Field field, GradedNames letters, WordOrder order, Reading reading) {
        JsonNode value = algebra.optional(FIELD).orElse(CanonicalForm.JSON.booleanNode(false));
        boolean graded = value.isString() && value.stringValue().equals("graded");
        if (!graded && !value.isBoolean()) {
            throw Fields.mismatch(value, algebra.pointer(FIELD), "true, false or \"graded\"");
        }
        List<Polynomial> relations = new ArrayList<>();
        if (!graded && !value.booleanValue()) {
            return relations;
        }
        long pairs = letters.size() * (letters.size() - 1L) / 2;
        reading.admitRelations(algebra.pointer(FIELD), "Commuting takes " + pairs + " relations", pairs);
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
