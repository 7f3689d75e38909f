package dev.extant.service.files;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.steenrod.CellList;
import dev.extant.math.steenrod.CellModule;
import dev.extant.math.steenrod.MilnorMonomial;
import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.math.steenrod.module.Construction;
import dev.extant.service.definitions.Definition;
import dev.extant.service.definitions.steenrod.SteenrodNames;
import dev.extant.service.definitions.steenrod.SteenrodSubalgebra;
import dev.extant.service.problem.Problem;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Writes a finite Steenrod module for other programs. */
final class ModuleWriter {
    /** Bounds cells times degrees, which is the number of actions to try. */
    private static final long MOST_ACTIONS = 70_000;

    private static final Pattern PLAIN_NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");

    private final Definition definition;
    private final SteenrodAlgebra algebra;
    private final CellList list;
    private final GradedNames cells;

    ModuleWriter(Definition definition) {
        this.definition = definition;
        algebra = SteenrodSubalgebra.require(
                        definition.over(), "These formats hold modules over Steenrod algebras only.")
                .algebra();
        CellModule module = SteenrodSubalgebra.cells(definition)
                .orElseThrow(() -> Problem.invalid(
                        "/module",
                        "Only a finite module can be exported, and this one is infinite or too large to list."));
        list = CellList.of(module, algebra.p());
        cells = list.cells();
        if (module instanceof Construction) {
            requireFewActions("The actions on a named module have to be worked out");
        }
    }

    private void requireFewActions(String why) {
        if ((long) cells.size() * list.span() > MOST_ACTIONS) {
            throw Problem.invalid("/module", why + "; the limit is " + MOST_ACTIONS + " cells times degrees.");
        }
    }

    JsonNode extRs() {
        ObjectNode file =
                JsonNodeFactory.instance.objectNode().put("p", algebra.p()).put("type", ExtRsReader.FINITE);
        if (!algebra.profile().isWhole()) {
            file.putArray("algebra").add("milnor");
            ObjectNode profile = SteenrodNames.profile(algebra.profile());
            if (profile.path("p_part").isEmpty() && profile.path("truncated").booleanValue()) {
                // ext-rs looks at the first entry of a truncated profile without asking whether there is one.
                profile.putArray("p_part").add(0);
            }
            file.set("profile", profile);
        }
        boolean plain = cells.names().stream().allMatch(PLAIN_NAME.asMatchPredicate());
        IntFunction<String> name = cell -> plain ? cells.name(cell) : "x" + cell;
        ObjectNode gens = file.putObject("gens");
        IntStream.range(0, cells.size()).forEach(cell -> gens.put(name.apply(cell), cells.degree(cell)));
        ArrayNode actions = file.putArray("actions");
        for (MilnorMonomial operation : extRsGenerators()) {
            String letter = extRsName(operation);
            for (int cell = 0; cell < cells.size(); cell++) {
                String value = list.act(operation, cell).entrySet().stream()
                        .map(term -> (term.getValue() == 1 ? "" : term.getValue() + " ") + name.apply(term.getKey()))
                        .collect(Collectors.joining(" + "));
                if (!value.isEmpty()) {
                    actions.add(letter + " " + name.apply(cell) + " = " + value);
                }
            }
        }
        return file;
    }

    /** ext-rs derives a P^s_t or Q_k over A and A(n) alone. Over any other algebra, one that is not listed is zero. */
    private List<MilnorMonomial> extRsGenerators() {
        int p = algebra.p();
        int n = algebra.profile().height(1) - (p == 2 ? 1 : 0);
        boolean derives =
                algebra.profile().isWhole() || (algebra.isFinite() && n > 0 && algebra.equals(SteenrodAlgebra.a(p, n)));
        return derives
                ? algebra.generators(list.span()).stream()
                        .map(SteenrodAlgebra.Generator::operation)
                        .toList()
                : algebra.factors(list.span());
    }

    private String extRsName(MilnorMonomial factor) {
        if (factor.exterior() != 0) {
            return factor.exterior() == 1 ? "b" : "Q_" + Integer.numberOfTrailingZeros(factor.exterior());
        }
        return factor.length() == 1
                ? (algebra.p() == 2 ? "Sq" : "P") + factor.exponent(1)
                : IntStream.of(factor.exponents())
                        .mapToObj(String::valueOf)
                        .collect(Collectors.joining(", ", "P(", ")"));
    }

    /** With every non-zero Sq^r, or β and every non-zero P^i. */
    String bruner() {
        int p = algebra.p();
        if (algebra.generators(list.span()).stream()
                .anyMatch(generator -> !generator.operation().isElementary())) {
            throw Problem.invalid(
                    "/algebra",
                    "Bruner's format cannot write the generators of " + definition.algebra() + ". Use format=ext-rs.");
        }
        requireFewActions("Bruner's format lists every operation on every cell");
        StringBuilder file = new StringBuilder(cells.size() + "\n"
                + cells.degrees().stream().map(String::valueOf).collect(Collectors.joining(" ")) + "\n\n");
        for (int cell = 0; cell < cells.size(); cell++) {
            for (int degree = 1; degree <= list.span(); degree++) {
                Optional<MilnorMonomial> operation =
                        NumberedTable.operation(p, degree).filter(it -> it.isElementary() && algebra.contains(it));
                SortedMap<Integer, Integer> value =
                        operation.isPresent() ? list.act(operation.get(), cell) : new TreeMap<>();
                if (!value.isEmpty()) {
                    file.append(cell).append(' ').append(degree).append(' ').append(value.size());
                    value.forEach((target, c) -> file.append(p == 2 ? "" : " " + unmistakable(c, target))
                            .append(' ')
                            .append(target));
                    file.append('\n');
                }
            }
        }
        return file.toString();
    }

    /** A coefficient that could be read as another cell of the target's degree is written past all cells. */
    private long unmistakable(int coefficient, int target) {
        boolean ambiguous = coefficient != target
                && coefficient < cells.size()
                && cells.degree(coefficient) == cells.degree(target);
        return ambiguous ? coefficient + (long) algebra.p() * cells.size() : coefficient;
    }
}
