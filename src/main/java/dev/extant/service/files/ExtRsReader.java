package dev.extant.service.files;

import dev.extant.math.resolution.SteenrodBasis;
import dev.extant.service.definitions.Definition;
import dev.extant.service.platform.BoundedRun;
import dev.extant.service.platform.Fields;
import dev.extant.service.platform.Problem;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The module files of ext-rs. */
final class ExtRsReader {
    static final String FINITE = "finite dimensional module";

    private static final String PRESENTED = "finitely presented module";
    private static final String PROJECTIVE = "real projective space";
    private static final String ADEM = "adem_relations";
    private static final String MILNOR = "milnor_relations";

    /** After the first four, these do not affect Ext. */
    private static final List<String> COMMON =
            List.of("p", "type", "shift", "profile", "products", "self_maps", "algebra", "name", "file_name");

    private static final Map<String, List<String>> KEYS = Map.of(
            FINITE,
            List.of("gens", "actions"),
            PRESENTED,
            List.of("gens", ADEM, MILNOR),
            PROJECTIVE,
            List.of("min", "max", "clear_bottom"));

    private final Fields file;
    private final Translation translation;
    private final ObjectNode algebra = JsonNodeFactory.instance.objectNode();
    private final int shift;

    private ExtRsReader(Fields file, Translation translation) {
        this.file = file;
        this.translation = translation;
        algebra.set("p", file.required("p"));
        file.optional("profile").ifPresent(profile -> algebra.set("profile", profile));
        shift = file.optionalInteger("shift", -(1 << 29), 1 << 29).orElse(0);
    }

    static Definition read(Fields file, Translation translation) {
        if (file.has("cofiber")) {
            throw Problem.invalid(
                    file.pointer("cofiber"),
                    "The key 'cofiber' makes this file a chain complex and not a module, which is not supported.");
        }
        file.required("type");
        String type = file.choice("type", List.of(FINITE, PRESENTED, PROJECTIVE));
        file.only(Stream.concat(COMMON.stream(), KEYS.getOrDefault(type, List.of()).stream())
                .toList());
        ExtRsReader reader = new ExtRsReader(file, translation);
        return translation.restrict(
                switch (type) {
                    case FINITE -> reader.finite();
                    case PRESENTED -> reader.presented();
                    default -> reader.projective();
                });
    }

    private Definition finite() {
        file.required("actions");
        return define(module("basis", "actions", "actions", names()), "actions");
    }

    /** A file may give the relations in both bases. They must then define one module. */
    private Definition presented() {
        List<String> lists = Stream.of(MILNOR, ADEM).filter(file::has).toList();
        if (lists.isEmpty()) {
            throw Problem.invalid(file.pointer(ADEM), "The field '" + ADEM + "' or '" + MILNOR + "' is required.");
        }
        CellNames names = names();
        List<Definition> modules = lists.stream()
                .map(list -> define(module("generators", "relations", list, names), list))
                .toList();
        Definition first = modules.get(0);
        Definition last = modules.get(modules.size() - 1);
        if (!first.key().equals(last.key()) && !(satisfies(first, last) && satisfies(last, first))) {
            throw Problem.invalid(
                    file.pointer(ADEM),
                    "'" + ADEM + "' and '" + MILNOR + "' define different modules. Mend or remove one of them.");
        }
        return first;
    }

    private static boolean satisfies(Definition module, Definition other) {
        Fields relations = Fields.open(
                JsonNodeFactory.instance
                        .objectNode()
                        .set("elements", other.module().path("relations")),
                "");
        return BoundedRun.within(
                        Duration.ofSeconds(4),
                        "It takes too long to compare '" + ADEM + "' with '" + MILNOR + "'. Remove one of them.",
                        module.calculator().normalForms(relations, false, SteenrodBasis.MILNOR))
                .stream()
                .allMatch("0"::equals);
    }

    private Definition projective() {
        String last = file.has("max") ? String.valueOf(file.integer("max")) : "inf";
        String space = (file.flag("clear_bottom", false) ? "ClearedRP(" : "RP(") + file.integer("min") + "," + last
                + ")[" + shift + "]";
        return define(JsonNodeFactory.instance.stringNode(space), "");
    }

    private CellNames names() {
        return new CellNames(
                file.object("gens").names(), define(null, "").steenrod().orElseThrow(), translation);
    }

    private ObjectNode module(String generatorsField, String expressionsField, String list, CellNames names) {
        ObjectNode module = JsonNodeFactory.instance.objectNode();
        ObjectNode degrees = module.putObject(generatorsField);
        Fields gens = file.object("gens");
        gens.names().forEach(name -> degrees.put(names.of(name), gens.integer(name, -(1 << 29), 1 << 29) + shift));
        ArrayNode expressions = module.putArray(expressionsField);
        file.optionalTexts(list).forEach(text -> expressions.add(names.within(text)));
        return module;
    }

    /** Refusals point into the file, whose expressions are under this key. */
    private Definition define(@Nullable JsonNode module, String list) {
        try {
            return translation.definitions().read(algebra, module);
        } catch (Problem problem) {
            throw problem.relocated(pointer -> Optional.of(pointer.replaceFirst("^/module/(basis|generators)", "/gens")
                    .replaceFirst("^/module/(actions|relations)", "/" + list)
                    .replaceFirst("^/(algebra|module)", "")));
        }
    }
}
