package dev.extant.service.files;

import dev.extant.service.problem.Names;
import dev.extant.service.problem.Problem;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.http.HttpStatus;

/** The integers of a text, between any spaces, commas and comments. Its refusals name the line. */
final class IntegerStream {
    private static final String SPACE = "\\s\\p{Z}\\p{Cf}\\x1A,;";
    private static final Pattern GAP =
            Pattern.compile("[" + SPACE + "]++|(?:#|%|//)[^\\r\\n]*+|/\\*.*?\\*/", Pattern.DOTALL);
    private static final Pattern WORD = Pattern.compile("[^" + SPACE + "#%][^" + SPACE + "#%/]*+");
    private static final Pattern LINE_END = Pattern.compile("\\R");

    private final String text;
    private int at;
    private int last;

    IntegerStream(String text) {
        this.text = text;
    }

    /** The next character that is neither space nor comment, or −1. */
    int peek() {
        Matcher gap = GAP.matcher(text);
        while (gap.region(at, text.length()).lookingAt()) {
            at = gap.end();
        }
        return at < text.length() ? text.charAt(at) : -1;
    }

    /** @param what the number that is due, such as "the number of cells" */
    int next(Supplier<String> what) {
        Matcher word = WORD.matcher(text);
        if (peek() < 0 || !word.region(at, text.length()).lookingAt()) {
            throw refusal(last, "the file is cut off: it ends before " + what.get());
        }
        last = at;
        at = word.end();
        String number = word.group().replace('−', '-');
        if (!number.matches("[-+]?[0-9]{1,9}")) {
            throw refusal(
                    last,
                    "expected " + what.get() + ", but found " + Names.quote(word.group())
                            + ", which is not a whole number below 10^9");
        }
        return Integer.parseInt(number);
    }

    /** Where the number read last stands. */
    int place() {
        return last;
    }

    Problem refusal(int place, String cause) {
        long line = 1 + LINE_END.matcher(text).region(0, place).results().count();
        return new Problem(
                        HttpStatus.UNPROCESSABLE_CONTENT,
                        "Read in Bruner's format, at line " + line + ": " + cause + ".")
                .with("line", line);
    }
}
