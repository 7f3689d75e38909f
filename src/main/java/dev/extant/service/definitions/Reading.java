package dev.extant.service.definitions;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.InvalidInputException;
import dev.extant.math.syntax.ExpansionBudget;
import dev.extant.math.syntax.ExpressionLimits;
import dev.extant.math.syntax.Vocabulary.Symbol;
import dev.extant.service.platform.Fields;
import dev.extant.service.platform.Limits;
import dev.extant.service.platform.Names;
import dev.extant.service.platform.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import tools.jackson.databind.node.ObjectNode;

/** The reading of one definition: it holds the parts to their limits, and gives each refusal its JSON pointer. */
final class Reading {
    private final ExpansionBudget budget;
    private final int maxGenerators;
    private final int maxRelations;

    private Reading(ExpansionBudget budget, int maxGenerators, int maxRelations) {
        this.budget = budget;
        this.maxGenerators = maxGenerators;
        this.maxRelations = maxRelations;
    }

    static Reading within(Limits limits) {
        ExpressionLimits expressions = new ExpressionLimits(
                limits.expressionLength(), limits.nesting(), limits.degree(), limits.terms(), limits.digits());
        return new Reading(new ExpansionBudget(expressions), limits.generators(), limits.relations());
    }

    static Reading unlimited() {
        int any = Integer.MAX_VALUE;
        return new Reading(new ExpansionBudget(new ExpressionLimits(any, any, any, any, any)), any, any);
    }

    ExpansionBudget budget() {
        return budget;
    }

    /** Names with their degrees. A plain list of names stands for degree 1. */
    static Fields declared(Fields owner, String field) {
        if (!owner.required(field).isArray()) {
            return owner.object(field);
        }
        ObjectNode degrees = CanonicalForm.JSON.objectNode();
        for (String name : owner.optionalTexts(field)) {
            if (degrees.has(name)) {
                throw Problem.invalid(
                        owner.pointer(field, degrees.size()), "The name " + Names.quote(name) + " is given twice.");
            }
            degrees.put(name, 1);
        }
        return Fields.ofList(degrees, owner.pointer(field));
    }

    int maxGenerators() {
        return maxGenerators;
    }

    /** The generators of an algebra, each handed to {@code declare}, which may refuse its name. */
    GradedNames letters(Fields declared, Consumer<Symbol> declare) {
        return names(declared, false, declare);
    }

    /** The generators or cells of a module, likewise. */
    GradedNames generators(Fields declared, Consumer<Symbol> declare) {
        return names(declared, true, declare);
    }

    private GradedNames names(Fields declared, boolean ofModule, Consumer<Symbol> declare) {
        List<String> names = declared.names();
        admitGenerators(declared.pointer(), "There are " + names.size() + " names", names.size());
        List<Integer> degrees = new ArrayList<>();
        for (String name : names) {
            Symbol symbol = new Symbol(name, degree(declared, name, ofModule), ofModule, degrees.size());
            check(declared.pointer(name), () -> declare.accept(symbol));
            degrees.add(symbol.degree());
        }
        return new GradedNames(names, degrees);
    }

    private int degree(Fields declared, String name, boolean ofModule) {
        String subject = "The degree of " + Names.quote(name);
        String pointer = declared.pointer(name);
        if (declared.optional(name)
                .filter(value -> value.isNumber() && value.canConvertToExactIntegral())
                .isEmpty()) {
            throw Problem.invalid(pointer, subject + " must be an integer.");
        }
        int degree = declared.integer(name);
        if (!ofModule && degree < 1) {
            throw Problem.invalid(
                    pointer, subject + " is " + degree + ", but an algebra's generators need degree 1 or more.");
        }
        int limit = budget.limits().degree();
        if (Math.abs((long) degree) > limit) {
            throw Limits.exceeded(pointer, subject + " is " + degree, "degree", limit);
        }
        return degree;
    }

    /** Reads each string of an array, which may be absent. */
    <T> List<T> expressions(Fields fields, String name, Function<String, T> read) {
        List<String> texts = fields.optionalTexts(name);
        admitRelations(fields.pointer(name), "There are " + texts.size() + " " + name, texts.size());
        List<T> values = new ArrayList<>();
        for (String text : texts) {
            values.add(at(fields.pointer(name, values.size()), () -> read.apply(text)));
        }
        return values;
    }

    /** The distinct non-zero {@code relations} under their canonical texts, which also put them in order. */
    <T> SortedMap<String, T> relations(Fields fields, Function<String, T> readMonic, Function<T, String> print) {
        List<T> values = expressions(fields, "relations", readMonic);
        SortedMap<String, T> relations = new TreeMap<>();
        int limit = budget.limits().length();
        for (int i = 0; i < values.size(); i++) {
            String text = print.apply(values.get(i));
            if (text.length() > limit) {
                String what = "Multiplied out, the relation has " + text.length() + " characters";
                throw Limits.exceeded(fields.pointer("relations", i), what, "expression-length", limit);
            }
            relations.put(text, values.get(i));
        }
        relations.remove("0");
        return relations;
    }

    void admitGenerators(String pointer, String what, long count) {
        if (count > maxGenerators) {
            throw Limits.exceeded(pointer, what, "generators", maxGenerators);
        }
    }

    void admitRelations(String pointer, String what, long count) {
        if (count > maxRelations) {
            throw Limits.exceeded(pointer, what, "relations", maxRelations);
        }
    }

    /** Runs a step whose refusal is about the value at this pointer. */
    static <T> T at(String pointer, Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidInputException e) {
            throw problem(pointer, e);
        }
    }

    static void check(String pointer, Runnable step) {
        try {
            step.run();
        } catch (InvalidInputException e) {
            throw problem(pointer, e);
        }
    }

    private static Problem problem(String pointer, InvalidInputException refusal) {
        Problem problem = Problem.invalid(pointer, String.valueOf(refusal.getMessage()));
        Integer position = refusal.position();
        return position == null ? problem : problem.with("position", position);
    }
}
