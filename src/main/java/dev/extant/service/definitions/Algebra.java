package dev.extant.service.definitions;

import dev.extant.math.ext.names.UsualNames;
import dev.extant.math.linear.Field;
import dev.extant.math.resolution.Bidegree;
import dev.extant.service.definitions.spec.AlgebraSpec;
import dev.extant.service.definitions.spec.ModuleSpec;
import dev.extant.service.json.Origin;
import dev.extant.service.problem.Limits;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** An algebra that has been read. It reads modules, and answers whatever depends on its family. For one request. */
public interface Algebra {
    Reading reading();

    /** As a job accepts it. */
    JsonNode canonical();

    Field field();

    Definition groundField();

    Definition expression(ModuleSpec.Expression module);

    Definition presentation(ModuleSpec.Presentation module);

    Definition table(ModuleSpec.Table module);

    /** The module in whichever form it is given; the ground field if it is absent. */
    default Definition module(@Nullable ModuleSpec module) {
        if (module instanceof ModuleSpec.Expression expression) {
            return expression(expression);
        }
        if (module instanceof ModuleSpec.Presentation presentation) {
            return presentation(presentation);
        }
        if (module instanceof ModuleSpec.Composite composite) {
            return reading().apart(() -> {
                AlgebraSpec larger = composite.over();
                (larger == null ? this : containing(larger, composite.origin().field("over")))
                        .declare(composite.modules());
                return expression(composite.expression());
            });
        }
        return module instanceof ModuleSpec.Table table ? table(table) : groundField();
    }

    /** Names modules for the expressions that are read from now on. */
    default void declare(@Nullable Map<String, ModuleSpec> modules) {
        int limit = reading().budget().limits().nesting();
        if (modules != null && modules.size() > limit) {
            throw Limits.exceeded("/modules", "There are " + modules.size() + " named modules", "nesting", limit);
        }
        if (modules != null) {
            modules.forEach((name, spec) -> reading().scope().add(name, spec, module(spec)));
        }
    }

    /** An algebra whose modules restrict to this one. */
    default Algebra containing(AlgebraSpec larger, Origin origin) {
        throw origin.refusal("Only modules over a Steenrod algebra can be restricted.");
    }

    /** Names for so many cells or generators, which no letter has: x0, x1, … if they are free. */
    default List<String> cellNames(int count) {
        return IntStream.range(0, count).mapToObj(i -> "x" + i).toList();
    }

    /** For a chart's title: the service's own words, and never a user's. */
    String title();

    /** A chart draws the products with the classes of Ext^1(K, K) through this degree. */
    int chartedDegree();

    /** The names that the literature has for classes of Ext(K, K). */
    default UsualNames usualNames() {
        return UsualNames.NONE;
    }

    /** Whether Ext(K, K) is known to commute up to sign, as it does over a cocommutative Hopf algebra. */
    default boolean hasCommutativeExt() {
        return false;
    }

    /** A filtration above which a module that starts in degree 0 has only towers through this stem, if one is known. */
    default OptionalInt vanishingLine(int stem) {
        return OptionalInt.empty();
    }

    /** Those of its quiver; none if it is not given by one. */
    default List<String> vertices() {
        return List.of();
    }

    /** The same algebra with its unstable modules alone. */
    default Algebra unstable(Origin flag) {
        throw flag.refusal("Unstable modules exist over the whole Steenrod algebra only: 'A' or 'A_p'.");
    }

    default boolean isUnstable() {
        return false;
    }

    /** Whether the classes of Ext(K, K) in a bidegree act on a module's classes of degree t. */
    default boolean acts(Bidegree factor, int t) {
        return true;
    }

    /** Refuses work that needs all the algebra's relations at once, unless it has them. */
    default void requirePresentation() {}
}
