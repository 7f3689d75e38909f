package dev.extant.service.problem;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Quotes a user's text in a refusal, and guesses which name was meant. */
public final class Names {
    private static final int LONGEST_QUOTE = 80;
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Z}&&\\S]");

    private Names() {}

    /** The text in single quotes, cut short if it is long, and with its invisible characters spelt out. */
    public static String quote(String text) {
        return "'"
                + INVISIBLE
                        .matcher(abbreviate(text))
                        .replaceAll(found -> "<U+%04X>".formatted(found.group().codePointAt(0)))
                + "'";
    }

    public static String abbreviate(String text) {
        if (text.codePointCount(0, text.length()) <= LONGEST_QUOTE) {
            return text;
        }
        return text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "…";
    }

    /** The known name that is fewest edits away, ignoring case; empty if none is close. The first wins a tie. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        String typed = name.toLowerCase(Locale.ROOT);
        int allowed = Math.min(4, (typed.length() + 1) / 3);
        String best = null;
        for (String candidate : known) {
            int edits = new LevenshteinDistance(allowed).apply(typed, candidate.toLowerCase(Locale.ROOT));
            if (edits >= 0 && (best == null || edits < allowed)) {
                best = candidate;
                allowed = edits;
            }
        }
        return Optional.ofNullable(best);
    }

    /** A sentence to append to a refusal, with its leading space, or "" if no known name is close. */
    public static String suggestion(String name, Collection<String> known) {
        return nearest(name, known)
                .map(meant -> " Did you mean " + quote(meant) + "?")
                .orElse("");
    }

    /** The refusal of a value that is none of the choices. */
    public static String notAmong(String name, String value, List<String> choices) {
        return quote(name) + " cannot be " + quote(value) + "." + suggestion(value, choices) + " The choices are: "
                + String.join(", ", choices) + ".";
    }
}
