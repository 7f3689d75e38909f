package dev.extant.service.definitions.scripts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The syntax that the three languages share: statements, lists, calls and ranges. */
final class Phrases {
    static final String NAME = "[A-Za-z][\\w']*+";
    static final String NUMBER = "\\d{1,9}";

    private static final int MOST_LETTERS = 200;
    private static final int DEEPEST = 20;

    private Phrases() {}

    /** Of a transcript, only what was typed at a prompt. */
    static List<String> statements(String text, String prompt, String comment, String ends) {
        List<String> prompted = Pattern.compile("(?m)^\\h*+(?:" + prompt + ")(.*)")
                .matcher(text)
                .results()
                .map(line -> line.group(1))
                .toList();
        String code = (prompted.isEmpty() ? text : String.join("\n", prompted)).replaceAll("(?:" + comment + ").*", "");
        return split(code, ends).stream()
                .map(statement -> statement
                        .replaceAll("[\\s\\h]+", " ")
                        .replaceAll(" ?([^\\w ]) ?", "$1")
                        .strip())
                .filter(statement -> !statement.isEmpty())
                .toList();
    }

    static List<String> list(String text) {
        return text.isEmpty() ? List.of() : split(text, ",");
    }

    /** Cuts at the separators that stand outside all brackets, which must balance. */
    private static List<String> split(String text, String separators) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            depth += nesting(text.charAt(i));
            NotUnderstood.unless(depth >= 0 && depth <= DEEPEST);
            if (depth == 0 && separators.indexOf(text.charAt(i)) >= 0) {
                parts.add(text.substring(start, i));
                start = i + 1;
            }
        }
        NotUnderstood.unless(depth == 0);
        parts.add(text.substring(start));
        return parts;
    }

    private static int nesting(char c) {
        return "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
    }

    /** What stands in one pair of brackets, if that is the whole text. */
    static Optional<String> bracketed(String text) {
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            depth += nesting(text.charAt(i));
            if (depth <= 0) {
                return i > 0 && i == text.length() - 1 ? Optional.of(text.substring(1, i)) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    static String unbracketed(String text) {
        return bracketed(text).map(Phrases::unbracketed).orElse(text);
    }

    /** The argument in {@code f(x)} or {@code f x}, for a function that the pattern matches. */
    static Optional<String> argument(String functions, String text) {
        return match("(?:" + functions + ")\\b(.+)", text)
                .map(call -> call.group(1))
                .flatMap(rest -> rest.startsWith(" ") ? Optional.of(rest.substring(1)) : bracketed(rest));
    }

    static Optional<MatchResult> match(String pattern, String text) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        return matcher.matches() ? Optional.of(matcher) : Optional.empty();
    }

    static MatchResult require(String pattern, String text) {
        return match(pattern, text).orElseThrow(NotUnderstood::new);
    }

    static int number(String text) {
        return Integer.parseInt(require(NUMBER, text).group());
    }

    static List<Integer> numbers(String text) {
        return list(unbracketed(text)).stream().map(Phrases::number).toList();
    }

    static List<String> range(int first, int last, IntFunction<String> letter) {
        NotUnderstood.unless(first <= last && last - first < MOST_LETTERS);
        return IntStream.rangeClosed(first, last).mapToObj(letter).toList();
    }

    /** The field {@code QQ}, {@code ZZ/p} or {@code GF(p)}, as a job names it. */
    static Optional<String> field(String text) {
        return match("QQ|(?:ZZ/|GF ?|FiniteField)\\(?(\\d+)\\)?", unbracketed(text))
                .map(field -> field.group(1) == null ? "Q" : "F" + field.group(1));
    }
}
