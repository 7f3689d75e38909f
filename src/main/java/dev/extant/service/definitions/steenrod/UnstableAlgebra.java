package dev.extant.service.definitions.steenrod;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.ext.names.UsualNames;
import dev.extant.math.groebner.GroebnerEngine;
import dev.extant.math.linear.Field;
import dev.extant.math.resolution.Bidegree;
import dev.extant.math.steenrod.SteenrodModule;
import dev.extant.math.steenrod.module.TableModule;
import dev.extant.math.steenrod.words.Instability;
import dev.extant.math.steenrod.words.PresentedSteenrodEngine;
import dev.extant.service.definitions.Algebra;
import dev.extant.service.definitions.CanonicalForm;
import dev.extant.service.definitions.Definition;
import dev.extant.service.definitions.Reading;
import dev.extant.service.definitions.catalogue.Catalogue;
import dev.extant.service.definitions.spec.AlgebraSpec;
import dev.extant.service.definitions.spec.ModuleSpec;
import dev.extant.service.json.Origin;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * A whole Steenrod algebra with its unstable modules. Modules are read as stable ones, and then checked. Its ground
 * field stays the stable one, since that is whose classes act.
 */
record UnstableAlgebra(SteenrodSubalgebra stable) implements Algebra {
    /** A construction is checked through so many times p − 1 degrees at once, and further as it is resolved. */
    private static final int CHECKED_SPAN = 40;

    /** The flag is part of the algebra's canonical form, and so of every key. */
    @Override
    public JsonNode canonical() {
        return CanonicalForm.JSON.objectNode().put("p", stable.algebra().p()).put("unstable", true);
    }

    @Override
    public Reading reading() {
        return stable.reading();
    }

    @Override
    public Field field() {
        return stable.field();
    }

    @Override
    public Definition groundField() {
        return stable.groundField();
    }

    @Override
    public String title() {
        return stable.title() + ", unstably";
    }

    @Override
    public int chartedDegree() {
        return stable.chartedDegree();
    }

    @Override
    public UsualNames usualNames() {
        return stable.usualNames();
    }

    @Override
    public Algebra unstable(Origin flag) {
        return this;
    }

    @Override
    public boolean isUnstable() {
        return true;
    }

    @Override
    public boolean acts(Bidegree factor, int t) {
        return Instability.acts(factor, t, stable.algebra().p());
    }

    /** Only the module that they make up need be unstable. */
    @Override
    public void declare(@Nullable Map<String, ModuleSpec> modules) {
        stable.declare(modules);
    }

    @Override
    public Algebra containing(AlgebraSpec larger, Origin origin) {
        return stable.containing(larger, origin);
    }

    @Override
    public Definition module(@Nullable ModuleSpec module) {
        return module == null ? define(stable.groundField(), Origin.at("/module")) : Algebra.super.module(module);
    }

    @Override
    public Definition expression(ModuleSpec.Expression module) {
        SteenrodExpressions expressions = new SteenrodExpressions(stable, module.origin());
        return define(
                module.origin().read(() -> expressions.evaluateUnstably(expressions.parse(module.text()))),
                module.origin());
    }

    @Override
    public Definition presentation(ModuleSpec.Presentation module) {
        return define(stable.presentation(module), module.origin());
    }

    @Override
    public Definition table(ModuleSpec.Table module) {
        return define(stable.table(module), module.origin());
    }

    private Definition define(Definition read, Origin origin) {
        if (read.isGroundField()) {
            return table(new ModuleSpec.Table(origin, new GradedNames(cellNames(1), List.of(0)), List.of()));
        }
        SteenrodModule module = SteenrodSubalgebra.moduleOf(read);
        int p = stable.algebra().p();
        origin.check(() -> Instability.require(
                module,
                p,
                module instanceof TableModule
                        ? Catalogue.LARGEST_DEGREE
                        : module.bottomDegree() + CHECKED_SPAN * Math.min(p - 1, CHECKED_SPAN)));
        return new Definition(
                this,
                read.module(),
                List.of(new Definition.Choice(
                        GroebnerEngine.NAME, () -> new PresentedSteenrodEngine(stable.algebra(), module, true))),
                () -> new SteenrodCalculator(stable, module, false, true));
    }
}
