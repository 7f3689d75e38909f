package dev.extant.service.definitions.steenrod;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.ext.maps.ModuleView;
import dev.extant.math.linear.Field;
import dev.extant.math.resolution.Representation;
import dev.extant.math.resolution.Run;
import dev.extant.math.resolution.Skeleton;
import dev.extant.math.steenrod.CellList;
import dev.extant.math.steenrod.CellModule;
import dev.extant.math.steenrod.MilnorMonomial;
import dev.extant.math.steenrod.PresentedModule;
import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.math.steenrod.SteenrodEngine;
import dev.extant.math.steenrod.SteenrodModule;
import dev.extant.math.steenrod.SteenrodVector;
import dev.extant.math.steenrod.module.Construction;
import dev.extant.math.steenrod.module.PresentedCells;
import dev.extant.math.syntax.ExpressionPrinter;
import dev.extant.service.definitions.catalogue.Catalogue;
import io.swagger.v3.oas.annotations.Operation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A module over a Steenrod algebra, in the letters of either engine. */
final class SteenrodView implements ModuleView {
    private final SteenrodCalculator calculator;
    private final SteenrodAlgebra algebra;
    private final SteenrodModule module;
    private final SteenrodEngine engine;
    private final int p;
    private GradedNames names = GradedNames.NONE;
    private @Nullable Function<String, SteenrodVector> reader;

    SteenrodView(SteenrodCalculator calculator, SteenrodAlgebra algebra, SteenrodEngine engine) {
        this.calculator = calculator;
        this.algebra = algebra;
        this.engine = engine;
        module = calculator.module();
        p = algebra.p();
    }

    @Override
    public Field field() {
        return new Field(p);
    }

    @Override
    public boolean hasCells() {
        return module instanceof CellModule;
    }

    @Override
    public GradedNames generators(int maxDegree) {
        return module instanceof CellModule cells ? cells.cellsThrough(maxDegree) : calculator.generators();
    }

    @Override
    public List<Element> relations(int maxDegree) {
        if (module instanceof PresentedModule presented) {
            return presented.relations().stream()
                    .filter(relation -> relation.degree(p, presented.generators()) <= maxDegree)
                    .map(relation -> new Element(relation.degree(p, presented.generators()), engine.inWords(relation)))
                    .toList();
        }
        Representation cells = cells((CellModule) module, maxDegree);
        Field field = field();
        List<Element> relations = new ArrayList<>();
        for (Operation operation : operations(maxDegree - module.bottomDegree())) {
            for (int cell = 0; cell < cells.degrees().size(); cell++) {
                int t = cells.degrees().get(cell) + operation.degree();
                if (t <= maxDegree) {
                    relations.add(new Element(
                            t,
                            ModuleElement.action(
                                    operation.letter(), cell, cells.act(operation.letter(), cell), field)));
                }
            }
        }
        return relations;
    }

    private Representation cells(CellModule cells, int maxDegree) {
        return new CellList(cells, p, maxDegree).representation(engine.operations());
    }

    @Override
    public OptionalInt lastRelation() {
        if (module instanceof PresentedModule presented) {
            return OptionalInt.of(presented.relations().stream()
                    .mapToInt(relation -> relation.degree(p, presented.generators()))
                    .max()
                    .orElse(module.bottomDegree()));
        }
        int last = algebra.generators(Catalogue.LARGEST_DEGREE).stream()
                .mapToInt(SteenrodAlgebra.Generator::degree)
                .max()
                .orElse(0);
        return topDegree().stream()
                .filter(top -> algebra.isFinite())
                .map(top -> top + last)
                .findAny();
    }

    @Override
    public OptionalInt topDegree() {
        return (module instanceof PresentedModule presented
                        ? PresentedCells.of(algebra, presented)
                        : (CellModule) module)
                .topDegree();
    }

    @Override
    public List<Operation> operations(int maxDegree) {
        return algebra.generators(maxDegree).stream()
                .map(generator ->
                        new Operation(generator.name(), generator.degree(), engine.letter(generator.operation()), 0))
                .toList();
    }

    @Override
    public Skeleton skeleton(int maxDegree, Run run) {
        return calculator.unstableSkeleton(maxDegree, run).orElseGet(() -> skeleton(maxDegree));
    }

    private Skeleton skeleton(int maxDegree) {
        if (!(module instanceof PresentedModule presented)) {
            return Skeleton.of(cells((CellModule) module, maxDegree));
        }
        PresentedCells built = PresentedCells.of(algebra, presented);
        Representation cells = cells(built, maxDegree);
        List<Integer> degrees = cells.degrees();
        return new Skeleton(
                cells,
                cell -> engine.inWords(built.element(degrees.get(cell), cell - degrees.indexOf(degrees.get(cell)))),
                generator -> {
                    int first = degrees.indexOf(presented.generators().degree(generator));
                    Map<Integer, BigFraction> value = new HashMap<>();
                    if (first >= 0) {
                        built.generator(generator).forEach((cell, c) -> value.put(first + cell, BigFraction.of(c)));
                    }
                    return value;
                });
    }

    @Override
    public Element read(String text) {
        GradedNames needed =
                reader != null && !(module instanceof Construction) ? names : calculator.namesIn(List.of(text));
        if (reader == null || needed.size() > names.size()) {
            names = needed;
            reader = calculator.elementReader(names);
        }
        SteenrodVector vector = reader.apply(text);
        return new Element(calculator.degree(vector, names), engine.inWords(vector));
    }

    @Override
    public String print(Element element) {
        IntFunction<MilnorMonomial> operations = engine.operations();
        int letters = 1
                + element.value().terms().stream()
                        .flatMapToInt(term -> IntStream.of(term.word().letters()))
                        .max()
                        .orElse(-1);
        List<MilnorMonomial> used =
                IntStream.range(0, letters).mapToObj(operations).toList();
        return ExpressionPrinter.print(
                element.value(),
                field(),
                new GradedNames(
                        used.stream().map(algebra::name).toList(),
                        used.stream().map(operation -> operation.degree(p)).toList()),
                generators(element.degree())::name);
    }
}
