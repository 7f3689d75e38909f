package dev.extant.service.definitions;

import dev.extant.math.algebra.ExpressionLimits;
import dev.extant.math.algebra.SourceText;
import dev.extant.service.platform.Names;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the catalogue's expressions.
 *
 * <pre>
 * sum     = smash {"+" smash}
 * smash   = shifted {"^" shifted}
 * shifted = atom {"[" integer "]"}
 * atom    = name | space "(" integer "," (integer | "inf") ")" | "A//" subalgebra | "D(" sum ")" | "(" sum ")"
 * </pre>
 */
final class ModuleExpressionParser {
    static final List<String> NAMES = List.of("S", "C2", "Ceta", "Cnu", "Csigma", "Joker", "Cp", "Calpha");
    static final List<String> SPACES = List.of("RP", "CP", "HP", "ClearedRP");

    private static final Map<String, String> SYNONYMS =
            Map.of("S0", "S", "Cη", "Ceta", "Cν", "Cnu", "Cσ", "Csigma", "Cα", "Calpha");
    private static final Pattern QUOTIENT = Pattern.compile("A(\\d{0,9}) *// *([AE])(\\d{0,9}) *\\( *(\\d{1,9}) *\\)");
    private static final Pattern INFINITY = Pattern.compile("(?i)\\+? *(?:infinity|infty|inf|∞|oo)");
    private static final Pattern INTEGER = Pattern.compile("([-+]?) *(\\d+)");
    private static final int LAST_SUBALGEBRA = 27;

    private final SourceText source;
    private final ExpressionLimits limits;
    private final int p;
    private int at;
    private int parts;

    private ModuleExpressionParser(SourceText source, int p, ExpressionLimits limits) {
        this.source = source;
        this.p = p;
        this.limits = limits;
    }

    static ModuleExpression parse(String text, int p, ExpressionLimits limits) {
        ModuleExpressionParser parser = new ModuleExpressionParser(new SourceText(text), p, limits);
        ModuleExpression expression = parser.sum();
        if (parser.peek() >= 0) {
            throw parser.source.refusal(parser.at, "expected '+', '^', '[' or the end");
        }
        return expression;
    }

    private ModuleExpression sum() {
        ModuleExpression sum = smash();
        while (accept("+⊕∨")) {
            sum = new ModuleExpression.Sum(sum, smash());
        }
        return sum;
    }

    private ModuleExpression smash() {
        ModuleExpression product = shifted();
        while (accept("^⊗∧")) {
            product = new ModuleExpression.Smash(product, shifted());
        }
        return product;
    }

    private ModuleExpression shifted() {
        ModuleExpression module = atom();
        int shift = 0;
        if (module instanceof ModuleExpression.Shifted inner) {
            module = inner.module();
            shift = inner.n();
        }
        while (accept("[")) {
            shift = admit((double) shift + integer());
            expect("]");
        }
        return shift == 0 ? module : new ModuleExpression.Shifted(module, shift);
    }

    private ModuleExpression atom() {
        if (++parts > limits.nesting()) {
            throw source.refusal(
                    at,
                    "there are too many names and brackets; the limit is " + limits.nesting()
                            + " (extant.limits.nesting)");
        }
        if (accept("(")) {
            return closed(sum());
        }
        int start = at;
        Optional<MatchResult> quotient = match(QUOTIENT);
        if (quotient.isPresent()) {
            return quotient(quotient.get(), start);
        }
        while (source.continuesName(at)) {
            at += Character.charCount(source.at(at));
        }
        String name = known(source.plain().substring(start, at), start);
        if (NAMES.contains(name)) {
            return new ModuleExpression.Named(p == 2 && name.equals("Cp") ? "C2" : name);
        }
        expect("(");
        return closed(name.equals("D") ? new ModuleExpression.DualOf(sum()) : space(name, start));
    }

    private String known(String typed, int start) {
        if (typed.isEmpty()) {
            throw source.refusal(start, "the name of a module is missing");
        }
        String name = typed.equals("C" + p) ? "Cp" : SYNONYMS.getOrDefault(typed, typed);
        List<String> all =
                Stream.of(NAMES, SPACES, List.of("D")).flatMap(List::stream).toList();
        if (!all.contains(name)) {
            String meant = Names.nearest(name, all)
                    .map(near -> "did you mean " + Names.quote(near) + "? ")
                    .orElse("");
            throw source.refusal(
                    start,
                    "unknown module " + Names.quote(typed) + "; " + meant
                            + "GET /api/v1/catalogue lists the names, such as C2, RP(1,inf) and A//A(1)");
        }
        return name;
    }

    private ModuleExpression quotient(MatchResult found, int start) {
        if (Stream.of(found.group(1), found.group(3))
                .anyMatch(prime -> !prime.isEmpty() && Integer.parseInt(prime) != p)) {
            throw source.refusal(start, "the quotient is not at the algebra's prime, " + p);
        }
        int n = Integer.parseInt(found.group(4));
        if (n > LAST_SUBALGEBRA) {
            throw source.refusal(start, "n must be at most " + LAST_SUBALGEBRA);
        }
        return new ModuleExpression.Quotient(found.group(2).equals("E"), n);
    }

    private ModuleExpression space(String family, int start) {
        int first = integer();
        expect(",");
        OptionalInt last = match(INFINITY).isPresent() ? OptionalInt.empty() : OptionalInt.of(integer());
        if (last.orElse(first) < first) {
            throw source.refusal(start, "the last cell, " + last.getAsInt() + ", lies below the first, " + first);
        }
        return new ModuleExpression.Space(family, first, last);
    }

    private int integer() {
        MatchResult number = match(INTEGER).orElseThrow(() -> source.refusal(at, "expected a whole number"));
        return admit(Double.parseDouble(number.group(1) + number.group(2)));
    }

    private int admit(double value) {
        int limit = Math.min(limits.degree(), Catalogue.LARGEST_DEGREE);
        if (Math.abs(value) > limit) {
            throw source.refusal(at - 1, "the number is too large; the limit is " + limit + " (extant.limits.degree)");
        }
        return (int) value;
    }

    private Optional<MatchResult> match(Pattern pattern) {
        at = source.skipSpaces(at);
        Matcher matcher =
                pattern.matcher(source.plain()).region(at, source.plain().length());
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        at = matcher.end();
        return Optional.of(matcher);
    }

    private ModuleExpression closed(ModuleExpression inner) {
        expect(")");
        return inner;
    }

    private void expect(String sign) {
        if (!accept(sign)) {
            throw source.refusal(at, "expected '" + sign + "'");
        }
    }

    private boolean accept(String signs) {
        boolean found = peek() >= 0 && signs.indexOf(peek()) >= 0;
        at += found ? 1 : 0;
        return found;
    }

    private int peek() {
        at = source.skipSpaces(at);
        return source.at(at);
    }
}
