package dev.extant.math.syntax;

import dev.extant.math.algebra.InvalidInputException;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An expression as it was typed, and the same in plain characters: one minus, one product sign, one space, {@code ^2}
 * for {@code ²} and {@code **2}, {@code x1} for {@code x_1}, {@code x_{1}} and {@code x₁}. Indices count in the plain
 * text; refusals quote and point into what was typed.
 */
public final class SourceText {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    private static final Pattern BRACED_SUBSCRIPT = Pattern.compile("_\\{[\\p{L}0-9, −-]{1,64}}");

    /** Stands for the minus in {@code x_{-1}}, where it is part of a name. */
    public static final char NAME_MINUS = '‾';

    private static final int EXCERPT = 80;
    private static final int MAX_ACCENTS = 8;

    private final String typed;

    /** What was typed, or the same without its TeX. */
    private final String formula;

    private final String plain;
    private final BitSet subscripts = new BitSet();
    private int[] origins;

    public SourceText(String typed) {
        this(typed, typed, IntUnaryOperator.identity());
    }

    private SourceText(String typed, String formula, IntUnaryOperator origin) {
        this.typed = typed;
        this.formula = formula;
        this.origins = new int[formula.length() + 1];
        StringBuilder out = new StringBuilder(formula.length());
        int at = 0;
        while (at < formula.length()) {
            int written = out.length();
            int next = simplify(at, out);
            if (out.length() >= origins.length) {
                origins = Arrays.copyOf(origins, 2 * out.length());
            }
            Arrays.fill(origins, written, out.length(), origin.applyAsInt(at));
            at = next;
        }
        origins[out.length()] = origin.applyAsInt(formula.length());
        this.plain = out.toString();
    }

    /**
     * Parses the text as it stands, or failing that as TeX, so that TeX never takes a name from a user: with the letters
     * i, m, e, s and t, {@code \times} is their product. Of several refusals, the one that got furthest is thrown.
     */
    public static <T> T parse(String typed, Function<SourceText, T> parser) {
        try {
            return parser.apply(new SourceText(typed));
        } catch (InvalidInputException refusal) {
            if (!Tex.mayBe(typed)) {
                throw refusal;
            }
            InvalidInputException furthest = refusal;
            for (boolean greek : new boolean[] {false, true}) {
                Tex tex = new Tex(typed, greek);
                try {
                    return parser.apply(new SourceText(typed, tex.text(), tex::origin));
                } catch (InvalidInputException other) {
                    furthest = reach(other) > reach(furthest) ? other : furthest;
                }
            }
            throw furthest;
        }
    }

    private static int reach(InvalidInputException refusal) {
        return Objects.requireNonNullElse(refusal.position(), 0);
    }

    /** Appends the plain form of what starts here, and returns where that ends. */
    private int simplify(int at, StringBuilder out) {
        char c = formula.charAt(at);
        if (c == '_' || isSubscriptDigit(c)) {
            return subscript(at, out);
        }
        if (SUPERSCRIPTS.indexOf(c) >= 0) {
            int end = at;
            out.append('^');
            while (SUPERSCRIPTS.indexOf(formulaAt(end)) >= 0) {
                out.append("0123456789-".charAt(SUPERSCRIPTS.indexOf(formulaAt(end++))));
            }
            out.append(' ');
            return end;
        }
        if (c == '*' && formulaAt(at + 1) == '*') {
            out.append('^');
            return at + 2;
        }
        if (c == '\\' && formula.startsWith("cdot", at + 1) && !Character.isLetter(formulaAt(at + 5))) {
            out.append('*');
            return at + 5;
        }
        if (Character.isLetter(c) && isAccent(formulaAt(at + 1))) {
            int end = at + 1;
            while (end <= at + MAX_ACCENTS && isAccent(formulaAt(end))) {
                end++;
            }
            out.append(Normalizer.normalize(formula.substring(at, end), Normalizer.Form.NFC));
            return end;
        }
        out.append(c == '\\' && Character.isLetter(formulaAt(at + 1)) ? ' ' : plainCharacter(c));
        return at + 1;
    }

    static char plainCharacter(char c) {
        return switch (c) {
            case '−', '–', '—', '‐', '‑' -> '-';
            case '·', '⋅', '×', '∗', '∙', '•' -> '*';
            case '′', '’' -> '\'';
            default ->
                Character.isWhitespace(c) || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT
                        ? ' '
                        : c;
        };
    }

    private int subscript(int at, StringBuilder out) {
        if (formula.charAt(at) != '_') {
            StringBuilder digits = new StringBuilder();
            while (isSubscriptDigit(formulaAt(at + digits.length()))) {
                digits.append(formulaAt(at + digits.length()) - '₀');
            }
            return closedSubscript(digits.toString(), at + digits.length(), out);
        }
        Matcher braced = BRACED_SUBSCRIPT.matcher(formula).region(at, formula.length());
        if (braced.lookingAt()) {
            String content = formula.substring(at + 2, braced.end() - 1)
                    .replace(" ", "")
                    .replace(',', '_')
                    .replace('-', NAME_MINUS)
                    .replace('−', NAME_MINUS);
            return closedSubscript(content, braced.end(), out);
        }
        openSubscript(isDigit(formulaAt(at + 1)), out);
        return at + 1;
    }

    /** A subscript with a visible end also ends the name, so that {@code x_{1}2} is not {@code x12}. */
    private int closedSubscript(String content, int end, StringBuilder out) {
        openSubscript(!content.isEmpty() && isDigit(content.charAt(0)), out);
        out.append(content);
        if (plainCharacter(formulaAt(end)) != '\'' && formulaAt(end) != '_') {
            out.append(' ');
        }
        return end;
    }

    private void openSubscript(boolean numeric, StringBuilder out) {
        if (numeric && !out.isEmpty() && Character.isLetter(out.codePointBefore(out.length()))) {
            subscripts.set(out.length());
        } else {
            out.append('_');
        }
    }

    private char formulaAt(int at) {
        return at < formula.length() ? formula.charAt(at) : '\0';
    }

    private static boolean isSubscriptDigit(char c) {
        return c >= '₀' && c <= '₉';
    }

    private static boolean isAccent(int c) {
        return Character.getType(c) == Character.NON_SPACING_MARK;
    }

    public static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    public String plain() {
        return plain;
    }

    /** The character here, or −1 at the end. */
    public int at(int index) {
        return index < plain.length() ? plain.codePointAt(index) : -1;
    }

    /** Whether the digits that start here were typed as a subscript. */
    public boolean isSubscript(int index) {
        return subscripts.get(index);
    }

    /** Whether only spaces stand between a line break and this index. */
    boolean startsLine(int index) {
        for (int i = index - 1; i >= 0 && plain.charAt(i) == ' '; i--) {
            if (typed.startsWith("\n", origins[i]) || typed.startsWith("\r", origins[i])) {
                return true;
            }
        }
        return false;
    }

    /** The character typed here in quotation marks, or its code if it cannot be seen. */
    String quoteCharacter(int index) {
        int c = origins[index] < typed.length() ? typed.codePointAt(origins[index]) : at(index);
        return Character.isISOControl(c) ? "U+%04X".formatted(c) : quote(Character.toString(c));
    }

    public int skipSpaces(int index) {
        int end = index;
        while (at(end) == ' ') {
            end++;
        }
        return end;
    }

    public int skipDigits(int index) {
        int end = index;
        while (isDigit(at(end))) {
            end++;
        }
        return end;
    }

    public boolean continuesName(int index) {
        int c = at(index);
        return Character.isLetter(c) || isDigit(c) || c == '_' || c == '\'' || c == NAME_MINUS || isAccent(c);
    }

    int skipName(int index) {
        int end = index;
        while (continuesName(end)) {
            end += Character.charCount(at(end));
        }
        return end;
    }

    /** What was typed for this range, in quotation marks. */
    public String quote(int start, int end) {
        return quote(typed.substring(origins[start], origins[end]).strip());
    }

    /** Any text in quotation marks, cut short. */
    public static String quote(String text) {
        return excerpt(text, 0);
    }

    private static String excerpt(String text, int around) {
        int start = Math.max(0, Math.min(around - EXCERPT / 2, text.length() - EXCERPT));
        int end = Math.min(text.length(), start + EXCERPT);
        StringBuilder quoted = new StringBuilder(start > 0 ? "'…" : "'");
        text.substring(start, end)
                .codePoints()
                .map(c -> c == 0 || Character.getType(c) == Character.SURROGATE ? '�' : c)
                .forEach(quoted::appendCodePoint);
        return quoted.append(end < text.length() ? "…'" : "'").toString();
    }

    /** A refusal that points here, in code points of what was typed. The cause is a sentence without its full stop. */
    public InvalidInputException refusal(int index, String cause) {
        int origin = origins[index];
        String hint = Tex.lostItsBackslashes(typed) ? " In JSON, each backslash of TeX must be written twice." : "";
        return new InvalidInputException(
                "In " + excerpt(typed, origin) + ": " + cause + "." + hint, typed.codePointCount(0, origin));
    }
}
