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
import dev.extant.service.definitions.catalogue.Summands;
import dev.extant.service.definitions.spec.ModuleSpec;
import dev.extant.service.json.Origin;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
        return module.origin()
                .read(() -> evaluate(new Catalogue(reading).parse(module.text(), field()), module.origin()));
    }

    private Definition evaluate(ModuleExpression expression, Origin origin) {
        if (expression instanceof ModuleExpression.Own own) {
            return own.definition();
        }
        if (expression.equals(ModuleExpression.Named.SPHERE)) {
            return groundField();
        }
        List<ModuleExpression.Shifted> summands = expression.summands().toList();
        if ((expression instanceof ModuleExpression.Sum || expression instanceof ModuleExpression.Shifted)
                && expression.owns().findAny().isPresent()) {
            return sum(summands, origin);
        }
        List<Integer> degrees = new Catalogue(reading)
                .build(expression, origin)
                .module()
                .cellsThrough(Catalogue.LARGEST_DEGREE)
                .degrees();
        return table(new ModuleSpec.Table(origin, new GradedNames(cellNames(degrees.size()), degrees), List.of()));
    }

    /** A table if every summand is one, and else a presentation. */
    private Definition sum(List<ModuleExpression.Shifted> summands, Origin origin) {
        List<PresentedCalculator> parts = summands.stream()
                .map(summand ->
                        (PresentedCalculator) evaluate(summand.module(), origin).calculator())
                .toList();
        Summands sum = new Summands(
                summands, parts.stream().map(PresentedCalculator::generators).toList(), this, origin);
        boolean tables = parts.stream().allMatch(PresentedCalculator::hasCells);
        List<String> lines = new ArrayList<>();
        for (int k = 0; k < parts.size(); k++) {
            IntFunction<String> names = sum.names(k);
            FiniteTable table = parts.get(k).table();
            if (!tables) {
                parts.get(k)
                        .module()
                        .relations()
                        .forEach(relation ->
                                lines.add(ExpressionPrinter.print(relation, field(), algebra.letters(), names)));
            } else if (table != null) {
                lines.addAll(table.actions(names));
            }
        }
        return module(
                tables
                        ? new ModuleSpec.Table(origin, sum.generators(), lines)
                        : new ModuleSpec.Presentation(origin, sum.generators(), lines));
    }

    @Override
    public List<String> cellNames(int count) {
        Set<String> taken =
                algebra.letters().names().stream().map(DeclaredNames::spelling).collect(Collectors.toSet());
        return Stream.concat(Stream.of("x"), Stream.iterate("m", prefix -> prefix + "m"))
                .map(prefix ->
                        IntStream.range(0, count).mapToObj(i -> prefix + i).toList())
                .filter(names -> Collections.disjoint(taken, names))
                .findFirst()
                .orElseThrow();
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
        return define(CanonicalForm.table(cells, table.actions(cells::name)), table::presentation, table);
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
