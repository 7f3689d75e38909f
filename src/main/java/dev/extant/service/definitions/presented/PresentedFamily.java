package dev.extant.service.definitions.presented;

import dev.extant.math.algebra.AlgebraPresentation;
import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.Polynomial;
import dev.extant.math.algebra.WordOrder;
import dev.extant.math.linear.Field;
import dev.extant.math.syntax.DeclaredNames;
import dev.extant.math.syntax.ExpressionPrinter;
import dev.extant.math.syntax.ExpressionReader;
import dev.extant.service.definitions.Algebra;
import dev.extant.service.definitions.AlgebraFamily;
import dev.extant.service.definitions.CanonicalForm;
import dev.extant.service.definitions.FieldNames;
import dev.extant.service.definitions.Reading;
import dev.extant.service.definitions.spec.AlgebraSpec;
import dev.extant.service.json.Origin;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import org.apache.commons.lang3.ArrayUtils;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** Reads an algebra that is given by letters and relations. */
@Component
public class PresentedFamily implements AlgebraFamily<AlgebraSpec.Presentation> {
    @Override
    public Class<AlgebraSpec.Presentation> specType() {
        return AlgebraSpec.Presentation.class;
    }

    @Override
    public Algebra read(AlgebraSpec.Presentation spec, Reading reading) {
        Field field = FieldNames.read(spec.field());
        WordOrder order = order(spec.order(), spec.origin());
        DeclaredNames names = new DeclaredNames();
        GradedNames letters = reading.letters(spec.generators(), names::declare);
        ExpressionReader reader = new ExpressionReader(field, order, names, reading.budget());
        SortedMap<String, Polynomial> relations = reading.relations(
                spec.relations(), reader::relation, relation -> ExpressionPrinter.print(relation, field, letters));
        for (Polynomial commutator : Commutators.read(spec, field, letters, order, reading)) {
            relations.put(ExpressionPrinter.print(commutator, field, letters), commutator);
        }
        if (spec.commutative() == null && letters.size() > 1 && looksCommutative(relations.values())) {
            reading.warn(
                    "The letters do not commute: no relation says so. For a quotient of a polynomial ring, add \"commutative\": true to the algebra.");
        }
        JsonNode canonical = CanonicalForm.JSON
                .objectNode()
                .put("field", field.name())
                .setAll(CanonicalForm.presentation(letters, relations.keySet()))
                .put("order", order.name().toLowerCase(Locale.ROOT));
        return new PresentedAlgebra(
                new AlgebraPresentation(field, letters, List.copyOf(relations.values()), order), canonical, reading);
    }

    static WordOrder order(String name, Origin algebra) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "left" -> WordOrder.LEFT;
            case "right" -> WordOrder.RIGHT;
            default -> throw algebra.field("order").mismatch("'left' or 'right'");
        };
    }

    /** Whether there are relations, all written as commutative polynomials are: each word has its letters in order. */
    private static boolean looksCommutative(Collection<Polynomial> relations) {
        return !relations.isEmpty()
                && relations.stream()
                        .flatMap(relation -> relation.terms().stream())
                        .allMatch(term -> ArrayUtils.isSorted(term.word().letters()));
    }
}
