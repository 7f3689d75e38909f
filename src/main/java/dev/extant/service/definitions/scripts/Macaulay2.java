package dev.extant.service.definitions.scripts;

import static dev.extant.service.definitions.scripts.Phrases.NAME;
import static dev.extant.service.definitions.scripts.Phrases.argument;
import static dev.extant.service.definitions.scripts.Phrases.list;
import static dev.extant.service.definitions.scripts.Phrases.match;
import static dev.extant.service.definitions.scripts.Phrases.require;
import static dev.extant.service.definitions.scripts.Phrases.unbracketed;

import dev.extant.service.definitions.scripts.Session.Cyclic;
import dev.extant.service.definitions.scripts.Session.Ideal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

final class Macaulay2 implements Dialect {
    private static final Pattern SIGNATURE = Pattern.compile(
            "(?m)\\b(QQ|ZZ|ZZ ?/ ?\\d+|GF ?\\(?\\d+|kk)\\)? ?(\\[|<\\|)|^i\\d+ : |needsPackage|^\\w+ ?= ?ideal\\b");

    @Override
    public String program() {
        return "Macaulay2";
    }

    @Override
    public Pattern signature() {
        return SIGNATURE;
    }

    @Override
    public List<String> statements(String text) {
        return Phrases.statements(text, "i\\d+ :", "--", ";\n");
    }

    @Override
    public void run(String statement, Session session) {
        if (match("(needs|load)Package\\(?\"\\w+\"\\)?|(betti[ (])?" + NAME + "\\)?", statement)
                .isPresent()) {
            return;
        }
        MatchResult assignment = require("(?:(" + NAME + "):?=)?(.+)", statement);
        String value = assignment.group(2);
        Optional<String> resolved = argument(
                "res|resolution|freeResolution", argument("betti", value).orElse(value));
        if (resolved.isPresent()) {
            resolve(list(resolved.get()), session);
        } else {
            session.assign(String.valueOf(assignment.group(1)), value(value, session));
        }
    }

    private static void resolve(List<String> arguments, Session session) {
        NotUnderstood.unless(arguments.size() == 1 || arguments.size() == 2);
        String what = unbracketed(arguments.get(0));
        session.resolve(
                module(what, session).map(Cyclic::annihilator).orElseGet(() -> ideal(what, session)),
                arguments.size() == 1
                        ? OptionalInt.empty()
                        : OptionalInt.of(Phrases.number(
                                require("LengthLimit=>(.+)", arguments.get(1)).group(1))));
    }

    private static Object value(String text, Session session) {
        return Phrases.field(text)
                .<Object>map(Session.Field::new)
                .or(() -> module(text, session))
                .or(() -> ring(text, session))
                .orElseGet(() -> ideal(text, session));
    }

    private static Optional<Cyclic> module(String text, Session session) {
        return session.find(text, Cyclic.class)
                .or(() -> argument("coker|cokernel", text)
                        .map(matrix -> argument("vars", matrix)
                                .map(ring -> Ideal.maximal(session.get(ring, Ring.class)))
                                .orElseGet(
                                        () -> ideal(argument("gens", matrix).orElseThrow(NotUnderstood::new), session)))
                        .or(() -> argument("comodule", text).map(ideal -> ideal(ideal, session)))
                        .or(() -> match("(" + NAME + ")\\^1/(.+)", text).map(quotient -> {
                            Ideal ideal = ideal(quotient.group(2), session);
                            NotUnderstood.unless(ideal.ring().equals(session.get(quotient.group(1), Ring.class)));
                            return ideal;
                        }))
                        .map(Cyclic::new));
    }

    private static Ideal ideal(String text, Session session) {
        return session.find(text, Ideal.class).orElseGet(() -> {
            String generators = argument("ideal|monomialIdeal", text)
                    .or(() -> Phrases.bracketed(text))
                    .orElseThrow(NotUnderstood::new);
            return argument("vars", generators)
                    .map(ring -> Ideal.maximal(session.get(ring, Ring.class)))
                    .orElseGet(() -> new Ideal(session.current(), list(unbracketed(generators))));
        });
    }

    private static Optional<Ring> ring(String text, Session session) {
        Optional<MatchResult> fresh = match("([^\\[<]++)(?:\\[([^\\]]*+)]|<\\|([^|]*+)\\|>)(?:/(.+))?", text);
        if (fresh.isEmpty()) {
            return match("(" + NAME + ")/(.+)", text)
                    .map(quotient -> Session.quotient(
                            session.get(quotient.group(1), Ring.class), ideal(quotient.group(2), session)));
        }
        MatchResult parts = fresh.get();
        String field = Phrases.field(parts.group(1))
                .orElseGet(
                        () -> session.get(parts.group(1), Session.Field.class).name());
        Ring ring = parts.group(2) == null
                ? ring(field, Ring.Kind.FREE, parts.group(3))
                : ring(field, Ring.Kind.POLYNOMIAL, parts.group(2));
        session.assign("", ring);
        return Optional.of(parts.group(4) == null ? ring : Session.quotient(ring, ideal(parts.group(4), session)));
    }

    private static Ring ring(String field, Ring.Kind plain, String variables) {
        Ring.Kind kind = plain;
        List<String> letters = new ArrayList<>();
        List<Integer> degrees = List.of();
        for (String item : list(variables)) {
            if (item.equals("SkewCommutative=>true")) {
                kind = Ring.Kind.EXTERIOR;
            } else if (item.startsWith("Degrees=>")) {
                degrees = Phrases.numbers(item.substring(item.indexOf('>') + 1));
            } else if (!item.startsWith("MonomialOrder=>")) {
                letters.addAll(letters(item));
            }
        }
        return Ring.of(field, kind, letters, degrees);
    }

    /** One name, {@code a..d} or {@code x_1..x_4}. */
    private static List<String> letters(String item) {
        return match("([a-z])\\.\\.([a-z])", item)
                .map(ends ->
                        Phrases.range(ends.group(1).charAt(0), ends.group(2).charAt(0), Character::toString))
                .or(() -> match("([A-Za-z]+_?)(\\d+)\\.\\.\\1(\\d+)", item)
                        .map(ends -> Phrases.range(
                                Phrases.number(ends.group(2)), Phrases.number(ends.group(3)), i -> ends.group(1) + i)))
                .orElseGet(() -> List.of(require(NAME, item).group()));
    }
}
