package dev.extant.service.http;

import dev.extant.service.problem.Problem;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.springframework.http.HttpStatus;

/**
 * The one code block of a text in Markdown.
 *
 * @param code its lines, after as many empty ones as keep their numbers
 * @param hasProse whether any text stands outside it
 */
public record CodeFence(String code, boolean hasProse) {
    private static final Pattern FENCE = Pattern.compile("(?m)^\\h*+(?:`{3,}+|~{3,}+)[^`\\r\\n]*+$");

    /** Empty if the text has no fence. */
    public static Optional<CodeFence> in(String text) {
        List<MatchResult> fences = FENCE.matcher(text).results().limit(3).toList();
        if (fences.isEmpty()) {
            return Optional.empty();
        }
        if (fences.size() != 2) {
            throw new Problem(
                    HttpStatus.BAD_REQUEST,
                    fences.size() == 1
                            ? "The text is cut off: its Markdown fence is never closed."
                            : "The text holds several Markdown code blocks. Send one at a time.");
        }
        String before = text.substring(0, fences.get(0).start());
        return Optional.of(new CodeFence(
                before.replaceAll("[^\\r\\n]+", "")
                        + text.substring(fences.get(0).end(), fences.get(1).start()),
                !before.isBlank() || !text.substring(fences.get(1).end()).isBlank()));
    }
}
