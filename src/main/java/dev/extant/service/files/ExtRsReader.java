package dev.extant.service.files;

import dev.extant.math.resolution.SteenrodBasis;
import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.service.definitions.Definition;
import dev.extant.service.definitions.steenrod.SteenrodNames;
import dev.extant.service.json.Fields;
import dev.extant.service.json.RecordBinder;
import dev.extant.service.json.Texts;
import dev.extant.service.problem.BoundedRun;
import dev.extant.service.problem.Problem;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The module files of ext-rs. */
final class ExtRsReader {
    static final String FINITE = "finite dimensional module";

    private static final String PRESENTED = "finitely presented module";
    private static final String PROJECTIVE = "real projective space";
    private static final String ADEM = "adem_relations";
    private static final String MILNOR = "milnor_relations";

    /** After the first six, these do not affect Ext. */
    private static final List<String> COMMON = List.of(
            "p",
            "type",
            "shift",
            "profile",
            "algebra",
            "cofiber",
            "generic",
            "products",
            "self_maps",
            "name",
            "file_name");

    private static final List<String> ACTIONS = List.of(ExtRsActions.EQUATIONS, ExtRsActions.MILNOR, ExtRsActions.ADEM);

    /** What an editor kept beside the other lists in older files. ext-rs does not read it. */
    private static final String EDITOR = "sq_actions";

    private static final Map<String, List<String>> KEYS = Map.of(
            FINITE,
            List.of("gens", ExtRsActions.EQUATIONS, ExtRsActions.MILNOR, ExtRsActions.ADEM, EDITOR),
            PRESENTED,
            List.of("gens", ADEM, MILNOR),
            PROJECTIVE,
            List.of("min", "max", "clear_bottom"));

    private final Fields file;
    private final Translation translation;
    private final SteenrodAlgebra algebra;
    private final int shift;

    private ExtRsReader(Fields file, Translation translation) {
        this.file = file;
        this.translation = translation;
        algebra = ExtRsAlgebra.read(file, translation::warn);
        shift = file.optionalInteger("shift", -(1 << 29), 1 << 29).orElse(0);
    }

    static Imported read(Fields file, Translation translation) {
        file.required("type");
        String type = file.choice("type", List.of(FINITE, PRESENTED, PROJECTIVE));
        file.only(Stream.concat(COMMON.stream(), KEYS.getOrDefault(type, List.of()).stream())
                .toList());
        ExtRsReader reader = new ExtRsReader(file, translation);
        Definition module = switch (type) {
            case FINITE -> reader.finite();
            case PRESENTED -> reader.presented();
            default -> reader.projective();
        };
        return file.optionalObject("cofiber")
                .map(cofibre -> translation.finishCofibre(module, reader.extClass(cofibre), "ext-rs"))
                .orElseGet(() -> translation.finish(translation.restrict(module), "ext-rs"));
    }

    /** Two programs need not choose the same basis of a group, so the first generator is taken only if it is alone. */
    private String extClass(Fields cofibre) {
        cofibre.only(List.of("s", "t", "idx"));
        int index = cofibre.integer("idx", 0, Integer.MAX_VALUE);
        if (index > 0) {
            translation.warn(
                    "The cofibre's group has several generators, and those of ext-rs may differ from the ones here. Check the 'class'.");
        }
        return "g(" + cofibre.integer("s", 0, Integer.MAX_VALUE) + ","
                + (cofibre.integer("t", -(1 << 29), 1 << 29) + shift) + (index > 0 ? "," + index : "") + ")";
    }

    /** A file may list the actions in several ways. They must then define one module. */
    private Definition finite() {
        List<String> lists = ACTIONS.stream().filter(file::has).toList();
        if (lists.isEmpty()) {
            file.required(ExtRsActions.EQUATIONS);
        }
        CellNames names = names();
        Definition first = table(lists.get(0), names);
        for (String other : lists.subList(1, lists.size())) {
            if (!table(other, names).key().equals(first.key())) {
                throw different(other, lists.get(0));
            }
        }
        if (file.has(EDITOR)) {
            translation.warn(
                    "The module is read from '" + lists.get(0) + "'. As in ext-rs, '" + EDITOR + "' is not used.");
        }
        return first;
    }

    private Definition table(String list, CellNames names) {
        List<String> actions = list.equals(ExtRsActions.EQUATIONS)
                ? names.within(
                        ExtRsActions.equations(file.optionalTexts(list), algebra.p(), degrees(), translation::warn))
                : ExtRsActions.listed(file, list, algebra.p(), names);
        return define(module("basis", "actions", actions, names), list);
    }

    private Problem different(String faulty, String first) {
        return Problem.invalid(
                file.pointer(faulty),
                "'" + faulty + "' and '" + first + "' define different modules. Mend or remove one of them.");
    }

    /** A file may give the relations in both bases. They must then define one module. */
    private Definition presented() {
        List<String> lists = Stream.of(MILNOR, ADEM).filter(file::has).toList();
        if (lists.isEmpty()) {
            throw Problem.invalid(file.pointer(ADEM), "The field '" + ADEM + "' or '" + MILNOR + "' is required.");
        }
        CellNames names = names();
        List<Definition> modules = lists.stream()
                .map(list ->
                        define(module("generators", "relations", names.within(file.optionalTexts(list)), names), list))
                .toList();
        Definition first = modules.get(0);
        Definition last = modules.get(modules.size() - 1);
        if (!first.key().equals(last.key()) && !(satisfies(first, last) && satisfies(last, first))) {
            throw different(ADEM, MILNOR);
        }
        return first;
    }

    private static boolean satisfies(Definition module, Definition other) {
        Texts relations = RecordBinder.bind(other.module().path("relations"), "", Texts.class);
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
        return new CellNames(file.object("gens").names(), algebra, translation);
    }

    private Map<String, Integer> degrees() {
        Fields gens = file.object("gens");
        Map<String, Integer> degrees = new LinkedHashMap<>();
        gens.names().forEach(name -> degrees.put(name, gens.integer(name, -(1 << 29), 1 << 29) + shift));
        return degrees;
    }

    private ObjectNode module(
            String generatorsField, String expressionsField, List<String> expressions, CellNames names) {
        ObjectNode module = JsonNodeFactory.instance.objectNode();
        ObjectNode degrees = module.putObject(generatorsField);
        degrees().forEach((name, degree) -> degrees.put(names.of(name), degree));
        expressions.forEach(module.putArray(expressionsField)::add);
        return module;
    }

    /** Refusals point into the file, whose expressions are under this key. */
    private Definition define(JsonNode module, String list) {
        try {
            return translation.definitions().read(SteenrodNames.canonical(algebra), module);
        } catch (Problem problem) {
            throw problem.relocated(pointer -> Optional.of(pointer.replaceFirst("^/module/(basis|generators)", "/gens")
                    .replaceFirst("^/module/(actions|relations)", "/" + list)
                    .replaceFirst("^/(algebra|module)", "")));
        }
    }
}
