package dev.extant.service.definitions.steenrod;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.ext.VanishingLine;
import dev.extant.math.ext.names.UsualNames;
import dev.extant.math.groebner.GroebnerEngine;
import dev.extant.math.linear.Field;
import dev.extant.math.resolution.SteenrodBasis;
import dev.extant.math.steenrod.CellModule;
import dev.extant.math.steenrod.PresentedModule;
import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.math.steenrod.SteenrodModule;
import dev.extant.math.steenrod.SteenrodVector;
import dev.extant.math.steenrod.module.Construction;
import dev.extant.math.steenrod.module.SteenrodReader;
import dev.extant.math.steenrod.module.TableModule;
import dev.extant.math.steenrod.words.PresentedSteenrodEngine;
import dev.extant.math.steenrod.words.SteenrodPrinter;
import dev.extant.math.tuned.TunedEngine;
import dev.extant.service.definitions.Algebra;
import dev.extant.service.definitions.CanonicalForm;
import dev.extant.service.definitions.Definition;
import dev.extant.service.definitions.Definition.Choice;
import dev.extant.service.definitions.Definitions;
import dev.extant.service.definitions.Reading;
import dev.extant.service.definitions.catalogue.Catalogue;
import dev.extant.service.definitions.catalogue.ModuleExpression;
import dev.extant.service.definitions.spec.ModuleSpec;
import dev.extant.service.json.Origin;
import dev.extant.service.problem.Problem;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import tools.jackson.databind.JsonNode;

/** A Steenrod algebra or one of its sub-Hopf algebras, and the modules over it. */
public record SteenrodSubalgebra(SteenrodAlgebra algebra, JsonNode canonical, Reading reading) implements Algebra {
    /** A finite module within both bounds is canonically its table. They are part of the stored format. */
    private static final int TABLE_CELLS = 512;

    private static final int TABLE_SPAN = 64;

    public SteenrodSubalgebra(SteenrodAlgebra algebra, Reading reading) {
        this(algebra, SteenrodNames.canonical(algebra), reading);
    }

    /**
     * For work that exists in this family alone.
     *
     * @param refusal the sentence for any other algebra
     */
    public static SteenrodSubalgebra require(Algebra algebra, String refusal) {
        if (algebra instanceof SteenrodSubalgebra steenrod) {
            return steenrod;
        }
        throw Problem.invalid(Definitions.ALGEBRA, refusal);
    }

    /** A module of this family on named cells; empty unless it is seen to be finite. */
    public static Optional<CellModule> cells(Definition module) {
        return ((SteenrodCalculator) module.calculator()).cells();
    }

    @Override
    public String title() {
        return canonical.isString() ? canonical.stringValue() : "a sub-Hopf algebra";
    }

    /** That of h2, or of h0 at an odd prime. */
    @Override
    public int chartedDegree() {
        return algebra.generators(Integer.MAX_VALUE).stream()
                .limit(algebra.p() == 2 ? 3 : 2)
                .mapToInt(SteenrodAlgebra.Generator::degree)
                .max()
                .orElse(0);
    }

    @Override
    public UsualNames usualNames() {
        return UsualNames.over(algebra);
    }

    @Override
    public boolean hasCommutativeExt() {
        return true;
    }

    @Override
    public OptionalInt vanishingLine(int stem) {
        return OptionalInt.of(VanishingLine.filtration(algebra, stem));
    }

    @Override
    public void requirePresentation() {
        throw Problem.invalid(
                Definitions.ALGEBRA, "This kind is for an algebra given by 'field', 'generators' and 'relations'.");
    }

    @Override
    public Definition expression(ModuleSpec.Expression module) {
        Catalogue catalogue = new Catalogue(algebra, reading);
        return module.origin()
                .read(() -> evaluate(catalogue.parse(module.text(), field()), catalogue, module.origin()));
    }

    /** The canonical form is a presentation for a cyclic quotient, a table for a small module, and else the text. */
    private Definition evaluate(ModuleExpression expression, Catalogue catalogue, Origin origin) {
        if (expression.equals(ModuleExpression.SPHERE)) {
            return groundField();
        }
        ModuleExpression.Shifted shifted = expression instanceof ModuleExpression.Shifted given
                ? given
                : new ModuleExpression.Shifted(expression, 0);
        if (shifted.module() instanceof ModuleExpression.Quotient quotient
                && quotient.dividend(algebra.p()).equals(algebra)) {
            return presentation(new ModuleSpec.Presentation(
                    origin,
                    new GradedNames(
                            List.of("x0"),
                            List.of(catalogue.measure(expression).module().bottomDegree())),
                    quotient.by().at(algebra.p()).generators(Integer.MAX_VALUE).stream()
                            .map(operation -> operation.name() + " x0")
                            .toList()));
        }
        Catalogue.Built built = catalogue.build(expression, origin);
        Construction module = built.module();
        if (built.cells() <= TABLE_CELLS
                && module.topDegree().orElseThrow() - module.bottomDegree() <= TABLE_SPAN * (algebra.p() - 1L)) {
            return define(TableModule.of(algebra, module));
        }
        if (!algebra.profile().isWhole() && expression.text().contains("A//")) {
            reading.warn(
                    "The module holds a quotient of the whole Steenrod algebra, restricted to a subalgebra. For the Ext of ko or tmf, take either that module over A, or the ground field over A(1) or A(2).");
        }
        return define(CanonicalForm.JSON.stringNode(expression.text()), module);
    }

    @Override
    public Field field() {
        return new Field(algebra.p());
    }

    @Override
    public Definition groundField() {
        return define(CanonicalForm.JSON.nullNode(), TableModule.groundField(algebra.p()));
    }

    @Override
    public Definition presentation(ModuleSpec.Presentation module) {
        SteenrodReader reader = new SteenrodReader(algebra, reading.budget());
        SteenrodPrinter printer = new SteenrodPrinter(algebra.p(), SteenrodBasis.MILNOR);
        GradedNames generators = reading.generators(module.generators(), reader::declare);
        SortedMap<String, SteenrodVector> relations = reading.relations(
                module.relations(), reader::relation, relation -> printer.print(relation, generators::name));
        return define(
                CanonicalForm.presentation(generators, relations.keySet()),
                new PresentedModule(generators, List.copyOf(relations.values())));
    }

    @Override
    public Definition table(ModuleSpec.Table module) {
        SteenrodReader reader = new SteenrodReader(algebra, reading.budget());
        GradedNames cells = reading.generators(module.basis(), reader::declare);
        List<TableModule.Action> actions = reading.expressions(module.actions(), reader::action);
        return define(module.actions().origin().read(() -> new TableModule(algebra, cells, actions)));
    }

    public Definition define(TableModule table) {
        return define(CanonicalForm.table(table.cells(), table.canonicalEquations()), table);
    }

    /** Any module will do, finite or not, so long as its canonical form determines it. */
    public Definition define(JsonNode canonicalModule, SteenrodModule module) {
        Choice tuned = new Choice(TunedEngine.NAME, () -> new TunedEngine(algebra.profile(), module));
        Choice general = new Choice(GroebnerEngine.NAME, () -> new PresentedSteenrodEngine(algebra, module));
        return new Definition(
                this,
                canonicalModule,
                List.of(tuned, general),
                () -> new SteenrodCalculator(this, module, canonicalModule.isNull()));
    }
}
