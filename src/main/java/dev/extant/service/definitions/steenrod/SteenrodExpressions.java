package dev.extant.service.definitions.steenrod;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.InvalidInputException;
import dev.extant.math.resolution.SteenrodBasis;
import dev.extant.math.steenrod.CellModule;
import dev.extant.math.steenrod.PresentedModule;
import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.math.steenrod.SteenrodModule;
import dev.extant.math.steenrod.module.Construction;
import dev.extant.math.steenrod.module.PresentedCells;
import dev.extant.math.steenrod.module.TableModule;
import dev.extant.math.steenrod.words.SteenrodPrinter;
import dev.extant.service.definitions.CanonicalForm;
import dev.extant.service.definitions.Definition;
import dev.extant.service.definitions.catalogue.Catalogue;
import dev.extant.service.definitions.catalogue.ModuleExpression;
import dev.extant.service.definitions.catalogue.Summands;
import dev.extant.service.definitions.spec.ModuleSpec;
import dev.extant.service.json.Origin;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import tools.jackson.databind.node.ObjectNode;

/** Turns a module expression over a Steenrod algebra into its canonical definition. */
final class SteenrodExpressions {
    /** A finite module within both bounds is canonically its table. They are part of the stored format. */
    private static final int TABLE_CELLS = 512;

    private static final int TABLE_SPAN = 64;

    private final SteenrodSubalgebra base;
    private final SteenrodAlgebra algebra;
    private final Origin origin;
    private final Catalogue catalogue;

    SteenrodExpressions(SteenrodSubalgebra base, Origin origin) {
        this.base = base;
        this.origin = origin;
        algebra = base.algebra();
        catalogue = new Catalogue(algebra, base.reading(), SteenrodExpressions::build);
    }

    ModuleExpression parse(String text) {
        return catalogue.parse(text, base.field());
    }

    /**
     * The canonical form is a presentation for a cyclic quotient or a sum of presentations, a table for a small module,
     * and else the text, with any of the user's own modules beside it.
     */
    Definition evaluate(ModuleExpression expression) {
        if (expression.equals(ModuleExpression.Named.SPHERE)) {
            return base.groundField();
        }
        if (expression instanceof ModuleExpression.Own own && isOverBase(own)) {
            return own.definition();
        }
        List<ModuleExpression.Shifted> summands = expression.summands().toList();
        if (summands.stream().allMatch(summand -> presented(summand).isPresent())) {
            return sum(summands);
        }
        return cyclic(expression)
                .map(quotient -> base.presentation(new ModuleSpec.Presentation(
                        origin,
                        new GradedNames(
                                List.of("x0"),
                                List.of(catalogue.measure(expression).module().bottomDegree())),
                        quotient.by().at(algebra.p()).generators(Integer.MAX_VALUE).stream()
                                .map(operation -> operation.name() + " x0")
                                .toList())))
                .orElseGet(() -> construct(expression));
    }

    /**
     * The same where a presentation means a quotient of free unstable modules. So the catalogue's quotients keep their cells,
     * and a user's presentation, whose cells are not the stable ones, can only be added to others.
     */
    Definition evaluateUnstably(ModuleExpression expression) {
        boolean presented = expression
                .owns()
                .anyMatch(own -> SteenrodSubalgebra.moduleOf(own.definition()) instanceof PresentedModule);
        if (presented
                && !expression
                        .summands()
                        .allMatch(summand ->
                                summand.n() == 0 && presented(summand).isPresent())) {
            throw new InvalidInputException(
                    "An unstable presentation can only be added to other presentations. To shift or multiply a module, give it by 'basis' and 'actions'.");
        }
        return cyclic(expression).isPresent() ? construct(expression) : evaluate(expression);
    }

    /** The quotient of the algebra itself of which the expression is a shift, if it is one. */
    Optional<ModuleExpression.Quotient> cyclic(ModuleExpression expression) {
        ModuleExpression inner = expression instanceof ModuleExpression.Shifted shifted ? shifted.module() : expression;
        return inner instanceof ModuleExpression.Quotient quotient
                        && quotient.dividend(algebra.p()).equals(algebra)
                ? Optional.of(quotient)
                : Optional.empty();
    }

    Construction cells(ModuleExpression expression) {
        return catalogue.measure(expression).module();
    }

    private Definition construct(ModuleExpression expression) {
        Catalogue.Built built = catalogue.build(expression, origin);
        Construction module = built.module();
        if (built.cells() <= TABLE_CELLS
                && module.topDegree().orElseThrow() - module.bottomDegree() <= TABLE_SPAN * (algebra.p() - 1L)) {
            return base.define(TableModule.of(algebra, module));
        }
        if (!algebra.profile().isWhole() && expression.text().contains("A//")) {
            base.reading()
                    .warn(
                            "The module holds a quotient of the whole Steenrod algebra, restricted to a subalgebra. For the Ext of ko or tmf, take either that module over A, or the ground field over A(1) or A(2).");
        }
        List<ModuleExpression.Own> owns = expression.owns().toList();
        if (owns.isEmpty()) {
            return base.define(CanonicalForm.JSON.stringNode(expression.text()), module);
        }
        ObjectNode composite = CanonicalForm.JSON.objectNode().put("expression", expression.text());
        ObjectNode modules = composite.putObject("modules");
        owns.forEach(own -> modules.set(own.text(), own.definition().module()));
        return base.define(
                isOverBase(owns.get(0))
                        ? composite
                        : composite.set("over", owns.get(0).definition().algebra()),
                module);
    }

    private boolean isOverBase(ModuleExpression.Own own) {
        return own.definition().algebra().equals(base.canonical());
    }

    private Optional<PresentedModule> presented(ModuleExpression.Shifted summand) {
        return summand.module() instanceof ModuleExpression.Own own
                        && isOverBase(own)
                        && SteenrodSubalgebra.moduleOf(own.definition()) instanceof PresentedModule module
                ? Optional.of(module)
                : Optional.empty();
    }

    private Definition sum(List<ModuleExpression.Shifted> summands) {
        List<PresentedModule> parts = summands.stream()
                .map(summand -> presented(summand).orElseThrow())
                .toList();
        Summands sum = new Summands(
                summands, parts.stream().map(PresentedModule::generators).toList(), base, origin);
        SteenrodPrinter printer = new SteenrodPrinter(algebra.p(), SteenrodBasis.MILNOR);
        return base.presentation(new ModuleSpec.Presentation(
                origin,
                sum.generators(),
                IntStream.range(0, parts.size())
                        .boxed()
                        .flatMap(k -> parts.get(k).relations().stream()
                                .map(relation -> printer.print(relation, sum.names(k))))
                        .toList()));
    }

    private static Catalogue.Built build(Definition own) {
        SteenrodAlgebra over = ((SteenrodSubalgebra) own.over()).algebra();
        SteenrodModule module = SteenrodSubalgebra.moduleOf(own);
        Construction cells = module instanceof PresentedModule presented
                ? PresentedCells.of(over, presented)
                : Construction.of(over.p(), (CellModule) module);
        return new Catalogue.Built(
                cells,
                cells.topDegree().isEmpty()
                        ? Double.POSITIVE_INFINITY
                        : IntStream.rangeClosed(
                                        cells.bottomDegree(), cells.topDegree().getAsInt())
                                .mapToDouble(cells::dimension)
                                .sum());
    }
}
