package dev.extant.math.syntax;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A formula in TeX, rewritten as it would be typed without TeX: fonts, sizes and spacing go, and a fraction becomes a
 * quotient. What is not understood stays as it is, so that the parser refuses it. Each character of the result knows
 * where it comes from.
 */
public final class Tex {
    /** Only a pair around the whole is dropped. Two formulas in one text must not become a product. */
    private static final Map<String, String> DELIMITERS = Map.of("$$", "$$", "$", "$", "\\(", "\\)", "\\[", "\\]");

    private static final Pattern FONT = Pattern.compile(
            "math(rm|it|sf|bf|tt|cal|scr|bb|frak)|text(rm|it|sf|bf)?|operatorname|boldsymbol|Bbb|rm|it|bf|cal");
    private static final Pattern SIZE = Pattern.compile("left|right|[bB]igg?[lr]?|(display|text)style");
    private static final Pattern PRIME = Pattern.compile("\\^(\\\\prime|\\{\\\\prime})");
    private static final Set<String> FRACTIONS = Set.of("frac", "tfrac", "dfrac");
    private static final Map<String, String> SIGNS = Map.ofEntries(
            Map.entry("cdot", "*"),
            Map.entry("times", "*"),
            Map.entry("ast", "*"),
            Map.entry("lbrack", "["),
            Map.entry("rbrack", "]"),
            Map.entry("oplus", "⊕"),
            Map.entry("vee", "∨"),
            Map.entry("otimes", "⊗"),
            Map.entry("wedge", "∧"),
            Map.entry("sslash", "//"),
            Map.entry("infty", "∞"));

    /** In the order of Unicode, which has a final sigma. */
    private static final List<String> GREEK = List.of(
            "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega"
                    .split(" ", -1));

    /** What is left of {@code \frac}, {@code \beta} and the like once JSON has read their start as an escape. */
    private static final Pattern EATEN_BY_JSON =
            Pattern.compile("\frac|\beta|\big|\tfrac|\times|\text|\theta|\tau|\right|\rho|\nu\\b");

    private static final int DEEPEST = 200;

    private final String typed;
    private final boolean greek;
    private final StringBuilder text = new StringBuilder();
    private final IntArrayList origins = new IntArrayList();
    private int at;
    private int end;
    private int depth;

    /** @param greek whether {@code \alpha} stands for the letter α, or for the name {@code alpha} */
    Tex(String typed, boolean greek) {
        this.typed = typed;
        this.greek = greek;
        dropDelimiters();
        while (at < end) {
            item();
        }
        origins.add(end);
    }

    /** A name, such as that of a field, without its TeX. */
    public static String strip(String name) {
        return mayBe(name) ? new Tex(name, true).text() : name;
    }

    static boolean mayBe(String text) {
        return text.chars().anyMatch(c -> "\\${~&".indexOf(c) >= 0);
    }

    static boolean lostItsBackslashes(String text) {
        return EATEN_BY_JSON.matcher(text).find();
    }

    String text() {
        return text.toString();
    }

    /** Where the character with this index, or the end, stands in what was typed. */
    int origin(int index) {
        return origins.getInt(index);
    }

    private void dropDelimiters() {
        end = typed.length();
        int first = end - typed.stripLeading().length();
        String opening = typed.startsWith("$", first) && !typed.startsWith("$$", first)
                ? "$"
                : typed.substring(first, Math.min(first + 2, end));
        String closing = DELIMITERS.get(opening);
        int last = beforePunctuation(first, end);
        if (closing != null
                && last - first >= 2 * closing.length()
                && typed.startsWith(closing, last - closing.length())) {
            at = first + opening.length();
            end = beforePunctuation(at, last - closing.length());
        }
    }

    /** A formula may end its sentence. */
    private int beforePunctuation(int from, int to) {
        int last = to;
        while (last > from
                && (Character.isWhitespace(typed.charAt(last - 1)) || ".,;".indexOf(typed.charAt(last - 1)) >= 0)
                && !typed.startsWith("\\", last - 2)) {
            last--;
        }
        return last;
    }

    /** Rewrites one character, one command with its arguments, or one group. */
    private void item() {
        char c = typed.charAt(at);
        if (depth < DEEPEST && (c == '\\' || c == '{')) {
            depth++;
            if (c == '\\') {
                command();
            } else {
                group();
            }
            depth--;
        } else if (c == '~' || (c == '&' && typed.startsWith("=", at + 1))) {
            write(" ", at++);
        } else if (c != '^' || !prime()) {
            write(String.valueOf(c), at++);
        }
    }

    private boolean prime() {
        Matcher prime = PRIME.matcher(typed).region(at, end);
        boolean found = prime.lookingAt();
        if (found) {
            write("'", at);
            at = prime.end();
        }
        return found;
    }

    /** The braces of an index stay. Others show nothing in print, and go unless they hold a sum. */
    private void group() {
        int open = text.length();
        int last = open;
        while (last > 0 && text.charAt(last - 1) == ' ') {
            last--;
        }
        boolean index = last > 0 && (text.charAt(last - 1) == '^' || text.charAt(last - 1) == '_');
        write("{", at);
        if (content()) {
            if (index || holdsSum(open)) {
                write("}", at - 1);
            } else {
                text.setCharAt(open, ' ');
            }
        }
    }

    /** Rewrites what stands in the braces that open here, and tells whether they close. */
    private boolean content() {
        at++;
        while (at < end && typed.charAt(at) != '}') {
            item();
        }
        boolean closed = at < end;
        at += closed ? 1 : 0;
        return closed;
    }

    private boolean holdsSum(int open) {
        int brackets = 0;
        for (int i = open + 1; i < text.length(); i++) {
            char c = text.charAt(i);
            brackets += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
            if (brackets == 0 && (c == '+' || SourceText.plainCharacter(c) == '-')) {
                return true;
            }
        }
        return false;
    }

    private void command() {
        int start = at++;
        while (at < end && typed.charAt(at) < 128 && Character.isLetter(typed.charAt(at))) {
            at++;
        }
        String name = typed.substring(start + 1, at);
        if (name.isEmpty()) {
            space(start);
        } else if (FRACTIONS.contains(name)) {
            write("((", start);
            argument();
            write(")/(", at);
            argument();
            write("))", at - 1);
        } else if (FONT.matcher(name).matches()) {
            argument();
        } else if (SIZE.matcher(name).matches()) {
            write(" ", start);
        } else {
            write(symbol(name), start);
        }
    }

    private void space(int backslash) {
        char c = at < end ? typed.charAt(at) : '\0';
        if (",:; !".indexOf(c) >= 0) {
            write(c == '!' ? "" : " ", backslash);
            at++;
        } else {
            write("\\", backslash);
        }
    }

    private String symbol(String name) {
        String base = name.equals("varsigma") ? name : name.replaceFirst("^var", "");
        int letter = base.isEmpty() ? -1 : GREEK.indexOf(Character.toLowerCase(base.charAt(0)) + base.substring(1));
        if (greek && letter >= 0) {
            return Character.toString((Character.isUpperCase(base.charAt(0)) ? 'Α' : 'α') + letter);
        }
        return SIGNS.getOrDefault(name, "\\" + name + (typed.startsWith("\\", at) ? " " : ""));
    }

    /** A group without its braces, or else one character or command, as in {@code \frac12}. */
    private void argument() {
        while (at < end && Character.isWhitespace(typed.charAt(at))) {
            at++;
        }
        int open = at;
        if (at < end && typed.charAt(at) != '{') {
            item();
        } else if (at < end && !content()) {
            write("{", open);
        }
    }

    private void write(String part, int origin) {
        text.append(part);
        for (int i = 0; i < part.length(); i++) {
            origins.add(Math.max(origin, origins.isEmpty() ? 0 : origins.getInt(origins.size() - 1)));
        }
    }
}
