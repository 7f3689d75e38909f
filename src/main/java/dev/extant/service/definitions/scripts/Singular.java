package dev.extant.service.definitions.scripts;

import static dev.extant.service.definitions.scripts.Phrases.NAME;
import static dev.extant.service.definitions.scripts.Phrases.argument;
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

final class Singular implements Dialect {
    private static final Pattern SIGNATURE = Pattern.compile("(?m)^[>\\h]*+((q?ring|ideal) +\\w+ *=|LIB ?\")");

    /** Singular reads {@code 2x^2} and {@code xy^2} as powers of whole monomials, which a job would not. */
    private static final Pattern POWER_OF_MONOMIAL = Pattern.compile("(\\w[A-Za-z]|[A-Za-z]\\d+)(\\^|\\*\\*)");

    @Override
    public String program() {
        return "Singular";
    }

    @Override
    public Pattern signature() {
        return SIGNATURE;
    }

    @Override
    public List<String> statements(String text) {
        return Phrases.statements(text, "[>.] ", "//", ";");
    }

    @Override
    public void run(String statement, Session session) {
        if (match(
                        "LIB\"[\\w.]+\"|option\\(\\w+\\)|(print\\()?betti\\(" + NAME + "\\)(,\"betti\"\\))?|" + NAME,
                        statement)
                .isPresent()) {
            return;
        }
        MatchResult declaration = require("(ring|qring|ideal|resolution|list|def) (" + NAME + ")=(.+)", statement);
        String name = declaration.group(2);
        String value = declaration.group(3);
        switch (declaration.group(1)) {
            case "ring" -> session.assign(name, ring(value, session));
            case "qring" -> session.assign(name, Session.quotient(session.current(), ideal(value, session)));
            case "ideal" -> session.assign(name, ideal(value, session));
            default -> resolve(list(argument("[mnsl]?res", value).orElseThrow(NotUnderstood::new)), session);
        }
    }

    private static void resolve(List<String> arguments, Session session) {
        NotUnderstood.unless(arguments.size() == 2);
        int length = Phrases.number(arguments.get(1));
        session.resolve(ideal(arguments.get(0), session), length == 0 ? OptionalInt.empty() : OptionalInt.of(length));
    }

    private static Ring ring(String text, Session session) {
        Optional<MatchResult> free = match("freeAlgebra\\((" + NAME + "),\\d+\\)", text);
        if (free.isPresent()) {
            Ring base = session.get(free.get().group(1), Ring.class);
            NotUnderstood.unless(base.relations().isEmpty());
            return Ring.of(base.field(), Ring.Kind.FREE, base.letters(), base.degrees());
        }
        List<String> parts = list(text);
        NotUnderstood.unless(parts.size() == 3);
        String field = require("QQ|\\d+", unbracketed(parts.get(0))).group();
        String weights =
                require("[dDlr]p|[wW]p\\((.+)\\)", unbracketed(parts.get(2))).group(1);
        return Ring.of(
                field.equals("0") || field.equals("QQ") ? "Q" : "F" + field,
                Ring.Kind.POLYNOMIAL,
                list(unbracketed(parts.get(1))).stream()
                        .flatMap(item -> letters(item).stream())
                        .toList(),
                weights == null ? List.of() : Phrases.numbers(weights));
    }

    /** One name, {@code x(1)} or {@code x(1..4)}. */
    private static List<String> letters(String item) {
        return match("(" + NAME + ")\\((\\d+)\\.\\.(\\d+)\\)", item)
                .map(ends -> Phrases.range(
                        Phrases.number(ends.group(2)),
                        Phrases.number(ends.group(3)),
                        i -> ends.group(1) + "(" + i + ")"))
                .orElseGet(() -> List.of(require(NAME + "(\\(\\d+\\))?", item).group()));
    }

    private static Ideal ideal(String text, Session session) {
        String generators = argument("std|twostd|groebner|ideal", text).orElse(text);
        Ring ring = session.current();
        return generators.equals("maxideal(1)")
                ? Ideal.maximal(ring)
                : session.find(generators, Ideal.class)
                        .orElseGet(() -> new Ideal(
                                ring,
                                list(generators).stream()
                                        .map(polynomial -> polynomial(polynomial, ring))
                                        .toList()));
    }

    /** Where all names are single letters, {@code x2y} is x²y. */
    private static String polynomial(String text, Ring ring) {
        if (ring.letters().stream().anyMatch(letter -> letter.length() > 1)) {
            NotUnderstood.unless(
                    !Pattern.compile("\\b\\d+[A-Za-z]").matcher(text).find());
            return text;
        }
        NotUnderstood.unless(!POWER_OF_MONOMIAL.matcher(text).find());
        return text.replaceAll("(?<=[A-Za-z])(?=\\d)", "^").replaceAll("(?<=\\w)(?=[A-Za-z])", "*");
    }
}
