package dev.extant.service.definitions.scripts;

import static dev.extant.service.definitions.scripts.Phrases.NAME;
import static dev.extant.service.definitions.scripts.Phrases.list;
import static dev.extant.service.definitions.scripts.Phrases.match;
import static dev.extant.service.definitions.scripts.Phrases.require;
import static dev.extant.service.definitions.scripts.Phrases.unbracketed;

import dev.extant.service.definitions.scripts.Session.Ideal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

final class Sage implements Dialect {
    private static final Pattern SIGNATURE = Pattern.compile("(?m)\\w\\.<[\\w, ]++> *=|^\\h*+(sage:|from sage)"
            + "|(?<!:)= *((PolynomialRing|(Free|Exterior|Steenrod)Algebra)\\(|(QQ|GF\\(\\d+\\))\\[['\"])");

    @Override
    public String program() {
        return "Sage";
    }

    @Override
    public Pattern signature() {
        return SIGNATURE;
    }

    @Override
    public List<String> statements(String text) {
        return Phrases.statements(text, "sage:|\\.{4}:", "#", ";\n");
    }

    @Override
    public void run(String statement, Session session) {
        if (match("from sage\\.all import\\*|" + NAME + "(\\.betti\\(\\d*\\))?", statement)
                .isPresent()) {
            return;
        }
        MatchResult assignment = require("(?:(" + NAME + ")(?:\\.<([\\w,]++)>)?=)?(.+)", statement);
        String name = String.valueOf(assignment.group(1));
        String value = assignment.group(3);
        Optional<MatchResult> resolved = match("(" + NAME + ")\\.(?:graded_)?free_resolution\\(\\)", value);
        if (assignment.group(2) != null) {
            session.assign(name, ring(list(assignment.group(2)), value, session));
        } else if (resolved.isPresent()) {
            session.resolve(session.get(resolved.get().group(1), Ideal.class), OptionalInt.empty());
        } else {
            session.assign(
                    name, Phrases.field(value).<Object>map(Session.Field::new).orElseGet(() -> call(value, session)));
        }
    }

    private static Ring ring(List<String> letters, String text, Session session) {
        Optional<MatchResult> brief = match("(.+)\\[]", text);
        MatchResult call = require(
                "(Polynomial|Exterior|Free)(?:Ring|Algebra)\\((.+)\\)",
                brief.map(field -> "PolynomialRing(" + field.group(1) + ")").orElse(text));
        List<String> arguments = list(call.group(2));
        arguments
                .subList(1, arguments.size())
                .forEach(option -> require(letters.size() + "|order=['\"]\\w+['\"]", option));
        String field = Phrases.field(arguments.get(0))
                .orElseGet(
                        () -> session.get(arguments.get(0), Session.Field.class).name());
        Ring.Kind kind = switch (call.group(1)) {
            case "Free" -> Ring.Kind.FREE;
            case "Exterior" -> Ring.Kind.EXTERIOR;
            default -> Ring.Kind.POLYNOMIAL;
        };
        return Ring.of(field, kind, letters, List.of());
    }

    /** An ideal or a quotient. */
    private static Object call(String text, Session session) {
        MatchResult call = require("(?:(" + NAME + ")\\.)?([Ii]deal|quotient|quotient_ring|quo)(\\(.+\\))", text);
        Ring ring = call.group(1) == null ? session.current() : session.get(call.group(1), Ring.class);
        // Forming a quotient does not move the variables into it.
        NotUnderstood.unless(call.group(1) != null || ring.relations().isEmpty());
        String generators = unbracketed(Phrases.bracketed(call.group(3)).orElseThrow(NotUnderstood::new));
        Ideal ideal = session.find(generators, Ideal.class).orElseGet(() -> new Ideal(ring, list(generators)));
        return call.group(2).startsWith("quo") ? Session.quotient(ring, ideal) : ideal;
    }
}
