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
import dev.extant.service.definitions.spec.AlgebraSpec;
import dev.extant.service.definitions.spec.ModuleSpec;
import dev.extant.service.json.Origin;
import dev.extant.service.problem.Names;
import dev.extant.service.problem.Problem;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import tools.jackson.databind.JsonNode;

/** A Steenrod algebra or one of its sub-Hopf algebras, and the modules over it. */
public record SteenrodSubalgebra(SteenrodAlgebra algebra, JsonNode canonical, Reading reading) implements Algebra {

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
    public Algebra unstable(Origin flag) {
        return algebra.profile().isWhole() ? new UnstableAlgebra(this) : Algebra.super.unstable(flag);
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
        SteenrodExpressions expressions = new SteenrodExpressions(this, module.origin());
        return module.origin().read(() -> expressions.evaluate(expressions.parse(module.text())));
    }

    @Override
    public Algebra containing(AlgebraSpec larger, Origin origin) {
        SteenrodSubalgebra other = related(larger, origin);
        requireWithin(other, origin);
        return other;
    }

    /** Another Steenrod algebra of the same request, whose refusals point at its own field. */
    SteenrodSubalgebra related(AlgebraSpec spec, Origin origin) {
        if (!(spec instanceof AlgebraSpec.Steenrod steenrod)) {
            throw origin.refusal(
                    Names.quote(origin.name()) + " must be a Steenrod algebra, given by its name or its profile.");
        }
        if (spec instanceof AlgebraSpec.SubHopf given && Boolean.TRUE.equals(given.unstable())) {
            throw origin.refusal(Names.quote(origin.name()) + " cannot be unstable.");
        }
        try {
            return new SteenrodSubalgebra(
                    steenrod instanceof AlgebraSpec.Named named
                            ? SteenrodNames.named(named.name(), algebra.p())
                            : SteenrodNames.read(steenrod, reading::warn),
                    reading);
        } catch (Problem problem) {
            throw problem.relocated(
                    pointer -> Optional.of(pointer.equals(Definitions.ALGEBRA) ? origin.pointer() : pointer));
        }
    }

    void requireWithin(SteenrodSubalgebra larger, Origin origin) {
        if (larger.algebra.p() != algebra.p() || !larger.algebra.contains(algebra)) {
            throw origin.refusal(canonical + " is no subalgebra of " + larger.canonical + ".");
        }
    }

    /** The module of a definition of this family. */
    static SteenrodModule moduleOf(Definition definition) {
        return ((SteenrodCalculator) definition.calculator()).module();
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
                () -> new SteenrodCalculator(this, module, canonicalModule.isNull(), false));
    }
}
