package dev.extant.service.kinds.maps;

import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.ext.maps.ModuleView;
import dev.extant.math.resolution.Bidegree;
import dev.extant.service.json.Origin;
import dev.extant.service.problem.Names;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/** The field {@code images} of a map: each key with an element of the target. */
record Images(Origin origin, Map<String, String> texts) {
    /** Those that are not written as zero, by key. */
    Map<String, ModuleView.Element> read(ModuleView target) {
        Map<String, ModuleView.Element> elements = new LinkedHashMap<>();
        texts.forEach((key, text) -> elements.put(key, origin.field(key).read(() -> target.read(text))));
        elements.values().removeIf(element -> element.value().isZero());
        return elements;
    }

    /** The one bidegree by which the keys lie above their images; (0, 0) if there is no image. */
    Bidegree shift(Map<String, ModuleView.Element> elements, Function<String, Bidegree> places) {
        Map<Bidegree, String> shifts = new LinkedHashMap<>();
        elements.forEach((key, element) -> {
            Bidegree place = places.apply(key);
            Bidegree shift = new Bidegree(place.s(), place.t() - element.degree());
            shifts.putIfAbsent(shift, Names.quote(key) + " gives it s = " + shift.s() + " and t = " + shift.t());
        });
        if (shifts.size() > 1) {
            throw origin.refusal("The map is not homogeneous: the image of "
                    + shifts.values().stream().limit(2).collect(Collectors.joining(", but that of ")) + ".");
        }
        return shifts.keySet().stream().findFirst().orElse(new Bidegree(0, 0));
    }

    /** Refuses an image that does not lie at the vertex of its key. */
    void requireVertices(ModuleView target, ToIntFunction<String> vertices) {
        read(target).forEach((key, element) -> {
            if (target.vertex(element) != vertices.applyAsInt(key)) {
                throw origin.field(key)
                        .refusal("The image of " + Names.quote(key) + " lies at another vertex than it does.");
            }
        });
    }

    static int highest(Map<String, ModuleView.Element> elements) {
        return elements.values().stream()
                .mapToInt(ModuleView.Element::degree)
                .max()
                .orElse(Integer.MIN_VALUE);
    }

    /** By generator, zeros too. Two keys may spell one generator, which is refused. */
    SortedMap<Integer, ModuleElement> byGenerator(ModuleView target, ToIntFunction<String> generators) {
        Map<String, ModuleView.Element> elements = read(target);
        SortedMap<Integer, ModuleElement> values = new TreeMap<>();
        for (String key : texts.keySet()) {
            ModuleView.Element element = elements.get(key);
            if (values.put(generators.applyAsInt(key), element == null ? ModuleElement.ZERO : element.value())
                    != null) {
                throw origin.field(key)
                        .refusal(Names.quote(key) + " has been given an image already, under another name.");
            }
        }
        return values;
    }
}
