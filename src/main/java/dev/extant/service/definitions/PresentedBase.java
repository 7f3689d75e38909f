package dev.extant.service.definitions;

import dev.extant.math.algebra.AlgebraPresentation;
import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.algebra.ModulePresentation;
import dev.extant.math.algebra.Polynomial;
import dev.extant.math.algebra.WordOrder;
import dev.extant.math.groebner.GroebnerEngine;
import dev.extant.math.groebner.Presentations;
import dev.extant.math.linear.Field;
import dev.extant.math.syntax.DeclaredNames;
import dev.extant.math.syntax.ExpressionPrinter;
import dev.extant.math.syntax.ExpressionReader;
import dev.extant.math.syntax.FiniteTable;
import dev.extant.service.definitions.CanonicalDefinition.Choice;
import dev.extant.service.platform.Fields;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** An algebra given by generators and relations, and the modules over it. */
record PresentedBase(AlgebraPresentation algebra, JsonNode canonical, Reading reading) implements BaseAlgebra {
    static PresentedBase read(Fields fields, Reading reading) {
        fields.only(List.of("field", "generators", "relations", "order", "commutative"));
        Field field = FieldNames.read(fields.required("field"), fields.pointer("field"));
        WordOrder order = order(fields);
        DeclaredNames names = new DeclaredNames();
        GradedNames letters = reading.letters(Reading.declared(fields, "generators"), names::declare);
        ExpressionReader reader = new ExpressionReader(field, order, names, reading.budget());
        SortedMap<String, Polynomial> relations = reading.relations(
                fields, reader::relation, relation -> ExpressionPrinter.print(relation, field, letters));
        for (Polynomial commutator : Commutators.read(fields, field, letters, order, reading)) {
            relations.put(ExpressionPrinter.print(commutator, field, letters), commutator);
        }
        JsonNode canonical = CanonicalForm.JSON
                .objectNode()
                .put("field", field.name())
                .setAll(CanonicalForm.presentation(letters, relations.keySet()))
                .put("order", order.name().toLowerCase(Locale.ROOT));
        return new PresentedBase(
                new AlgebraPresentation(field, letters, List.copyOf(relations.values()), order), canonical, reading);
    }

    private static WordOrder order(Fields fields) {
        return switch (fields.optionalText("order").orElse("left").toLowerCase(Locale.ROOT)) {
            case "left" -> WordOrder.LEFT;
            case "right" -> WordOrder.RIGHT;
            default -> throw Fields.mismatch(fields.required("order"), fields.pointer("order"), "'left' or 'right'");
        };
    }

    @Override
    public Field field() {
        return algebra.field();
    }

    @Override
    public Definition groundField() {
        return define(CanonicalForm.JSON.nullNode(), () -> ModulePresentation.groundField(algebra.letters()), null);
    }

    @Override
    public Definition presentation(Fields module) {
        DeclaredNames names = DeclaredNames.of(algebra.letters());
        GradedNames generators = reading.generators(Reading.declared(module, "generators"), names::declare);
        SortedMap<String, ModuleElement> relations = reading.relations(
                module,
                reader(names)::moduleRelation,
                relation -> ExpressionPrinter.print(relation, algebra.field(), algebra.letters(), generators::name));
        return define(
                CanonicalForm.presentation(generators, relations.keySet()),
                () -> new ModulePresentation(generators, List.copyOf(relations.values())),
                null);
    }

    @Override
    public Definition table(Fields module) {
        DeclaredNames names = DeclaredNames.of(algebra.letters());
        GradedNames cells = reading.generators(module.object("basis"), names::declare);
        long entries = (long) cells.size() * algebra.letters().size();
        reading.admitRelations(module.pointer("basis"), "The full table has " + entries + " actions", entries);
        List<ExpressionReader.Action> actions = reading.expressions(module, "actions", reader(names)::action);
        FiniteTable table = new FiniteTable(algebra, cells, reading.budget());
        Reading.check(module.pointer("actions"), () -> {
            actions.forEach(table::define);
            table.verifyRelations();
        });
        for (int i = 0; i < actions.size(); i++) {
            ExpressionReader.Action action = actions.get(i);
            Reading.check(module.pointer("actions", i), () -> table.verify(action));
        }
        return define(CanonicalForm.table(cells, table.actions()), table::presentation, table);
    }

    ExpressionReader reader(DeclaredNames names) {
        return new ExpressionReader(algebra.field(), algebra.order(), names, reading.budget());
    }

    private Definition define(
            JsonNode canonicalModule, Supplier<ModulePresentation> module, @Nullable FiniteTable table) {
        Choice groebner = new Choice("groebner", () -> new GroebnerEngine(Presentations.of(algebra, module.get())));
        return new CanonicalDefinition(
                this,
                canonicalModule,
                List.of(groebner),
                () -> new PresentedCalculator(this, module.get(), table, canonicalModule.isNull()));
    }
}
