package dev.extant.service.json;

import dev.extant.service.problem.Names;
import dev.extant.service.problem.Problem;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;

/**
 * Reads one JSON object strictly. Every refusal is a {@link Problem} that names the field and carries its JSON
 * pointer. A field whose value is null counts as absent.
 */
public final class Fields {
    private final JsonNode node;
    private final String pointer;

    private Fields(JsonNode node, String pointer) {
        this.node = node;
        this.pointer = pointer;
    }

    /** An object that may hold only the known fields. The pointer of a whole body is "". */
    public static Fields of(JsonNode node, String pointer, String... known) {
        return open(node, pointer).only(List.of(known));
    }

    /** An object whose keys the user chooses, or whose known fields depend on one of its values. */
    public static Fields open(JsonNode node, String pointer) {
        if (!node.isObject()) {
            throw mismatch(node, pointer, "a JSON object");
        }
        return new Fields(node, pointer);
    }

    /** Refuses any field but these. */
    public Fields only(Collection<String> known) {
        for (String name : node.propertyNames()) {
            if (!known.contains(name)) {
                throw Problem.invalid(
                        pointer(name),
                        "Unknown field " + Names.quote(name) + "." + Names.suggestion(name, known)
                                + " The fields here are: " + String.join(", ", known) + ".");
            }
        }
        return this;
    }

    public String pointer() {
        return pointer;
    }

    public String pointer(String name) {
        return Origin.at(pointer).field(name).pointer();
    }

    public String pointer(String name, int index) {
        return pointer(name) + "/" + index;
    }

    /** The keys, in the order written. */
    public List<String> names() {
        return List.copyOf(node.propertyNames());
    }

    public boolean has(String name) {
        return node.hasNonNull(name);
    }

    public Optional<JsonNode> optional(String name) {
        return has(name) ? Optional.of(node.path(name)) : Optional.empty();
    }

    public JsonNode required(String name) {
        return optional(name)
                .orElseThrow(() -> Problem.invalid(pointer(name), "The field " + Names.quote(name) + " is required."));
    }

    public String text(String name) {
        return asText(required(name), pointer(name));
    }

    public Optional<String> optionalText(String name) {
        return optional(name).map(value -> asText(value, pointer(name)));
    }

    public int integer(String name) {
        return integer(name, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    public int integer(String name, int min, int max) {
        return asInteger(required(name), pointer(name), min, max);
    }

    public OptionalInt optionalInteger(String name) {
        return optionalInteger(name, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    public OptionalInt optionalInteger(String name, int min, int max) {
        return has(name) ? OptionalInt.of(integer(name, min, max)) : OptionalInt.empty();
    }

    public boolean flag(String name, boolean ifAbsent) {
        if (!has(name)) {
            return ifAbsent;
        }
        JsonNode value = required(name);
        if (!value.isBoolean()) {
            throw mismatch(value, pointer(name), "true or false");
        }
        return value.booleanValue();
    }

    public List<JsonNode> array(String name) {
        JsonNode value = required(name);
        if (!value.isArray()) {
            throw mismatch(value, pointer(name), "an array");
        }
        return List.copyOf(value.values());
    }

    /** The elements of an array; none if it is absent. */
    public List<JsonNode> optionalArray(String name) {
        return has(name) ? array(name) : List.of();
    }

    /** The elements of an array of strings; none if it is absent. */
    public List<String> optionalTexts(String name) {
        List<String> texts = new ArrayList<>();
        for (JsonNode element : optionalArray(name)) {
            texts.add(asText(element, pointer(name, texts.size())));
        }
        return texts;
    }

    /** A nested object with any keys; {@link #only} restricts them. */
    public Fields object(String name) {
        return open(required(name), pointer(name));
    }

    public Optional<Fields> optionalObject(String name) {
        return optional(name).map(value -> open(value, pointer(name)));
    }

    public static String asText(JsonNode value, String pointer) {
        if (!value.isString()) {
            throw mismatch(value, pointer, "a string");
        }
        return value.stringValue();
    }

    /** Accepts 5.0 for 5, since some clients have only one kind of number. */
    public static int asInteger(JsonNode value, String pointer, int min, int max) {
        if (!value.isNumber() || !value.canConvertToExactIntegral()) {
            throw mismatch(value, pointer, "an integer");
        }
        if (!value.canConvertToInt() || value.intValue() < min || value.intValue() > max) {
            boolean tooSmall = value.bigIntegerValue().compareTo(BigInteger.valueOf(min)) < 0;
            throw mismatch(value, pointer, tooSmall ? "at least " + min : "at most " + max);
        }
        return value.intValue();
    }

    /** The refusal of a value that is not what is expected, such as "a string or an object". */
    public static Problem mismatch(JsonNode value, String pointer, String expected) {
        return Problem.invalid(pointer, subject(pointer) + " must be " + expected + ", not " + describe(value) + ".");
    }

    private static String subject(String pointer) {
        if (pointer.isEmpty()) {
            return "The body";
        }
        JsonPointer path = JsonPointer.compile(pointer);
        JsonPointer last = path.last();
        if (last.mayMatchElement() && !path.head().matches()) {
            return "Element " + last.getMatchingIndex() + " of "
                    + Names.quote(path.head().last().getMatchingProperty());
        }
        return Names.quote(last.getMatchingProperty());
    }

    private static String describe(JsonNode value) {
        return switch (value.getNodeType()) {
            case ARRAY -> "an array";
            case OBJECT -> "an object";
            case STRING -> "the string " + Names.quote(value.stringValue());
            case MISSING -> "absent";
            default -> Names.abbreviate(value.toString());
        };
    }

    /** A string among some choices, of which the first is the default. */
    public String choice(String name, List<String> choices) {
        String value = optionalText(name).orElse(choices.get(0));
        if (!choices.contains(value)) {
            throw Problem.invalid(pointer(name), Names.notAmong(name, value, choices));
        }
        return value;
    }
}
