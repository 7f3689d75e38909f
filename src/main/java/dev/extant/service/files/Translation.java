package dev.extant.service.files;

import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.math.steenrod.module.TableModule;
import dev.extant.service.definitions.Algebra;
import dev.extant.service.definitions.Definition;
import dev.extant.service.definitions.Definitions;
import dev.extant.service.definitions.spec.AlgebraSpec;
import dev.extant.service.definitions.steenrod.SteenrodNames;
import dev.extant.service.definitions.steenrod.SteenrodSubalgebra;
import dev.extant.service.problem.Names;
import dev.extant.service.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The reading of one file: what the user said beside it, and the warnings so far. */
final class Translation {
    private static final int LARGEST_HINT = 12;

    private final Definitions definitions;
    private final @Nullable SteenrodSubalgebra chosen;
    private final List<String> warnings = new ArrayList<>();

    /** @param algebra the name of the algebra that the user wants the module over */
    Translation(Definitions definitions, Optional<String> algebra) {
        this.definitions = definitions;
        try {
            chosen = algebra.map(name -> steenrod(definitions.algebra(new AlgebraSpec.Named(name))))
                    .orElse(null);
        } catch (Problem problem) {
            throw problem.relocated(pointer -> Optional.empty()).with("parameter", "algebra");
        }
    }

    Definitions definitions() {
        return definitions;
    }

    int prime() {
        return chosen == null ? 2 : chosen.field().characteristic();
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    Imported finish(Definition definition, String format) {
        ObjectNode job = JsonNodeFactory.instance.objectNode().set("algebra", definition.algebra());
        if (!definition.isGroundField()) {
            job.set("module", definition.module());
        }
        return new Imported(definition.algebra(), definition.module(), job, List.copyOf(warnings), format);
    }

    /** The cofibre of the self-map that extends a class. Over another algebra that class would be another. */
    Imported finishCofibre(Definition definition, String extClass, String format) {
        if (chosen != null && !chosen.canonical().equals(definition.algebra())) {
            throw refusal("A cofibre cannot be restricted to another 'algebra'. Leave that parameter out.");
        }
        ObjectNode job =
                JsonNodeFactory.instance.objectNode().put("kind", "cofibre").set("algebra", definition.algebra());
        job.putObject("map")
                .set("source", definition.module())
                .set("target", definition.module())
                .put("class", extClass);
        return new Imported(null, null, job, List.copyOf(warnings), format);
    }

    /** A module over the algebra that its file names, restricted to the one that the user has chosen. */
    Definition restrict(Definition definition) {
        if (chosen == null || chosen.canonical().equals(definition.algebra())) {
            return definition;
        }
        SteenrodAlgebra wanted = chosen.algebra();
        SteenrodAlgebra own = steenrod(definition.over()).algebra();
        if (own.p() != wanted.p() || !own.contains(wanted)) {
            throw refusal("The file's module is over "
                    + Names.quote(definition.algebra().toString()) + ", which does not contain the 'algebra' "
                    + chosen.canonical() + ".");
        }
        if (definition.module().has("generators")) {
            throw refusal(
                    "A finitely presented module cannot be restricted to another 'algebra'. Leave that parameter out.");
        }
        return definition.module().has("basis")
                ? chosen.define(TableModule.of(
                        wanted, SteenrodSubalgebra.cells(definition).orElseThrow()))
                : definitions.read(chosen.canonical(), definition.module());
    }

    private static Problem refusal(String detail) {
        return new Problem(HttpStatus.UNPROCESSABLE_CONTENT, detail).with("parameter", "algebra");
    }

    /** A table from a file that names no algebra. Over A(n), only the operations that A(n) has must obey its relations. */
    Definition define(NumberedTable table) {
        int p = table.p();
        SteenrodAlgebra algebra = chosen == null ? SteenrodAlgebra.whole(p) : chosen.algebra();
        boolean direct = algebra.p() == p
                && algebra.generators(Integer.MAX_VALUE).stream()
                        .allMatch(generator -> generator.operation().isElementary());
        try {
            if (chosen == null || !direct) {
                return restrict(
                        definitions.read(JsonNodeFactory.instance.stringNode("A_" + p), table.json(operation -> true)));
            }
            if (!table.operations().allMatch(algebra::contains)) {
                warn("Operations that are not in " + chosen.canonical() + " were left out.");
            }
            return definitions.read(chosen.canonical(), table.json(algebra::contains));
        } catch (Problem problem) {
            throw smallerAlgebra(table, algebra)
                    .map(name -> refusal(problem.getMessage() + " The table is a module over " + name
                            + ", which holds all its operations. If that is meant, give algebra=" + name + "."))
                    .orElseGet(() -> problem.relocated(pointer -> Optional.empty()));
        }
    }

    /** The name of the least A(n) that holds the table's operations, if it lies within the one tried and the table fits. */
    private Optional<String> smallerAlgebra(NumberedTable table, SteenrodAlgebra tried) {
        Optional<JsonNode> name = IntStream.rangeClosed(0, LARGEST_HINT)
                .mapToObj(n -> SteenrodAlgebra.a(table.p(), n))
                .filter(algebra -> table.operations().allMatch(algebra::contains))
                .findFirst()
                .filter(algebra -> algebra.p() == tried.p() && !algebra.equals(tried) && tried.contains(algebra))
                .map(SteenrodNames::canonical);
        try {
            return name.map(algebra -> definitions.read(algebra, table.json(operation -> true)))
                    .map(definition -> definition.algebra().stringValue());
        } catch (Problem alsoRefused) {
            return Optional.empty();
        }
    }

    private static SteenrodSubalgebra steenrod(Algebra algebra) {
        return SteenrodSubalgebra.require(
                algebra, "The file's module is over a presented algebra, which does not contain the 'algebra' given.");
    }
}
