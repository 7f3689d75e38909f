package dev.extant.service.files;

import dev.extant.service.json.Fields;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** The actions of a finite module in the ways that ext-rs has written them, as equations that a job reads. */
final class ExtRsActions {
    static final String EQUATIONS = "actions";
    static final String ADEM = "adem_actions";
    static final String MILNOR = "milnor_actions";

    private static final Pattern FACTOR =
            Pattern.compile("P\\^(?<upper>\\d{1,9})_(?<t>\\d{1,2}) (?<cell>\\S+) = (?:\\d+ )?(?<target>\\S+).*");

    private ExtRsActions() {}

    /**
     * ext-rs reads P^s_t as p^s in place t, but writes p^s itself for s. Since p^s is never s, the degrees tell which is
     * meant.
     */
    static List<String> equations(List<String> written, int p, Map<String, Integer> degrees, Consumer<String> warn) {
        List<String> equations =
                written.stream().map(action -> asRead(action, p, degrees)).toList();
        if (!equations.equals(written)) {
            warn.accept("Where the degrees show it, P^r_t was read as r in place t, which is how ext-rs saves it.");
        }
        return equations;
    }

    private static String asRead(String action, int p, Map<String, Integer> degrees) {
        Matcher parts = FACTOR.matcher(action);
        if (!parts.matches()) {
            return action;
        }
        Integer from = degrees.get(parts.group("cell"));
        Integer to = degrees.get(parts.group("target"));
        int r = Integer.parseInt(parts.group("upper"));
        int t = Integer.parseInt(parts.group("t"));
        boolean fits = from != null
                && to != null
                && r > 0
                && t > 0
                && to - from == r * (p == 2 ? 1.0 : 2) * (Math.pow(p, t) - 1);
        return fits ? "P(" + "0,".repeat(t - 1) + r + ")" + action.substring(parts.end("t")) : action;
    }

    /** Older files list objects, each with an operation {@code op}, the cell {@code input} and the terms {@code output}. */
    static List<String> listed(Fields file, String list, int p, CellNames names) {
        List<String> equations = new ArrayList<>();
        for (JsonNode entry : file.array(list)) {
            Fields action = Fields.of(entry, file.pointer(list, equations.size()), "op", "input", "output");
            List<String> terms = new ArrayList<>();
            for (JsonNode output : action.array("output")) {
                Fields term = Fields.of(output, action.pointer("output", terms.size()), "gen", "coeff");
                terms.add(term.integer("coeff") + "*" + names.of(term.text("gen")));
            }
            equations.add((list.equals(ADEM) ? adem(action, p) : milnor(action, p)) + names.of(action.text("input"))
                    + " = " + (terms.isEmpty() ? "0" : String.join(" + ", terms)));
        }
        return equations;
    }

    /** The indices of the squares; at an odd prime, exponents of β and indices of powers in turn. */
    private static String adem(Fields action, int p) {
        List<Integer> indices = numbers(action.required("op"), action.pointer("op"));
        return product(indices.size(), i -> (p > 2 && i % 2 == 0 ? "Q0^" : "P") + indices.get(i));
    }

    /** The exponents; at an odd prime, a pair of the indices of the Q_k and the exponents. */
    private static String milnor(Fields action, int p) {
        JsonNode op = action.required("op");
        String pointer = action.pointer("op");
        if (p > 2 && !(op.isArray() && op.size() == 2)) {
            throw Fields.mismatch(op, pointer, "a pair of lists");
        }
        List<Integer> primitives = p == 2 ? List.of() : numbers(op.get(0), pointer + "/0");
        List<Integer> exponents = p == 2 ? numbers(op, pointer) : numbers(op.get(1), pointer + "/1");
        return product(primitives.size(), i -> "Q" + primitives.get(i))
                + (exponents.isEmpty()
                        ? ""
                        : exponents.stream().map(String::valueOf).collect(Collectors.joining(",", "P(", ")*")));
    }

    private static String product(int factors, IntFunction<String> factor) {
        return IntStream.range(0, factors).mapToObj(i -> factor.apply(i) + "*").collect(Collectors.joining());
    }

    private static List<Integer> numbers(JsonNode list, String pointer) {
        if (!list.isArray()) {
            throw Fields.mismatch(list, pointer, "an array");
        }
        return IntStream.range(0, list.size())
                .mapToObj(i -> Fields.asInteger(list.get(i), pointer + "/" + i, 0, Integer.MAX_VALUE))
                .toList();
    }
}
