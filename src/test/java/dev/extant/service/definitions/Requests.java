package dev.extant.service.definitions;

import dev.extant.service.definitions.presented.PresentedFamily;
import dev.extant.service.definitions.presented.QuiverFamily;
import dev.extant.service.definitions.steenrod.SteenrodFamily;
import dev.extant.service.problem.Limits;
import dev.extant.testing.Json;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** Definitions from the short form of {@link Json}. */
public final class Requests {
    static final Definitions DEFINITIONS = within(Limits.defaults());

    private Requests() {}

    static JsonNode json(String text) {
        return Json.of(text);
    }

    public static Definition read(String algebra, String module) {
        return DEFINITIONS.read(json(algebra), json(module));
    }

    /** An algebra on x and y of degree 1. */
    static String plane(String field, String relations) {
        return "{field: " + field + ", generators: {x: 1, y: 1}, relations: [" + relations + "]}";
    }

    static Definitions within(Limits limits) {
        return new Definitions(limits, List.of(new PresentedFamily(), new QuiverFamily(), new SteenrodFamily()));
    }
}
