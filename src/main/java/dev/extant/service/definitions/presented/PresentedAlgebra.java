package dev.extant.service.definitions.presented;

import dev.extant.math.algebra.AlgebraPresentation;
import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.InvalidInputException;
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
import dev.extant.service.definitions.spec.Degrees;
import dev.extant.service.definitions.spec.ModuleSpec;
import dev.extant.service.json.Origin;
import dev.extant.service.json.Texts;
import dev.extant.service.problem.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** An algebra given by generators or a quiver, and relations, and the modules over it. */
record PresentedAlgebra(AlgebraPresentation algebra, JsonNode canonical, Reading reading, Paths paths)
        implements Algebra {
    PresentedAlgebra(AlgebraPresentation algebra, JsonNode canonical, Reading reading) {
        this(algebra, canonical, reading, new Paths(algebra.quiver(), algebra.letters()));
    }

    @Override
    public List<String> vertices() {
        return algebra.quiver().vertices();
    }

    @Override
    public String title() {
        return vertices().isEmpty() ? "a presented algebra" : "a quiver algebra";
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
        boolean quiver = !vertices().isEmpty();
        if (quiver && expression instanceof ModuleExpression.AtVertex at) {
            return atVertex(at, origin);
        }
        if ((expression instanceof ModuleExpression.Sum || expression instanceof ModuleExpression.Shifted)
                && (quiver || expression.owns().findAny().isPresent())) {
            return sum(expression.summands().toList(), origin);
        }
        if (quiver) {
            throw new InvalidInputException(
                    Names.quote(expression.text())
                            + " is no module over a quiver. The names there are S(u) and P(u) for a vertex u, and S; they can be added and shifted.");
        }
        List<Integer> degrees = new Catalogue(reading)
                .build(expression, origin)
                .module()
                .cellsThrough(Catalogue.LARGEST_DEGREE)
                .degrees();
        return table(new ModuleSpec.Table(origin, new GradedNames(cellNames(degrees.size()), degrees), List.of()));
    }

    private Definition atVertex(ModuleExpression.AtVertex module, Origin origin) {
        int vertex = paths.vertex(module.vertex());
        return module(spec(
                !module.projective(),
                new GradedNames(List.of(paths.cells().get(vertex)), List.of(0), List.of(vertex)),
                List.of(),
                origin));
    }

    private ModuleSpec spec(boolean table, GradedNames generators, List<String> lines, Origin origin) {
        Degrees.Graded degrees = Degrees.Graded.of(origin, generators, vertices());
        return table
                ? new ModuleSpec.Table(origin, degrees, new Texts(origin, lines))
                : new ModuleSpec.Presentation(origin, degrees, new Texts(origin, lines));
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
        return module(spec(tables, sum.generators(), lines, origin));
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
        return define(
                CanonicalForm.JSON.nullNode(),
                () -> vertices().isEmpty()
                        ? ModulePresentation.groundField(algebra.letters())
                        : ModulePresentation.simples(algebra.letters(), algebra.quiver(), paths.cells()),
                null);
    }

    @Override
    public Definition presentation(ModuleSpec.Presentation module) {
        DeclaredNames names = DeclaredNames.of(algebra.letters());
        GradedNames generators = generators(module.generators(), names);
        SortedMap<String, ModuleElement> relations = reading.relations(
                module.relations(),
                text -> paths.element(reader(names).moduleRelation(text), generators),
                relation -> ExpressionPrinter.print(relation, algebra.field(), algebra.letters(), generators::name));
        return define(
                CanonicalForm.placed(
                        CanonicalForm.presentation(generators, relations.keySet()), generators, vertices()),
                () -> new ModulePresentation(generators, List.copyOf(relations.values())),
                null);
    }

    @Override
    public Definition table(ModuleSpec.Table module) {
        DeclaredNames names = DeclaredNames.of(algebra.letters());
        GradedNames cells = generators(module.basis(), names);
        Map<Integer, Long> leaving = IntStream.range(0, algebra.letters().size())
                .boxed()
                .collect(Collectors.groupingBy(algebra.quiver()::from, Collectors.counting()));
        long entries = IntStream.range(0, cells.size())
                .mapToLong(cell -> leaving.getOrDefault(cells.vertex(cell), 0L))
                .sum();
        reading.admitRelations(module.basis().origin(), "The full table has " + entries + " actions", entries);
        List<ExpressionReader.Action> actions = reading.expressions(
                module.actions(), text -> paths.action(reader(names).action(text), cells));
        FiniteTable table = new FiniteTable(algebra, cells, reading.budget());
        module.actions().origin().check(() -> {
            actions.forEach(table::define);
            table.verifyRelations();
        });
        for (int i = 0; i < actions.size(); i++) {
            ExpressionReader.Action action = actions.get(i);
            module.actions().origin().element(i).check(() -> table.verify(action));
        }
        return define(
                CanonicalForm.placed(CanonicalForm.table(cells, table.actions(cells::name)), cells, vertices()),
                table::presentation,
                table);
    }

    private GradedNames generators(Degrees declared, DeclaredNames names) {
        return reading.generators(
                declared,
                vertices().isEmpty() ? null : name -> name.origin().read(() -> paths.vertex(name.text())),
                names::declare);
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
