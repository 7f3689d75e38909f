package dev.extant.service.definitions;

import dev.extant.service.platform.Limits;
import dev.extant.testing.Json;
import tools.jackson.databind.JsonNode;

/** Definitions from the short form of {@link Json}. */
final class Requests {
    static final Definitions DEFINITIONS = new Definitions(Limits.defaults());

    private Requests() {}

    static JsonNode json(String text) {
        return Json.of(text);
    }

    static Definition read(String algebra, String module) {
        return DEFINITIONS.read(json(algebra), json(module));
    }

    /** An algebra on x and y of degree 1. */
    static String plane(String field, String relations) {
        return "{field: " + field + ", generators: {x: 1, y: 1}, relations: [" + relations + "]}";
    }
}
