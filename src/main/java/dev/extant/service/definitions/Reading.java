package dev.extant.service.definitions;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.syntax.ExpansionBudget;
import dev.extant.math.syntax.ExpressionLimits;
import dev.extant.math.syntax.Vocabulary.Symbol;
import dev.extant.service.definitions.spec.Degrees;
import dev.extant.service.definitions.spec.VertexName;
import dev.extant.service.json.Origin;
import dev.extant.service.json.Texts;
import dev.extant.service.problem.Limits;
import dev.extant.service.problem.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The reading of one definition: it holds the parts to their limits, and collects warnings. */
public final class Reading {
    private final ExpansionBudget budget;
    private final int maxGenerators;
    private final int maxRelations;
    private final Set<String> warnings = new LinkedHashSet<>();
    private Scope scope = new Scope();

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

    public ExpansionBudget budget() {
        return budget;
    }

    /** The names that a module expression may use. */
    public Scope scope() {
        return scope;
    }

    /** Reads something that has names of its own, and sees no others. */
    public <T> T apart(Supplier<T> read) {
        Scope outer = scope;
        scope = new Scope();
        try {
            return read.get();
        } finally {
            scope = outer;
        }
    }

    /** Takes note of a default that may not be what was meant. */
    public void warn(String sentence) {
        warnings.add(sentence);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public int maxGenerators() {
        return maxGenerators;
    }

    /** The generators of an algebra, each handed to {@code declare}, which may refuse its name. */
    public GradedNames letters(Degrees declared, Consumer<Symbol> declare) {
        return names(declared, false, null, declare);
    }

    /** The generators or cells of a module over a connected algebra, likewise. */
    public GradedNames generators(Degrees declared, Consumer<Symbol> declare) {
        return generators(declared, null, declare);
    }

    /** Reads generators. Over a quiver, {@code vertices} gives the index of a vertex or refuses it. */
    public GradedNames generators(
            Degrees declared, @Nullable ToIntFunction<VertexName> vertices, Consumer<Symbol> declare) {
        if (declared instanceof Degrees.Listed listed && !listed.names().isEmpty()) {
            warn("The generators of '" + declared.origin().pointer().replaceAll("^/|/generators$", "")
                    + "' are a plain list, so each has degree 1, not 0. Give their degrees as in {\"u\": 0}.");
        }
        return names(declared, true, vertices, declare);
    }

    private GradedNames names(
            Degrees declared,
            boolean ofModule,
            @Nullable ToIntFunction<VertexName> vertices,
            Consumer<Symbol> declare) {
        List<Integer> places = new ArrayList<>();
        Map<String, Degrees.Degree> graded = declared instanceof Degrees.Graded given ? given.degrees() : Map.of();
        List<String> names = declared instanceof Degrees.Listed listed ? listed.names() : List.copyOf(graded.keySet());
        admitGenerators(declared.origin(), "There are " + names.size() + " names", names.size());
        Map<String, Integer> degrees = new LinkedHashMap<>();
        for (String name : names) {
            Origin at = graded.isEmpty()
                    ? declared.origin().element(degrees.size())
                    : declared.origin().field(name);
            Degrees.Degree degree = graded.getOrDefault(name, new Degrees.Degree.Plain(1));
            if (vertices != null && degree instanceof Degrees.Degree.AtVertex placed) {
                places.add(vertices.applyAsInt(placed.vertex()));
            } else if (vertices != null) {
                throw at.refusal("Over a quiver, " + Names.quote(name) + " needs its 'vertex' and its 'degree'.");
            } else if (degree instanceof Degrees.Degree.AtVertex) {
                throw at.refusal("The degree of " + Names.quote(name)
                        + " must be an integer. Only a module over a quiver has vertices.");
            }
            Symbol symbol = new Symbol(name, degree.degree(), ofModule, degrees.size());
            if (degrees.put(name, symbol.degree()) != null) {
                throw at.refusal("The name " + Names.quote(name) + " is given twice.");
            }
            admitDegree(symbol, ofModule, at);
            at.check(() -> declare.accept(symbol));
        }
        return new GradedNames(names, List.copyOf(degrees.values()), places);
    }

    private void admitDegree(Symbol symbol, boolean ofModule, Origin at) {
        String subject = "The degree of " + Names.quote(symbol.name()) + " is " + symbol.degree();
        if (!ofModule && symbol.degree() < 1) {
            throw at.refusal(subject + ", but an algebra's generators need degree 1 or more.");
        }
        int limit = budget.limits().degree();
        if (Math.abs((long) symbol.degree()) > limit) {
            throw Limits.exceeded(at.pointer(), subject, "degree", limit);
        }
    }

    public <T> List<T> expressions(Texts texts, Function<String, T> read) {
        admitRelations(
                texts.origin(),
                "There are " + texts.items().size() + " " + texts.origin().name(),
                texts.items().size());
        return texts.read(read);
    }

    /** The distinct non-zero {@code relations} under their canonical texts, which also put them in order. */
    public <T> SortedMap<String, T> relations(Texts texts, Function<String, T> readMonic, Function<T, String> print) {
        List<T> values = expressions(texts, readMonic);
        SortedMap<String, T> relations = new TreeMap<>();
        int limit = budget.limits().length();
        for (int i = 0; i < values.size(); i++) {
            String text = print.apply(values.get(i));
            if (text.length() > limit) {
                String what = "Multiplied out, the relation has " + text.length() + " characters";
                throw Limits.exceeded(texts.origin().element(i).pointer(), what, "expression-length", limit);
            }
            relations.put(text, values.get(i));
        }
        relations.remove("0");
        return relations;
    }

    public void admitGenerators(Origin at, String what, long count) {
        if (count > maxGenerators) {
            throw Limits.exceeded(at.pointer(), what, "generators", maxGenerators);
        }
    }

    public void admitRelations(Origin at, String what, long count) {
        if (count > maxRelations) {
            throw Limits.exceeded(at.pointer(), what, "relations", maxRelations);
        }
    }
}
