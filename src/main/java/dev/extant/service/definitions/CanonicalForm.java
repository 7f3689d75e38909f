package dev.extant.service.definitions;

import dev.extant.math.algebra.GradedNames;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * The JSON of canonical definitions, and their key: the SHA-256 of {@code {"algebra":…,"module":…}} in UTF-8, without
 * spaces between tokens and with only the backslash escaped. Stored results are found by it, so it must never change;
 * that is why the text is written here, and not by a library that is free to escape differently.
 */
public final class CanonicalForm {
    public static final JsonNodeFactory JSON = JsonNodeFactory.instance;

    private CanonicalForm() {}

    public static ObjectNode presentation(GradedNames generators, Collection<String> relations) {
        return JSON.objectNode().set("generators", names(generators)).set("relations", texts(relations));
    }

    public static ObjectNode table(GradedNames cells, Collection<String> actions) {
        return JSON.objectNode().set("basis", names(cells)).set("actions", texts(actions));
    }

    /** Gives each name of a presentation or a table its vertex, if there is a quiver. */
    public static ObjectNode placed(ObjectNode module, GradedNames names, List<String> vertices) {
        ObjectNode degrees = (ObjectNode) module.values().iterator().next();
        for (int i = 0; i < names.vertices().size(); i++) {
            degrees.putObject(names.name(i))
                    .put("vertex", vertices.get(names.vertex(i)))
                    .put("degree", names.degree(i));
        }
        return module;
    }

    private static ObjectNode names(GradedNames names) {
        ObjectNode node = JSON.objectNode();
        for (int i = 0; i < names.size(); i++) {
            node.put(names.name(i), names.degree(i));
        }
        return node;
    }

    public static ArrayNode texts(Collection<String> texts) {
        ArrayNode node = JSON.arrayNode();
        texts.forEach(node::add);
        return node;
    }

    static String key(JsonNode algebra, JsonNode module) {
        return Hashes.sha256(text(algebra, module));
    }

    static String text(JsonNode algebra, JsonNode module) {
        return "{\"algebra\":" + text(algebra) + ",\"module\":" + text(module) + "}";
    }

    private static String text(JsonNode node) {
        if (node.isObject()) {
            return node.properties().stream()
                    .map(field -> quoted(field.getKey()) + ":" + text(field.getValue()))
                    .collect(Collectors.joining(",", "{", "}"));
        }
        if (node.isArray()) {
            return node.values().stream().map(CanonicalForm::text).collect(Collectors.joining(",", "[", "]"));
        }
        return node.isString() ? quoted(node.stringValue()) : node.toString();
    }

    /** No canonical string holds a quotation mark or a control character. */
    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\") + '"';
    }
}
