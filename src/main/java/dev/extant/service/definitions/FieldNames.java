package dev.extant.service.definitions;

import dev.extant.math.linear.Field;
import dev.extant.math.syntax.Tex;
import dev.extant.service.platform.Fields;
import dev.extant.service.platform.Names;
import dev.extant.service.platform.Problem;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;

/** The ways to write a ground field. */
final class FieldNames {
    private static final String HINT = "The ground field is 'Q', or 'F2', 'F3', … for a prime below 2^31.";
    private static final Pattern RATIONALS =
            Pattern.compile("QQ?|0|(THE )?(RATIONALS?|RATIONAL ?(FIELD|NUMBERS))(\\(\\))?");
    private static final String NUMBER = " ?(\\d+|\\(\\d+\\)|\\{\\d+})";
    private static final Pattern FINITE = Pattern.compile(
            "((GF|FF?)_?|FINITE ?FIELD|GALOIS ?FIELD|INTEGERS|ZMOD)?" + NUMBER + "|ZZ? ?/" + NUMBER + " ?Z{0,2}");

    private FieldNames() {}

    static Field read(JsonNode value, String pointer) {
        if (value.isNumber()) {
            return named(String.valueOf(Fields.asInteger(value, pointer, 0, Integer.MAX_VALUE)), pointer);
        }
        if (!value.isString()) {
            throw Fields.mismatch(value, pointer, "a name such as 'F2' or 'Q'");
        }
        return named(value.stringValue(), pointer);
    }

    private static Field named(String typed, String pointer) {
        String name = plain(typed).toUpperCase(Locale.ROOT);
        if (RATIONALS.matcher(name).matches()) {
            return Field.RATIONALS;
        }
        if (!FINITE.matcher(name).matches()) {
            throw Problem.invalid(pointer, "Unknown field " + Names.quote(typed) + ". " + HINT);
        }
        return new Field(prime(name.replaceAll("\\D", ""), pointer, HINT));
    }

    /** Turns 𝔽₂ into F2, TeX into what it shows, and each run of spaces into one. */
    static String plain(String name) {
        return Normalizer.normalize(Tex.strip(name), Normalizer.Form.NFKC)
                .replaceAll("\\s+", " ")
                .strip();
    }

    static int prime(String digits, String pointer, String hint) {
        if (Double.parseDouble(digits) > Integer.MAX_VALUE) {
            throw Problem.invalid(pointer, "The characteristic " + Names.quote(digits) + " must be below 2^31.");
        }
        int p = Integer.parseInt(digits);
        if (!Field.isPrime(p)) {
            throw Problem.invalid(pointer, p + " is not a prime. " + hint);
        }
        return p;
    }
}
