package dev.extant.service.definitions;

import dev.extant.math.linear.Field;
import dev.extant.math.syntax.Tex;
import dev.extant.service.definitions.spec.AlgebraSpec;
import dev.extant.service.problem.Names;
import dev.extant.service.problem.Problem;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** The ways to write a ground field. */
public final class FieldNames {
    private static final String HINT = "The ground field is 'Q', or 'F2', 'F3', … for a prime below 2^31.";
    private static final Pattern RATIONALS =
            Pattern.compile("QQ?|0|(THE )?(RATIONALS?|RATIONAL ?(FIELD|NUMBERS))(\\(\\))?");
    private static final String NUMBER = " ?(\\d+|\\(\\d+\\)|\\{\\d+})";
    private static final Pattern FINITE = Pattern.compile(
            "((GF|FF?)_?|FINITE ?FIELD|GALOIS ?FIELD|INTEGERS|ZMOD)?" + NUMBER + "|ZZ? ?/" + NUMBER + " ?Z{0,2}");

    private FieldNames() {}

    public static Field read(AlgebraSpec.FieldSpec field) {
        if (field instanceof AlgebraSpec.FieldSpec.Characteristic number) {
            return named(String.valueOf(number.p()), number.origin().pointer());
        }
        AlgebraSpec.FieldSpec.Name name = (AlgebraSpec.FieldSpec.Name) field;
        return named(name.text(), name.origin().pointer());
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
    public static String plain(String name) {
        return Normalizer.normalize(Tex.strip(name), Normalizer.Form.NFKC)
                .replaceAll("\\s+", " ")
                .strip();
    }

    public static int prime(String digits, String pointer, String hint) {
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
