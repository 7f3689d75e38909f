package dev.extant.service.definitions.scripts;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A text for another program.
 *
 * @param question what it asks, if all its statements are understood
 */
public record Script(String program, Optional<Question> question) {
    /** A longer text is recognised by its start, and is not translated. */
    private static final int LONGEST = 20_000;

    /** Macaulay2 comes last, since the others write some of its phrases too. */
    private static final List<Dialect> DIALECTS = List.of(new Singular(), new Sage(), new Macaulay2());

    /**
     * The resolution of a cyclic module.
     *
     * @param ideal what the ring is divided by to give the module; absent for the ground field
     * @param length the last filtration
     */
    public record Question(Ring ring, Optional<List<String>> ideal, OptionalInt length) {}

    public static Optional<Script> recognise(String text) {
        String start = text.substring(0, Math.min(text.length(), LONGEST)).replaceAll("\\R", "\n");
        if (start.replaceAll("(?m)^\\h*+(//|#).*", "").stripLeading().startsWith("{")) {
            return Optional.empty();
        }
        return DIALECTS.stream()
                .filter(dialect -> dialect.signature().matcher(start).find())
                .findFirst()
                .map(dialect -> new Script(
                        dialect.program(), text.length() > LONGEST ? Optional.empty() : translate(dialect, start)));
    }

    private static Optional<Question> translate(Dialect dialect, String text) {
        Session session = new Session();
        try {
            dialect.statements(text).forEach(statement -> dialect.run(statement, session));
            return Optional.of(session.question());
        } catch (NotUnderstood e) {
            return Optional.empty();
        }
    }
}
