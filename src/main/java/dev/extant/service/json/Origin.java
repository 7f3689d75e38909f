package dev.extant.service.json;

import dev.extant.math.algebra.InvalidInputException;
import dev.extant.service.problem.Problem;
import java.util.function.Supplier;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;

/** Where a value stood in a body, and what it was. A record component of this type is given the record's own. */
public final class Origin {
    private final String pointer;
    private final JsonNode node;

    /** @param pointer "" for a whole body */
    public Origin(String pointer, JsonNode node) {
        this.pointer = pointer;
        this.node = node;
    }

    /** For a value that the service makes up on behalf of the one at this pointer. */
    public static Origin at(String pointer) {
        return new Origin(pointer, MissingNode.getInstance());
    }

    public Origin field(String name) {
        return new Origin(pointer + "/" + name.replace("~", "~0").replace("/", "~1"), node.path(name));
    }

    public Origin element(int index) {
        return new Origin(pointer + "/" + index, node.path(index));
    }

    public String pointer() {
        return pointer;
    }

    /** The last step of the pointer. */
    public String name() {
        return pointer.substring(pointer.lastIndexOf('/') + 1);
    }

    /** The value as it was written, in compact JSON. */
    public String text() {
        return node.toString();
    }

    JsonNode node() {
        return node;
    }

    public Problem refusal(String detail) {
        return Problem.invalid(pointer, detail);
    }

    /**
     * The refusal of a value of the wrong sort.
     *
     * @param expected such as "a string or an object"
     */
    public Problem mismatch(String expected) {
        return Fields.mismatch(node, pointer, expected);
    }

    /** Runs a step whose refusal is about this value. */
    public <T> T read(Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidInputException e) {
            Problem problem = refusal(String.valueOf(e.getMessage()));
            Integer position = e.position();
            throw position == null ? problem : problem.with("position", position);
        }
    }

    public void check(Runnable step) {
        read(() -> {
            step.run();
            return true;
        });
    }
}
