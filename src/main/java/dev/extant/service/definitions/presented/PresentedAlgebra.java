package dev.extant.service.definitions.presented;

import dev.extant.math.algebra.AlgebraPresentation;
import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.algebra.ModulePresentation;
import dev.extant.math.groebner.GroebnerEngine;
import dev.extant.math.groebner.Presentations;
import dev.extant.math.linear.Field;
import dev.extant.math.syntax.DeclaredNames;
import dev.extant.math.syntax.ExpressionPrinter;
import dev.extant.math.syntax.ExpressionReader;
import dev.extant.math.syntax.FiniteTable;
import dev.extant.service.definitions.Algebra;
import dev.extant.service.definitions.CanonicalForm;
import dev.extant.service.definitions.Definition;
import dev.extant.service.definitions.Definition.Choice;
import dev.extant.service.definitions.Reading;
import dev.extant.service.definitions.catalogue.Catalogue;
import dev.extant.service.definitions.catalogue.ModuleExpression;
import dev.extant.service.definitions.spec.ModuleSpec;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** An algebra given by generators and relations, and the modules over it. */
record PresentedAlgebra(AlgebraPresentation algebra, JsonNode canonical, Reading reading) implements Algebra {

    @Override
    public String title() {
        return "a presented algebra";
    }

    @Override
    public int chartedDegree() {
        return algebra.letters().degrees().stream().max(Integer::compare).orElse(0);
    }

    @Override
    public Definition expression(ModuleSpec.Expression module) {
        return module.origin().read(() -> {
            Catalogue catalogue = new Catalogue(null, reading);
            ModuleExpression expression = catalogue.parse(module.text(), field());
            return expression.equals(ModuleExpression.SPHERE)
                    ? groundField()
                    : table(new ModuleSpec.Table(
                            module.origin(),
                            catalogue
                                    .build(expression, module.origin())
                                    .module()
                                    .cellsThrough(Catalogue.LARGEST_DEGREE),
                            List.of()));
        });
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
    public Definition presentation(ModuleSpec.Presentation module) {
        DeclaredNames names = DeclaredNames.of(algebra.letters());
        GradedNames generators = reading.generators(module.generators(), names::declare);
        SortedMap<String, ModuleElement> relations = reading.relations(
                module.relations(),
                reader(names)::moduleRelation,
                relation -> ExpressionPrinter.print(relation, algebra.field(), algebra.letters(), generators::name));
        return define(
                CanonicalForm.presentation(generators, relations.keySet()),
                () -> new ModulePresentation(generators, List.copyOf(relations.values())),
                null);
    }

    @Override
    public Definition table(ModuleSpec.Table module) {
        DeclaredNames names = DeclaredNames.of(algebra.letters());
        GradedNames cells = reading.generators(module.basis(), names::declare);
        long entries = (long) cells.size() * algebra.letters().size();
        reading.admitRelations(module.basis().origin(), "The full table has " + entries + " actions", entries);
        List<ExpressionReader.Action> actions = reading.expressions(module.actions(), reader(names)::action);
        FiniteTable table = new FiniteTable(algebra, cells, reading.budget());
        module.actions().origin().check(() -> {
            actions.forEach(table::define);
            table.verifyRelations();
        });
        for (int i = 0; i < actions.size(); i++) {
            ExpressionReader.Action action = actions.get(i);
            module.actions().origin().element(i).check(() -> table.verify(action));
        }
        return define(CanonicalForm.table(cells, table.actions()), table::presentation, table);
    }

    ExpressionReader reader(DeclaredNames names) {
        return new ExpressionReader(algebra.field(), algebra.order(), names, reading.budget());
    }

    private Definition define(
            JsonNode canonicalModule, Supplier<ModulePresentation> module, @Nullable FiniteTable table) {
        Choice groebner =
                new Choice(GroebnerEngine.NAME, () -> new GroebnerEngine(Presentations.of(algebra, module.get())));
        return new Definition(
                this,
                canonicalModule,
                List.of(groebner),
                () -> new PresentedCalculator(this, module.get(), table, canonicalModule.isNull()));
    }
}
