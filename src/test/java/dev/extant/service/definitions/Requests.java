package dev.extant.service.definitions;

import dev.extant.service.platform.Limits;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Definitions from a short form of JSON, with single quotes and bare keys. */
final class Requests {
    static final Definitions DEFINITIONS = new Definitions(Limits.defaults());

    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES)
            .build();

    private Requests() {}

    static JsonNode json(String text) {
        return JSON.readTree(text);
    }

    static Definition read(String algebra, String module) {
        return DEFINITIONS.read(json(algebra), json(module));
    }

    /** An algebra on x and y of degree 1. */
    static String plane(String field, String relations) {
        return "{field: " + field + ", generators: {x: 1, y: 1}, relations: [" + relations + "]}";
    }
}
