package dev.extant.service.definitions.presented;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.algebra.ModulePresentation;
import dev.extant.math.ext.maps.ModuleView;
import dev.extant.math.groebner.FiniteQuotient;
import dev.extant.math.groebner.Presentations;
import dev.extant.math.groebner.Toolbox;
import dev.extant.math.resolution.Representation;
import dev.extant.math.resolution.Run;
import dev.extant.math.resolution.SteenrodBasis;
import dev.extant.math.syntax.DeclaredNames;
import dev.extant.math.syntax.ExpressionPrinter;
import dev.extant.math.syntax.ExpressionReader;
import dev.extant.math.syntax.FiniteTable;
import dev.extant.math.syntax.Vocabulary;
import dev.extant.service.definitions.Calculator;
import dev.extant.service.definitions.Finiteness;
import dev.extant.service.json.Texts;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The calculator over a presented algebra. */
record PresentedCalculator(
        PresentedAlgebra base,
        ModulePresentation module,
        @Nullable FiniteTable table,
        boolean groundField) implements Calculator {
    private static final int LONGEST_SEARCH = 20_000;
    private static final GradedNames UNIT = new GradedNames(List.of(ModulePresentation.UNIT), List.of(0));

    @Override
    public Presentations presentations() {
        return Presentations.of(base.algebra(), module);
    }

    @Override
    public Function<Run, List<String>> normalForms(Texts written, boolean ofAlgebra, SteenrodBasis basis) {
        List<ModuleElement> elements = base.reading().expressions(written, elementReader(ofAlgebra));
        int top = elements.stream()
                .filter(element -> !element.isZero())
                .mapToInt(this::degree)
                .max()
                .orElse(0);
        Presentations quotient =
                ofAlgebra ? Presentations.of(base.algebra(), new ModulePresentation(UNIT, List.of())) : presentations();
        FiniteTable cells = table;
        return run -> (cells == null
                        ? Toolbox.normalForms(quotient, top, elements, run).stream()
                        : elements.stream().map(cells::value))
                .map(form -> print(form, (ofAlgebra ? UNIT : generators())::name, basis))
                .toList();
    }

    @Override
    public IntFunction<List<ModuleElement>> vectors(Texts written) {
        List<ModuleElement> vectors = base.reading().expressions(written, elementReader(false));
        return maxDegree -> vectors;
    }

    /** Over the ground field of a connected algebra, an element of the algebra stands for its multiple of 1. */
    Function<String, ModuleElement> elementReader(boolean ofAlgebra) {
        DeclaredNames names = DeclaredNames.of(letters());
        ExpressionReader reader = base.reader(names);
        if (ofAlgebra || (groundField && base.vertices().isEmpty())) {
            return text -> base.paths()
                    .composing(reader.polynomial(text), Paths.IN_MODULES)
                    .times(0);
        }
        for (int i = 0; i < generators().size(); i++) {
            names.declare(
                    new Vocabulary.Symbol(generators().name(i), generators().degree(i), true, i));
        }
        return text -> base.paths().element(reader.element(text), generators());
    }

    /** Of an element that is not zero. */
    int degree(ModuleElement element) {
        ModuleElement.Term term = element.terms().get(0);
        return term.word().degree(letters()) + generators().degree(term.generator());
    }

    boolean hasCells() {
        return table != null || groundField;
    }

    @Override
    public ModuleView view(String engine) {
        return new PresentedView(this);
    }

    GradedNames letters() {
        return base.algebra().letters();
    }

    @Override
    public GradedNames generators() {
        return module.generators();
    }

    @Override
    public String print(ModuleElement element, IntFunction<String> generatorNames, SteenrodBasis basis) {
        return ExpressionPrinter.print(element, base.field(), letters(), generatorNames);
    }

    @Override
    public Optional<Representation> representation(String engine) {
        if (!hasCells()) {
            return Finiteness.search(
                    run -> FiniteQuotient.of(presentations(), LONGEST_SEARCH, Finiteness.MOST_CELLS, run)
                            .map(Representation.class::cast));
        }
        return Optional.of(new Representation() {
            @Override
            public List<Integer> degrees() {
                return generators().degrees();
            }

            @Override
            public int vertex(int cell) {
                return generators().vertex(cell);
            }

            @Override
            public Map<Integer, BigFraction> act(int letter, int cell) {
                return table == null ? Map.of() : table.image(letter, cell);
            }
        });
    }

    @Override
    public void dimensions(int maxDegree, Run run, BiConsumer<Integer, BigInteger> dimensions) {
        if (!hasCells()) {
            Toolbox.dimensions(presentations(), maxDegree, run, dimensions);
            return;
        }
        Map<Integer, Long> counts =
                generators().degrees().stream().collect(Collectors.groupingBy(t -> t, Collectors.counting()));
        IntStream.rangeClosed(presentations().bottomDegree(), maxDegree)
                .forEach(t -> dimensions.accept(t, BigInteger.valueOf(counts.getOrDefault(t, 0L))));
    }
}
