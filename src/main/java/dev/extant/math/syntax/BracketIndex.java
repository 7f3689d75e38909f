package dev.extant.math.syntax;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A subscript in brackets, as computer algebra systems write it: {@code x(1)}, {@code x[1]}, {@code x_(1,2)} or
 * {@code x(1)(2)}.
 *
 * @param entries its numbers, with commas between them
 * @param end where its last bracket ends
 * @param alsoFactor whether the same brackets are an expression too: numbers in parentheses, or a commutator of two
 */
record BracketIndex(String entries, int end, boolean alsoFactor) {
    private static final String NUMBER = " ?-?\\d{1,9} ?";
    private static final String LIST = NUMBER + "(?:," + NUMBER + "){0,7}";
    private static final Pattern INDEX = Pattern.compile("(?:\\(" + LIST + "\\)|\\[" + LIST + "]){1,8}");
    private static final Pattern FACTORS = Pattern.compile("(?:\\([^,)]+\\)|\\[[^,\\]]+,[^,\\]]+])+");

    static Optional<BracketIndex> at(SourceText source, int start) {
        if (source.at(start) != '(' && source.at(start) != '[') {
            return Optional.empty();
        }
        Matcher index =
                INDEX.matcher(source.plain()).region(start, source.plain().length());
        if (!index.lookingAt()) {
            return Optional.empty();
        }
        String entries = index.group().replaceAll("[)\\]][(\\[]", ",").replaceAll("[^-\\d,]", "");
        return Optional.of(new BracketIndex(
                entries, index.end(), FACTORS.matcher(index.group()).matches()));
    }

    /** The plain form of a name with this subscript. */
    String after(String stem) {
        return new SourceText(stem + (stem.endsWith("_") ? "{" : "_{") + entries + "}")
                .plain()
                .strip();
    }
}
