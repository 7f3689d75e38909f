package dev.extant.testing;

import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/** Classes over F_2 as sets of generators, and linear maps on them as results list them. */
public final class Sums {
    private Sums() {}

    public static Set<String> of(String text) {
        return text.equals("0") ? Set.of() : Set.of(text.split(" \\+ ", -1));
    }

    public static Map<String, Set<String>> map(JsonNode entries, String key) {
        return entries.valueStream()
                .collect(Collectors.toMap(
                        entry -> entry.required(key).asString(),
                        entry -> of(entry.required("value").asString())));
    }

    public static Set<String> apply(Map<String, Set<String>> map, Collection<String> terms) {
        Set<String> sum = new HashSet<>();
        terms.stream()
                .flatMap(term -> map.getOrDefault(term, Set.of()).stream())
                .forEach(term -> {
                    if (!sum.remove(term)) {
                        sum.add(term);
                    }
                });
        return sum;
    }
}
