package dev.extant.service.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.TypeFactory;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.util.ClassUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Describes records in OpenAPI by their {@link JsonShape}. Swagger's own rules know nothing of nullness or of forms. */
@Component
public class RecordSchemas implements ModelConverter {
    private static final TypeFactory TYPES = TypeFactory.defaultInstance();

    /** The type and the format of each plain value. */
    private static final Map<Class<?>, List<String>> PLAIN = Map.of(
            String.class,
            List.of("string"),
            Boolean.class,
            List.of("boolean"),
            Integer.class,
            List.of("integer", "int32"),
            Long.class,
            List.of("integer", "int64"),
            BigInteger.class,
            List.of("number"),
            Double.class,
            List.of("number", "double"),
            UUID.class,
            List.of("string", "uuid"),
            Instant.class,
            List.of("string", "date-time"));

    @Override
    @SuppressWarnings("rawtypes") // Swagger's signature.
    public @Nullable Schema resolve(
            AnnotatedType asked, ModelConverterContext context, Iterator<ModelConverter> others) {
        JavaType type = TYPES.constructType(asked.getType());
        if (!type.getRawClass().getName().startsWith("dev.extant.")) {
            return others.hasNext() ? others.next().resolve(asked, context, others) : null;
        }
        Map<String, Schema<Object>> named = new LinkedHashMap<>();
        Schema<Object> schema = describe(type, named);
        named.forEach(context::defineModel);
        return schema;
    }

    /** The schema of a type. Those of the records that it refers to are added to {@code named}. */
    public static Schema<Object> describe(Type described, Map<String, Schema<Object>> named) {
        JavaType type = TYPES.constructType(described);
        Class<?> raw = ClassUtils.resolvePrimitiveIfNecessary(type.getRawClass());
        Schema<Object> schema = new JsonSchema();
        List<String> plain = PLAIN.get(raw);
        if (plain != null) {
            schema.addType(plain.get(0));
            schema.setFormat(plain.size() > 1 ? plain.get(1) : null);
        } else if (type.isCollectionLikeType()) {
            schema.addType("array");
            schema.setItems(describe(type.getContentType(), named));
        } else if (type.isMapLikeType()) {
            schema.addType("object");
            schema.setAdditionalProperties(describe(type.getContentType(), named));
        } else if (raw.isRecord() && JsonShape.value(raw).isPresent()) {
            return describe(JsonShape.value(raw).orElseThrow().getGenericType(), named);
        } else if (raw.isRecord() || raw.isEnum() || raw.isAnnotationPresent(Forms.class)) {
            if (named.putIfAbsent(name(type), schema) == null) {
                define(type, schema, named);
            }
            return reference(name(type));
        }
        return schema;
    }

    public static Schema<Object> reference(String name) {
        Schema<Object> schema = new JsonSchema();
        schema.set$ref(name);
        return schema;
    }

    /** The name under which a record is described. That of {@code Page<Job>} is PageJob. */
    public static String name(Type described) {
        JavaType type = TYPES.constructType(described);
        return documentation(type)
                        .map(it -> it.name())
                        .filter(name -> !name.isEmpty())
                        .orElse(type.getRawClass().getSimpleName())
                + type.getBindings().getTypeParameters().stream()
                        .map(RecordSchemas::name)
                        .collect(Collectors.joining());
    }

    private static Optional<io.swagger.v3.oas.annotations.media.Schema> documentation(JavaType type) {
        return Optional.ofNullable(type.getRawClass().getAnnotation(io.swagger.v3.oas.annotations.media.Schema.class));
    }

    private static void define(JavaType type, Schema<Object> schema, Map<String, Schema<Object>> named) {
        Class<?> raw = type.getRawClass();
        documentation(type).ifPresent(it -> schema.setDescription(StringUtils.trimToNull(it.description())));
        if (raw.isEnum()) {
            schema.addType("string");
            JsonShape.labels(raw).forEach(schema::addEnumItemObject);
        } else if (raw.isRecord()) {
            schema.addType("object");
            for (RecordComponent field : JsonShape.fields(raw)) {
                schema.addProperty(
                        JsonShape.name(field),
                        property(field, TYPES.resolveMemberType(field.getGenericType(), type.getBindings()), named));
                if (!JsonShape.isNullable(field)
                        && JsonShape.defaultValue(field).isEmpty()
                        && !field.getAccessor().isAnnotationPresent(JsonInclude.class)) {
                    schema.addRequiredItem(JsonShape.name(field));
                }
            }
        } else {
            JsonShape.forms(raw).forEach(form -> schema.addOneOfItem(describe(form, named)));
        }
    }

    private static Schema<Object> property(RecordComponent field, JavaType type, Map<String, Schema<Object>> named) {
        Schema<Object> value = JsonShape.documentation(field)
                .flatMap(it -> !it.ref().isEmpty()
                        ? Optional.of(reference(it.ref()))
                        : it.implementation() == Void.class
                                ? Optional.empty()
                                : Optional.of(describe(it.implementation(), named)))
                .orElseGet(() -> describe(type, named));
        Schema<Object> schema = JsonShape.isNullable(field) ? orNull(value) : value;
        JsonShape.documentation(field).ifPresent(it -> {
            schema.setDescription(StringUtils.trimToNull(it.description()));
            Stream.of(it.allowableValues()).forEach(schema::addEnumItemObject);
            if (!it.example().isEmpty()) {
                schema.setExamples(List.of(plain(JsonShape.literal(it.example(), field.getType()))));
            }
        });
        JsonShape.defaultValue(field).filter(JsonNode::isValueNode).ifPresent(node -> schema.setDefault(plain(node)));
        return schema;
    }

    private static Schema<Object> orNull(Schema<Object> value) {
        if (value.get$ref() == null) {
            if (value.getTypes() != null) {
                value.addType("null");
            }
            return value;
        }
        Schema<Object> either = new JsonSchema();
        either.addAnyOfItem(value).addAnyOfItem(new JsonSchema().types(Set.of("null")));
        return either;
    }

    private static Object plain(JsonNode node) {
        return JsonMapper.shared().treeToValue(node, Object.class);
    }
}
