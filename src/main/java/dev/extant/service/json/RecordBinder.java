package dev.extant.service.json;

import dev.extant.service.problem.Names;
import java.lang.reflect.RecordComponent;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeType;

/**
 * Reads JSON into records of a {@link JsonShape}. It converts nothing and ignores nothing, and each refusal names its field
 * and points at it, which a general mapper's would not. A field whose value is null counts as absent.
 */
public final class RecordBinder {
    private RecordBinder() {}

    public static <T> T bind(JsonNode value, String pointer, Class<T> type) {
        return type.cast(value(new Origin(pointer, value), ResolvableType.forClass(type)));
    }

    private static Object value(Origin at, ResolvableType type) {
        Class<?> raw = ClassUtils.resolvePrimitiveIfNecessary(type.toClass());
        JsonNode node = at.node();
        if (raw == String.class) {
            return Fields.asText(node, at.pointer());
        } else if (raw == Integer.class) {
            return Fields.asInteger(node, at.pointer(), Integer.MIN_VALUE, Integer.MAX_VALUE);
        } else if (raw == Long.class) {
            require(node.isNumber() && node.canConvertToExactIntegral() && node.canConvertToLong(), at, "an integer");
            return node.longValue();
        } else if (raw == Boolean.class) {
            require(node.isBoolean(), at, "true or false");
            return node.booleanValue();
        } else if (raw == List.class) {
            require(node.isArray(), at, "an array");
            ResolvableType element = type.getGeneric(0);
            return IntStream.range(0, node.size())
                    .mapToObj(i -> value(at.element(i), element))
                    .toList();
        } else if (raw == Map.class) {
            ResolvableType entry = type.getGeneric(1);
            Map<String, Object> map = new LinkedHashMap<>();
            Fields.open(node, at.pointer()).names().forEach(name -> map.put(name, value(at.field(name), entry)));
            return map;
        }
        return raw.isEnum() ? constant(at, raw) : raw.isRecord() ? record(at, raw) : form(at, raw);
    }

    private static void require(boolean holds, Origin at, String expected) {
        if (!holds) {
            throw at.mismatch(expected);
        }
    }

    private static Object constant(Origin at, Class<?> type) {
        List<String> labels = JsonShape.labels(type);
        String label = Fields.asText(at.node(), at.pointer());
        if (!labels.contains(label)) {
            throw at.refusal(Names.notAmong(at.name(), label, labels));
        }
        return type.getEnumConstants()[labels.indexOf(label)];
    }

    private static Object record(Origin at, Class<?> type) {
        if (JsonShape.value(type).isPresent()) {
            return construct(at, type, component -> value(at, typeOf(component)));
        }
        Fields.open(at.node(), at.pointer()).only(JsonShape.names(type));
        return object(at, type);
    }

    private static Object object(Origin at, Class<?> type) {
        return construct(at, type, component -> {
            if (JsonShape.isUnwrapped(component)) {
                return object(at, component.getType());
            }
            Fields fields = Fields.open(at.node(), at.pointer());
            String name = JsonShape.name(component);
            JsonNode given = fields.optional(name)
                    .or(() -> JsonShape.defaultValue(component))
                    .orElseGet(() -> JsonShape.isNullable(component) ? null : fields.required(name));
            return given == null ? null : value(new Origin(fields.pointer(name), given), typeOf(component));
        });
    }

    private static Object form(Origin at, Class<?> type) {
        Forms forms = type.getAnnotation(Forms.class);
        List<Class<?>> fitting = JsonShape.forms(type).stream()
                .filter(form -> nodeType(form) == at.node().getNodeType())
                .toList();
        require(!fitting.isEmpty(), at, forms.value());
        if (fitting.size() == 1) {
            return record(at, fitting.get(0));
        }
        ToLongFunction<Class<?>> known = form ->
                JsonShape.names(form).stream().filter(at.node()::hasNonNull).count();
        Class<?> best = Collections.max(fitting, Comparator.comparingLong(known));
        if (forms.mixed().isEmpty()) {
            return record(at, best);
        }
        Fields.open(at.node(), at.pointer())
                .only(fitting.stream()
                        .flatMap(form -> JsonShape.names(form).stream())
                        .toList());
        if (fitting.stream().filter(form -> known.applyAsLong(form) > 0).count() != 1) {
            throw at.refusal(forms.mixed());
        }
        return object(at, best);
    }

    private static JsonNodeType nodeType(Class<?> form) {
        Class<?> value =
                JsonShape.value(form).<Class<?>>map(RecordComponent::getType).orElse(Map.class);
        return Map.<Class<?>, JsonNodeType>of(
                        String.class,
                        JsonNodeType.STRING,
                        int.class,
                        JsonNodeType.NUMBER,
                        boolean.class,
                        JsonNodeType.BOOLEAN,
                        List.class,
                        JsonNodeType.ARRAY)
                .getOrDefault(value, JsonNodeType.OBJECT);
    }

    private static ResolvableType typeOf(RecordComponent component) {
        return ResolvableType.forType(component.getGenericType());
    }

    @SuppressWarnings("NullAway") // Spring passes null arguments on, though its signature does not say so here.
    private static Object construct(Origin at, Class<?> type, Function<RecordComponent, @Nullable Object> read) {
        RecordComponent[] components = type.getRecordComponents();
        @Nullable Object[] values = new Object[components.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = components[i].getType() == Origin.class ? at : read.apply(components[i]);
        }
        Class<?>[] types = Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
        try {
            return BeanUtils.instantiateClass(type.getDeclaredConstructor(types), values);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException("every record has its canonical constructor", e);
        }
    }
}
