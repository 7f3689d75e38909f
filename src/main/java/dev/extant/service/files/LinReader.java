package dev.extant.service.files;

import dev.extant.service.definitions.Definition;
import dev.extant.service.json.Fields;
import dev.extant.service.problem.Limits;
import dev.extant.service.problem.Names;
import dev.extant.service.problem.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;
import tools.jackson.databind.JsonNode;

/** The entries of {@code CW_complexes} in Lin's {@code Adams.json}, at p = 2. */
final class LinReader {
    static final String ENTRIES = "CW_complexes";

    private static final List<String> KEYS =
            List.of("cells", "operations", "cells_gen", "secondary", "free", "summands");

    private final List<Integer> degrees = new ArrayList<>();
    private final Map<Integer, List<Integer>> cellsByDegree = new HashMap<>();

    private LinReader() {}

    static Definition readFile(Fields file, Optional<String> name, Translation translation) {
        Fields entries = file.only(List.of(ENTRIES, "maps")).object(ENTRIES);
        List<String> names = entries.names();
        if (name.isEmpty() ? names.size() != 1 : !names.contains(name.get())) {
            String cause = name.map(typed ->
                            "The file has no entry " + Names.quote(typed) + "." + Names.suggestion(typed, names))
                    .orElse("The file holds " + names.size() + " entries.");
            throw new Problem(
                            HttpStatus.UNPROCESSABLE_CONTENT,
                            cause + " Choose one with the parameter 'name': "
                                    + names.stream()
                                            .limit(500)
                                            .map(Names::quote)
                                            .collect(Collectors.joining(", ")) + ".")
                    .with("parameter", "name")
                    .with("names", names);
        }
        return readEntry(entries.object(name.orElse(names.get(0))), translation);
    }

    static Definition readEntry(Fields entry, Translation translation) {
        entry.only(KEYS);
        Optional<String> other =
                Stream.of("free", "summands").filter(entry::has).findFirst();
        if (!entry.has("operations") || !entry.has("cells")) {
            throw Problem.invalid(
                    entry.pointer(),
                    "This entry defines no module: it "
                            + other.map(key -> "has '" + key + "' but ").orElse("") + "lacks '"
                            + (entry.has("operations") ? "cells" : "operations") + "'.");
        }
        other.ifPresent(key ->
                translation.warn("The module is read from 'cells' and 'operations'; '" + key + "' is not used."));
        int cells = entry.array("cells").size();
        if (cells > translation.definitions().mostCells()) {
            throw Limits.exceeded(
                    entry.pointer("cells"),
                    "There are " + cells + " cells",
                    "generators",
                    translation.definitions().mostCells());
        }
        return translation.define(new LinReader().table(entry));
    }

    private NumberedTable table(Fields entry) {
        for (JsonNode cell : entry.array("cells")) {
            int degree = integer(cell, entry.pointer("cells", degrees.size()));
            cellsByDegree.computeIfAbsent(degree, key -> new ArrayList<>()).add(degrees.size());
            degrees.add(degree);
        }
        NumberedTable table = new NumberedTable(2, degrees);
        List<JsonNode> operations = entry.array("operations");
        for (int i = 0; i < operations.size(); i++) {
            String pointer = entry.pointer("operations", i);
            if (!operations.get(i).isArray() || operations.get(i).size() != 2) {
                throw Fields.mismatch(operations.get(i), pointer, "a pair of a source and a target");
            }
            List<Integer> sources = cells(operations.get(i).get(0), pointer + "/0");
            List<Integer> targets = cells(operations.get(i).get(1), pointer + "/1");
            int degree = degrees.get(targets.get(0)) - degrees.get(sources.get(0));
            if (sources.size() > 1 || degree < 1) {
                throw Problem.invalid(pointer, "An operation goes from one cell to cells of a higher degree.");
            }
            table.add(
                    sources.get(0),
                    degree,
                    targets.stream()
                            .map(cell -> new NumberedTable.Summand(1, cell))
                            .toList());
        }
        return table;
    }

    /** A degree that has one cell, or a degree followed by indices within it. */
    private List<Integer> cells(JsonNode written, String pointer) {
        int degree =
                integer(written.isArray() ? written.path(0) : written, written.isArray() ? pointer + "/0" : pointer);
        List<Integer> peers = cellsByDegree.getOrDefault(degree, List.of());
        if (peers.isEmpty()) {
            throw Problem.invalid(pointer, "There is no cell in degree " + degree + ".");
        }
        if (written.size() > 1) {
            return IntStream.range(1, written.size())
                    .mapToObj(i -> peers.get(Fields.asInteger(written.get(i), pointer + "/" + i, 0, peers.size() - 1)))
                    .toList();
        }
        if (peers.size() > 1) {
            throw Problem.invalid(
                    pointer,
                    "The cell " + degree + " is ambiguous: it may be [" + degree + ", 0] or [" + degree + ", 1].");
        }
        return peers;
    }

    private static int integer(JsonNode value, String pointer) {
        return Fields.asInteger(value, pointer, -(1 << 29), 1 << 29);
    }
}
