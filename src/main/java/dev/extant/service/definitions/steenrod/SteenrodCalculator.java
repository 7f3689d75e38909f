package dev.extant.service.definitions.steenrod;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.ext.maps.ModuleView;
import dev.extant.math.groebner.FiniteQuotient;
import dev.extant.math.groebner.Presentations;
import dev.extant.math.groebner.Toolbox;
import dev.extant.math.resolution.Representation;
import dev.extant.math.resolution.Run;
import dev.extant.math.resolution.Skeleton;
import dev.extant.math.resolution.SteenrodBasis;
import dev.extant.math.steenrod.CellList;
import dev.extant.math.steenrod.CellModule;
import dev.extant.math.steenrod.PresentedModule;
import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.math.steenrod.SteenrodEngine;
import dev.extant.math.steenrod.SteenrodModule;
import dev.extant.math.steenrod.SteenrodVector;
import dev.extant.math.steenrod.module.Construction;
import dev.extant.math.steenrod.module.SteenrodReader;
import dev.extant.math.steenrod.module.TableModule;
import dev.extant.math.steenrod.words.PresentedSteenrodEngine;
import dev.extant.math.steenrod.words.SteenrodPrinter;
import dev.extant.math.steenrod.words.SteenrodWords;
import dev.extant.math.syntax.SourceText;
import dev.extant.math.syntax.Vocabulary;
import dev.extant.math.tuned.TunedEngine;
import dev.extant.service.definitions.Calculator;
import dev.extant.service.definitions.Finiteness;
import dev.extant.service.definitions.Reading;
import dev.extant.service.json.Texts;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The calculator over a Steenrod algebra. Only a presented module needs Gröbner bases; the rest is Milnor's formula. */
final class SteenrodCalculator implements Calculator {
    /** Presenting the algebra cannot be interrupted, so a request has it done for so many degrees at most. */
    private static final int QUICK_SPAN = 120;

    private static final Pattern CELL = Pattern.compile("x(\\d{1,9})");

    private final SteenrodAlgebra algebra;
    private final Reading reading;
    private final SteenrodModule module;
    private final boolean groundField;
    private final boolean unstable;
    private final SteenrodWords words;

    SteenrodCalculator(SteenrodSubalgebra base, SteenrodModule module, boolean groundField, boolean unstable) {
        this.unstable = unstable;
        this.module = module;
        this.groundField = groundField;
        algebra = base.algebra();
        reading = base.reading();
        words = new SteenrodWords(algebra);
    }

    @Override
    public Presentations presentations() {
        return new PresentedSteenrodEngine(algebra, module, unstable).presentations();
    }

    /** For an unstable presentation, whose cells are not those of the stable one: its part through a degree. */
    Optional<Skeleton> unstableSkeleton(int maxDegree, Run run) {
        return unstable && module instanceof PresentedModule
                ? Optional.of(FiniteQuotient.skeleton(presentations(), maxDegree, run))
                : Optional.empty();
    }

    @Override
    public Function<Run, List<String>> normalForms(Texts written, boolean ofAlgebra, SteenrodBasis basis) {
        GradedNames names = namesIn(written.items());
        List<SteenrodVector> elements = reading.expressions(written, elementReader(names));
        int top = elements.stream()
                .mapToInt(element -> degree(element, names))
                .max()
                .orElse(0);
        SteenrodPrinter printer = new SteenrodPrinter(algebra.p(), basis);
        return run -> {
            if (module instanceof PresentedModule) {
                return Toolbox.normalForms(
                                presentations(),
                                top,
                                elements.stream().map(words::inWords).toList(),
                                run)
                        .stream()
                        .map(form -> print(form, names::name, basis))
                        .toList();
            }
            CellList cells = new CellList(
                    (CellModule) module,
                    algebra.p(),
                    Math.max(top, names.degrees().stream().max(Integer::compare).orElse(top)));
            return elements.stream()
                    .map(element -> {
                        run.checkpoint();
                        return printer.print(ofAlgebra ? element : cells.value(element), cells.cells()::name);
                    })
                    .toList();
        };
    }

    SteenrodModule module() {
        return module;
    }

    @Override
    public ModuleView view(String engine) {
        return new SteenrodView(this, algebra, engine(engine));
    }

    private SteenrodEngine engine(String name) {
        return name.equals(TunedEngine.NAME)
                ? new TunedEngine(algebra.profile(), module)
                : new PresentedSteenrodEngine(algebra, module);
    }

    /** The generators, or enough of the cells to read these texts. */
    GradedNames namesIn(List<String> texts) {
        return module instanceof CellModule cells ? cellsNamedIn(cells, texts) : generators();
    }

    /** Over the ground field, an element of the algebra stands for its multiple of 1. */
    Function<String, SteenrodVector> elementReader(GradedNames names) {
        SteenrodReader reader = reader(names);
        return groundField ? reader::operation : reader::vector;
    }

    /** All the cells of a table; of a construction, enough for the highest that the texts name. */
    private GradedNames cellsNamedIn(CellModule cells, List<String> texts) {
        int last = cells.topDegree().orElse(reading.budget().limits().degree());
        if (!(cells instanceof Construction)) {
            return cells.cellsThrough(last);
        }
        int highest = texts.stream()
                .flatMap(text -> CELL.matcher(new SourceText(text).plain()).results())
                .mapToInt(found -> Integer.parseInt(found.group(1)))
                .max()
                .orElse(0);
        int t = cells.bottomDegree();
        for (long count = cells.dimension(t); count <= Math.min(highest, reading.maxGenerators()) && t < last; ) {
            count += cells.dimension(++t);
        }
        return cells.cellsThrough(t);
    }

    @Override
    public IntFunction<List<ModuleElement>> vectors(Texts written) {
        List<SteenrodVector> vectors = reading.expressions(written, reader(generators())::vector);
        return maxDegree -> vectors.stream()
                .map(vector ->
                        degree(vector, generators()) > maxDegree ? new ModuleElement(List.of()) : words.inWords(vector))
                .toList();
    }

    private SteenrodReader reader(GradedNames names) {
        SteenrodReader reader = new SteenrodReader(algebra, reading.budget());
        for (int i = 0; i < names.size() && !groundField; i++) {
            reader.declare(new Vocabulary.Symbol(names.name(i), names.degree(i), true, i));
        }
        return reader;
    }

    int degree(SteenrodVector vector, GradedNames names) {
        return vector.terms().isEmpty() ? module.bottomDegree() : vector.degree(algebra.p(), names);
    }

    @Override
    public GradedNames generators() {
        return ((PresentedModule) module).generators();
    }

    @Override
    public String print(ModuleElement element, IntFunction<String> generatorNames, SteenrodBasis basis) {
        return new SteenrodPrinter(algebra.p(), basis).print(words.multiplyOut(element), generatorNames);
    }

    @Override
    public Optional<Representation> representation(String engine) {
        return cells().map(cells ->
                CellList.of(cells, algebra.p()).representation(engine(engine).operations()));
    }

    /** The module on named cells; empty unless it is seen to be finite. */
    Optional<CellModule> cells() {
        if (module instanceof CellModule cells) {
            return Optional.of(cells).filter(it -> it.topDegree().isPresent());
        }
        int span = QUICK_SPAN * (algebra.p() == 2 ? 1 : 4);
        if (!algebra.isFinite() || !algebra.factors(span).equals(algebra.factors(Integer.MAX_VALUE))) {
            return Optional.empty();
        }
        return Finiteness.search(
                run -> TableModule.of(algebra, (PresentedModule) module, span, Finiteness.MOST_CELLS, run)
                        .map(CellModule.class::cast));
    }

    @Override
    public void dimensions(int maxDegree, Run run, BiConsumer<Integer, BigInteger> dimensions) {
        if (!(module instanceof CellModule cells)) {
            int last = Math.min(maxDegree, module.bottomDegree() + QUICK_SPAN / 2);
            unstableSkeleton(last, run)
                    .ifPresentOrElse(
                            part -> IntStream.rangeClosed(module.bottomDegree(), last)
                                    .forEach(t -> dimensions.accept(
                                            t,
                                            BigInteger.valueOf(Collections.frequency(
                                                    part.cells().degrees(), t)))),
                            () -> Toolbox.dimensions(presentations(), last, run, dimensions));
            return;
        }
        for (int t = cells.bottomDegree(); t <= maxDegree; t++) {
            run.checkpoint();
            dimensions.accept(t, BigInteger.valueOf(cells.dimension(t)));
        }
    }
}
