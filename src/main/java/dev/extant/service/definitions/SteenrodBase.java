package dev.extant.service.definitions;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.linear.Field;
import dev.extant.math.resolution.SteenrodBasis;
import dev.extant.math.steenrod.PresentedModule;
import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.math.steenrod.SteenrodModule;
import dev.extant.math.steenrod.SteenrodVector;
import dev.extant.math.steenrod.module.SteenrodReader;
import dev.extant.math.steenrod.module.TableModule;
import dev.extant.math.steenrod.words.PresentedSteenrodEngine;
import dev.extant.math.steenrod.words.SteenrodPrinter;
import dev.extant.math.tuned.TunedEngine;
import dev.extant.service.definitions.CanonicalDefinition.Choice;
import dev.extant.service.platform.Fields;
import java.util.List;
import java.util.SortedMap;
import tools.jackson.databind.JsonNode;

/** A Steenrod algebra or one of its sub-Hopf algebras, and the modules over it. */
record SteenrodBase(SteenrodAlgebra algebra, Reading reading) implements BaseAlgebra {
    @Override
    public JsonNode canonical() {
        return SteenrodNames.canonical(algebra);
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
    public Definition presentation(Fields module) {
        SteenrodReader reader = new SteenrodReader(algebra, reading.budget());
        SteenrodPrinter printer = new SteenrodPrinter(algebra.p(), SteenrodBasis.MILNOR);
        GradedNames generators = reading.generators(Reading.declared(module, "generators"), reader::declare);
        SortedMap<String, SteenrodVector> relations =
                reading.relations(module, reader::relation, relation -> printer.print(relation, generators::name));
        return define(
                CanonicalForm.presentation(generators, relations.keySet()),
                new PresentedModule(generators, List.copyOf(relations.values())));
    }

    @Override
    public Definition table(Fields module) {
        SteenrodReader reader = new SteenrodReader(algebra, reading.budget());
        GradedNames cells = reading.generators(module.object("basis"), reader::declare);
        List<TableModule.Action> actions = reading.expressions(module, "actions", reader::action);
        return define(Reading.at(module.pointer("actions"), () -> new TableModule(algebra, cells, actions)));
    }

    Definition define(TableModule table) {
        return define(CanonicalForm.table(table.cells(), table.canonicalEquations()), table);
    }

    /** Any module will do, finite or not, so long as its canonical form determines it. */
    Definition define(JsonNode canonicalModule, SteenrodModule module) {
        Choice tuned = new Choice(TunedEngine.NAME, () -> new TunedEngine(algebra.profile(), module));
        Choice general = new Choice("groebner", () -> new PresentedSteenrodEngine(algebra, module));
        return new CanonicalDefinition(
                this,
                canonicalModule,
                List.of(tuned, general),
                () -> new SteenrodCalculator(this, module, canonicalModule.isNull()));
    }
}
