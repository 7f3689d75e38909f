package dev.extant.service.json;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import io.swagger.v3.oas.annotations.media.Schema;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;

/**
 * How a record stands for JSON. Each component is a field, which may be left out if it is {@code @Nullable} or has a
 * {@code defaultValue} in its {@code @Schema}. The fields of a {@code @JsonUnwrapped} component count as the record's own.
 * A record with a {@code @JsonValue} component stands for that value alone.
 */
public final class JsonShape {
    private JsonShape() {}

    /** The names of an object's fields. */
    public static List<String> names(Class<?> record) {
        return fields(record).stream().map(JsonShape::name).toList();
    }

    static List<RecordComponent> fields(Class<?> record) {
        return Stream.of(record.getRecordComponents())
                .filter(component -> component.getType() != Origin.class)
                .flatMap(component ->
                        isUnwrapped(component) ? fields(component.getType()).stream() : Stream.of(component))
                .toList();
    }

    /** A field whose name Java reserves gives it by {@code @JsonProperty}. */
    static String name(RecordComponent component) {
        JsonProperty renamed = component.getAccessor().getAnnotation(JsonProperty.class);
        return renamed == null ? component.getName() : renamed.value();
    }

    static boolean isUnwrapped(RecordComponent component) {
        return component.getAccessor().isAnnotationPresent(JsonUnwrapped.class);
    }

    static boolean isNullable(RecordComponent component) {
        return component.getAnnotatedType().isAnnotationPresent(Nullable.class);
    }

    /** The component that the record stands for, if it is no object. */
    static Optional<RecordComponent> value(Class<?> record) {
        return Stream.of(record.getRecordComponents())
                .filter(component -> component.getAccessor().isAnnotationPresent(JsonValue.class))
                .findFirst();
    }

    static Optional<Schema> documentation(RecordComponent component) {
        return Optional.ofNullable(component.getAccessor().getAnnotation(Schema.class));
    }

    static Optional<JsonNode> defaultValue(RecordComponent component) {
        return documentation(component)
                .map(Schema::defaultValue)
                .filter(text -> !text.isEmpty())
                .map(text -> literal(text, component.getType()));
    }

    /** A value in an annotation, where strings go without quotation marks. */
    static JsonNode literal(String text, Class<?> type) {
        return type == String.class || type.isEnum()
                ? JsonNodeFactory.instance.stringNode(text)
                : JsonMapper.shared().readTree(text);
    }

    /** The records of a sealed interface. */
    static List<Class<?>> forms(Class<?> type) {
        return type.isRecord()
                ? List.of(type)
                : Stream.of(type.getPermittedSubclasses())
                        .flatMap(form -> forms(form).stream())
                        .toList();
    }

    /** The constants of an enum, in lower case. */
    static List<String> labels(Class<?> type) {
        return Stream.of(type.getEnumConstants())
                .map(constant -> ((Enum<?>) constant).name().toLowerCase(Locale.ROOT))
                .toList();
    }
}
