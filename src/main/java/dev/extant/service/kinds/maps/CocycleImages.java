package dev.extant.service.kinds.maps;

import dev.extant.math.ext.Classes;
import dev.extant.math.ext.maps.GradedMap;
import dev.extant.math.ext.maps.ModuleView;
import dev.extant.math.ext.names.ClassName;
import dev.extant.math.resolution.Bidegree;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.Region;
import dev.extant.service.kinds.classes.ClassPlaces;
import dev.extant.service.plans.Plan;
import dev.extant.service.problem.Names;
import dev.extant.service.store.ResolutionRequest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/** A cocycle, by the images of generators of the source's resolution. */
record CocycleImages(Images images, Map<String, ClassName> keys, Bidegree shift, int highestImage, int highestKey)
        implements WrittenMap {
    static CocycleImages read(Images images, Map<String, ClassName> keys, ClassPlaces places, ModuleView target) {
        Map<String, Bidegree> at = new LinkedHashMap<>();
        keys.forEach(
                (key, name) -> at.put(key, places.admit(Names.quote(key), name.s(), name.degree(places.module()))));
        Map<String, ModuleView.Element> elements = images.read(target);
        Bidegree shift = images.shift(elements, key -> Objects.requireNonNull(at.get(key)));
        Map<Integer, String> filtrations = new LinkedHashMap<>();
        keys.forEach((key, name) -> filtrations.putIfAbsent(name.s(), Names.quote(key)));
        if (filtrations.size() > 1) {
            throw images.origin()
                    .refusal(
                            "The keys " + filtrations.values().stream().limit(2).collect(Collectors.joining(" and "))
                                    + " lie in different filtrations.");
        }
        return new CocycleImages(
                images,
                keys,
                shift,
                Images.highest(elements),
                at.values().stream().mapToInt(Bidegree::t).max().orElseThrow());
    }

    /** A key whose image is zero may lie above all the rest. */
    @Override
    public List<Plan.Need> needs(ResolutionRequest source, int depth) {
        int s = keys.values().iterator().next().s();
        return List.of(new Plan.Need(source, new Region(Math.max(highestKey, shift.t() + depth), s + 1, null)));
    }

    @Override
    public Start start(Ends<?> ends, int depth) {
        Classes source = ends.source().classes();
        ToIntFunction<String> generators = key -> images.origin()
                .field(key)
                .read(() -> Objects.requireNonNull(keys.get(key)).in(source))
                .terms()
                .firstKey();
        Start start = new Start(images.byGenerator(ends.target().module(), generators), Optional.empty());
        images.requireVertices(ends.target().module(), key -> source.vertex(shift.s(), generators.applyAsInt(key)));
        try (GradedMap<?> map = ends.map(shift, start::on)) {
            map.obstruction(depth).ifPresent(generator -> {
                throw images.origin()
                        .refusal("The images are no cocycle: they do not take the differential of "
                                + GeneratorBlock.name(shift.s() + 1, generator) + " to 0.");
            });
        }
        return start;
    }
}
