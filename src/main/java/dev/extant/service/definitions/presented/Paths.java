package dev.extant.service.definitions.presented;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.InvalidInputException;
import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.algebra.Polynomial;
import dev.extant.math.algebra.Quiver;
import dev.extant.math.algebra.Word;
import dev.extant.math.syntax.DeclaredNames;
import dev.extant.math.syntax.ExpressionReader;
import dev.extant.math.syntax.SourceText;
import dev.extant.service.definitions.Definitions;
import dev.extant.service.definitions.spec.VertexName;
import dev.extant.service.json.Origin;
import dev.extant.service.problem.Names;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks that what a user writes keeps to a quiver. With one vertex there is nothing to refuse. */
final class Paths {
    private static final Pattern VERTEX = Pattern.compile("[\\p{L}0-9][\\p{L}0-9_]{0,39}'{0,3}");

    static final String IN_MODULES =
            " Here b*a always means a, then b: the algebra's 'paths' applies to its own relations alone.";

    private final Quiver quiver;
    private final GradedNames letters;
    private final Map<String, Integer> vertices;

    Paths(Quiver quiver, GradedNames letters) {
        this.quiver = quiver;
        this.letters = letters;
        vertices = index(quiver.vertices().stream()
                .<VertexName>map(name -> new VertexName.Name(Origin.at(Definitions.ALGEBRA), name))
                .toList());
    }

    /** By the plain spelling of each name, which is checked. */
    static Map<String, Integer> index(List<VertexName> names) {
        Map<String, Integer> index = new HashMap<>();
        for (VertexName name : names) {
            if (!VERTEX.matcher(name.text()).matches()) {
                throw name.origin()
                        .refusal(Names.quote(name.text())
                                + " cannot name a vertex: use up to 40 letters, digits and underscores.");
            }
            if (index.putIfAbsent(spelling(name.text()), index.size()) != null) {
                throw name.origin().refusal("The vertex " + Names.quote(name.text()) + " is given twice.");
            }
        }
        return index;
    }

    private static String spelling(String name) {
        return new SourceText(name).plain().strip();
    }

    static int find(Map<String, Integer> index, String name) {
        Integer vertex = index.get(spelling(name));
        if (vertex == null) {
            throw new InvalidInputException("The quiver has no vertex " + Names.quote(name) + "."
                    + Names.suggestion(name, List.copyOf(index.keySet())));
        }
        return vertex;
    }

    int vertex(String name) {
        return find(vertices, name);
    }

    /** The name of each simple module's cell: e_u, with as many primes as it takes to be no arrow's. */
    List<String> cells() {
        Set<String> taken =
                letters.names().stream().map(DeclaredNames::spelling).collect(Collectors.toCollection(HashSet::new));
        return quiver.vertices().stream()
                .map(vertex -> Stream.iterate("e_" + vertex, name -> name + "'")
                        .filter(name -> taken.add(DeclaredNames.spelling(name)))
                        .findFirst()
                        .orElseThrow())
                .toList();
    }

    /** The vertex at which a term lies. */
    int end(ModuleElement.Term term, GradedNames generators) {
        return quiver.end(term.word(), generators.vertex(term.generator()));
    }

    /**
     * Refuses a term that is no path.
     *
     * @param hint says how to read products, where that can be chosen
     */
    Polynomial composing(Polynomial element, String hint) {
        element.terms().forEach(term -> compose(term.word(), hint));
        return element;
    }

    /** The same, and refuses terms with different ends. */
    Polynomial relation(Polynomial relation, String hint) {
        composing(relation, hint);
        requireOne(
                relation.terms().stream()
                        .map(term -> quiver.from(term.word().letter(term.word().length() - 1))),
                "start");
        requireOne(relation.terms().stream().map(term -> quiver.to(term.word().letter(0))), "end");
        return relation;
    }

    /** Refuses an element of a module unless all its terms are paths from their generators to one vertex. */
    ModuleElement element(ModuleElement element, GradedNames generators) {
        for (ModuleElement.Term term : element.terms()) {
            Word word = term.word();
            compose(word, IN_MODULES);
            int start = generators.vertex(term.generator());
            if (word.length() > 0 && quiver.from(word.letter(word.length() - 1)) != start) {
                throw new InvalidInputException(starts(word.letter(word.length() - 1)) + ", but "
                        + Names.quote(generators.name(term.generator())) + " lies at " + name(start) + "."
                        + IN_MODULES);
            }
        }
        requireOne(element.terms().stream().map(term -> end(term, generators)), "end");
        return element;
    }

    ExpressionReader.Action action(ExpressionReader.Action action, GradedNames cells) {
        element(
                new ModuleElement(Stream.concat(action.left().terms().stream(), action.right().terms().stream())
                        .toList()),
                cells);
        return action;
    }

    private void compose(Word word, String hint) {
        for (int i = 1; i < word.length(); i++) {
            int first = word.letter(i);
            if (!quiver.composes(word.letter(i - 1), first)) {
                throw new InvalidInputException("The arrows do not compose. " + starts(word.letter(i - 1)) + ", but "
                        + Names.quote(letters.name(first)) + " ends at " + name(quiver.to(first)) + "." + hint);
            }
        }
    }

    private String starts(int letter) {
        return "The arrow " + Names.quote(letters.name(letter)) + " starts at " + name(quiver.from(letter));
    }

    private void requireOne(Stream<Integer> ends, String verb) {
        List<Integer> distinct = ends.distinct().limit(2).toList();
        if (distinct.size() > 1) {
            throw new InvalidInputException("The terms " + verb + " at different vertices, " + name(distinct.get(0))
                    + " and " + name(distinct.get(1)) + ".");
        }
    }

    private String name(int vertex) {
        return Names.quote(quiver.vertices().get(vertex));
    }
}
