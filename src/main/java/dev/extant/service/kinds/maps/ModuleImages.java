package dev.extant.service.kinds.maps;

import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.ext.maps.ModuleMap;
import dev.extant.math.ext.maps.ModuleView;
import dev.extant.math.resolution.Bidegree;
import dev.extant.service.json.Origin;
import dev.extant.service.plans.Plan;
import dev.extant.service.problem.Names;
import dev.extant.service.store.ResolutionRequest;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;

/** A map of modules, by the images of the source's cells or generators. */
record ModuleImages(Images images, Bidegree shift, int highestImage, OptionalInt settledAt, boolean isFinitelyPresented)
        implements WrittenMap {
    static ModuleImages read(Images images, ModuleView source, ModuleView target) {
        Map<String, ModuleView.Element> elements = images.read(target);
        Bidegree shift = images.shift(
                elements, key -> new Bidegree(0, key(images, source, key).degree()));
        images.byGenerator(target, key -> generator(images, source, key));
        images.requireVertices(target, key -> source.vertex(key(images, source, key)));
        return new ModuleImages(
                images,
                shift,
                Images.highest(elements),
                source.lastRelation().stream().map(last -> last - shift.t()).findAny(),
                !source.hasCells());
    }

    private static ModuleView.Element key(Images images, ModuleView source, String key) {
        Origin origin = images.origin().field(key);
        ModuleView.Element element = origin.read(() -> source.read(key));
        List<ModuleElement.Term> terms = element.value().terms();
        if (terms.size() != 1
                || !element.value()
                        .equals(ModuleElement.of(BigFraction.ONE, terms.get(0).generator()))) {
            throw origin.refusal("The key " + Names.quote(key) + " must be one cell or generator of the source.");
        }
        return element;
    }

    private static int generator(Images images, ModuleView source, String key) {
        return key(images, source, key).value().terms().get(0).generator();
    }

    @Override
    public List<Plan.Need> needs(ResolutionRequest source, int depth) {
        return List.of();
    }

    @Override
    public Start start(Ends<?> ends, int depth) {
        ModuleView source = ends.source().view();
        Map<Integer, ModuleElement> listed =
                images.byGenerator(ends.target().module(), key -> generator(images, source, key));
        ModuleMap map = images.origin()
                .read(() -> new ModuleMap(source, ends.target(), shift.t(), listed, depth + shift.t(), ends.run()));
        SortedMap<Integer, ModuleElement> values = new TreeMap<>();
        ends.source()
                .engine()
                .augmentation(ends.source().stored())
                .forEach(element -> values.put(values.size(), map.on(element)));
        return new Start(values, Optional.empty());
    }
}
