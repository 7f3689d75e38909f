package dev.extant.service.json;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** An array of strings, each of which a refusal can point at. */
public record Texts(Origin origin, @JsonValue List<String> items) {
    /** Reads each in turn. */
    public <T> List<T> read(Function<String, T> reader) {
        return IntStream.range(0, items.size())
                .mapToObj(i -> origin.element(i).read(() -> reader.apply(items.get(i))))
                .toList();
    }
}
