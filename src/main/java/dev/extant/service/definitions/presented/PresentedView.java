package dev.extant.service.definitions.presented;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.ext.maps.ModuleView;
import dev.extant.math.groebner.FiniteQuotient;
import dev.extant.math.groebner.GroebnerEngine;
import dev.extant.math.linear.Field;
import dev.extant.math.resolution.Run;
import dev.extant.math.resolution.Skeleton;
import dev.extant.math.resolution.SteenrodBasis;
import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A module over a presented algebra, whose letters are the engine's own. */
final class PresentedView implements ModuleView {
    private final PresentedCalculator module;
    private final Function<String, ModuleElement> reader;

    PresentedView(PresentedCalculator module) {
        this.module = module;
        reader = module.elementReader(false);
    }

    @Override
    public Field field() {
        return module.base().field();
    }

    @Override
    public boolean hasCells() {
        return module.hasCells();
    }

    @Override
    public GradedNames generators(int maxDegree) {
        return module.generators();
    }

    @Override
    public List<Element> relations(int maxDegree) {
        return module.module().relations().stream()
                .map(this::element)
                .filter(relation -> relation.degree() <= maxDegree)
                .toList();
    }

    @Override
    public OptionalInt lastRelation() {
        return OptionalInt.of(module.module().relations().stream()
                .mapToInt(module::degree)
                .max()
                .orElse(module.presentations().bottomDegree()));
    }

    @Override
    public OptionalInt topDegree() {
        return module.representation(GroebnerEngine.NAME).stream()
                .mapToInt(cells -> cells.degrees().stream()
                        .max(Integer::compare)
                        .orElse(module.presentations().bottomDegree()))
                .findAny();
    }

    @Override
    public List<Operation> operations(int maxDegree) {
        GradedNames letters = module.letters();
        return IntStream.range(0, letters.size())
                .filter(letter -> letters.degree(letter) <= maxDegree)
                .mapToObj(letter -> new Operation(
                        letters.name(letter),
                        letters.degree(letter),
                        letter,
                        module.base().algebra().quiver().from(letter)))
                .toList();
    }

    /** A table is given whole. */
    @Override
    public Skeleton skeleton(int maxDegree, Run run) {
        return hasCells()
                ? Skeleton.of(module.representation(GroebnerEngine.NAME).orElseThrow())
                : FiniteQuotient.skeleton(module.presentations(), maxDegree, run);
    }

    @Override
    public Element read(String text) {
        return element(reader.apply(text));
    }

    private Element element(ModuleElement value) {
        return new Element(value.isZero() ? 0 : module.degree(value), value);
    }

    @Override
    public String print(Element element) {
        return module.print(element.value(), module.generators()::name, SteenrodBasis.MILNOR);
    }

    @Override
    public int vertex(Element element) {
        return module.base().paths().end(element.value().terms().get(0), module.generators());
    }
}
