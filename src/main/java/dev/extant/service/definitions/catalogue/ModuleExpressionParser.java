package dev.extant.service.definitions.catalogue;

import dev.extant.math.linear.Field;
import dev.extant.math.syntax.ExpressionLimits;
import dev.extant.math.syntax.SourceText;
import dev.extant.service.definitions.Definition;
import dev.extant.service.definitions.FieldNames;
import dev.extant.service.definitions.Scope;
import dev.extant.service.definitions.spec.ModuleSpec;
import dev.extant.service.problem.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads the catalogue's expressions.
 *
 * <pre>
 * sum     = smash {"+" smash}
 * smash   = shifted {"^" shifted}
 * shifted = atom {"[" integer "]"}
 * atom    = name | "S^" integer | space cells | algebra "//" subalgebra | "Σ" ["^" integer] shifted
 *         | "D(" sum ")" | "(" sum ")" | ("S" | "P") "(" vertex ")"
 * cells   = "(" integer "," last ")" | ["_" integer] ["^" last], in either order
 * last    = integer | "inf"
 * </pre>
 */
final class ModuleExpressionParser {
    private static final Pattern QUOTIENT = Pattern.compile(
            "(?:[A𝒜](\\d{0,9})|([AE𝒜])(\\d{0,9}) *\\( *(\\d{1,9}) *\\)) *// *([AE𝒜])(\\d{0,9}) *\\( *(\\d{1,9}) *\\)");
    /** The name of a space ends where its indices begin. */
    private static final Pattern SPACE = Pattern.compile(Stream.of(NamedModule.values())
            .filter(name -> name.shape instanceof NamedModule.Space)
            .map(name -> name.text)
            .collect(Collectors.joining("|", "(?:", "|[RCHℝℂℍ] ?[Pℙ])(?![\\p{L}'])")));

    private static final Pattern SUSPENSION = Pattern.compile("Σ|Sigma");

    /** A smash product has no number after its sign. */
    private static final Pattern UPPER_INDEX = Pattern.compile("(?i)\\^(?=[ {(]*+[-+]? *+(?:\\d|inf|∞|oo))");

    private static final Pattern INFINITY = Pattern.compile("(?i)\\+? *(?:infinity|infty|inf|∞|oo)");
    private static final Pattern INTEGER = Pattern.compile("([-+" + SourceText.NAME_MINUS + "]?) *(\\d+)");

    private final SourceText source;
    private final ExpressionLimits limits;
    private final Field field;
    private final Scope scope;
    private final Shared shared;
    private int at;

    /** What an expression has in common with those that its names stand for. */
    private static final class Shared {
        final Map<String, ModuleExpression.Own> owns = new HashMap<>();
        int parts;
    }

    private ModuleExpressionParser(
            SourceText source, Field field, ExpressionLimits limits, Scope scope, Shared shared) {
        this.source = source;
        this.field = field;
        this.limits = limits;
        this.scope = scope;
        this.shared = shared;
    }

    static ModuleExpression parse(String text, Field field, ExpressionLimits limits, Scope scope) {
        return SourceText.parse(
                text, source -> new ModuleExpressionParser(source, field, limits, scope, new Shared()).whole());
    }

    private ModuleExpression whole() {
        ModuleExpression expression = sum();
        if (peek() >= 0) {
            throw source.refusal(at, "expected '+', '^', '[' or the end");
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
        while (accept("[")) {
            module = shift(module, integer());
            expect("]");
        }
        return module;
    }

    private ModuleExpression shift(ModuleExpression module, int n) {
        if (module instanceof ModuleExpression.Shifted inner) {
            return shift(inner.module(), admit((double) inner.n() + n));
        }
        return n == 0 ? module : new ModuleExpression.Shifted(module, n);
    }

    private ModuleExpression atom() {
        if (++shared.parts > limits.nesting()) {
            throw source.refusal(
                    at,
                    "there are too many names and brackets; the limit is " + limits.nesting()
                            + " (extant.limits.nesting)");
        }
        if (accept("(")) {
            return closed(sum());
        }
        int start = at;
        Optional<Scope.Entry> own = scope.find(name());
        if (own.isPresent() && peek() != '(' && peek() != '/') {
            return expand(own.get());
        }
        at = start;
        if (match(SUSPENSION).isPresent()) {
            // The suspension spectrum has the same reduced cohomology.
            int n = accept("^") ? braced(this::last).orElse(0) : 1;
            return shift(shifted(), n);
        }
        return match(QUOTIENT)
                .map(found -> quotient(found, start))
                .or(() -> match(SPACE).map(found -> space(found.group(), start)))
                .orElseGet(this::named);
    }

    /** A name for an expression stands for that expression, so that it makes no difference to the canonical form. */
    private ModuleExpression expand(Scope.Entry entry) {
        Definition definition = entry.definition();
        if (entry.spec() instanceof ModuleSpec.Expression expression) {
            return inner(expression.text(), entry.before());
        }
        if (!definition.module().isObject()) {
            return definition.isGroundField()
                    ? ModuleExpression.Named.SPHERE
                    : inner(definition.module().stringValue(), new Scope());
        }
        return shared.owns.computeIfAbsent(
                definition.key(), key -> new ModuleExpression.Own("M" + (shared.owns.size() + 1), definition));
    }

    private ModuleExpression inner(String text, Scope names) {
        return SourceText.parse(text, inner -> new ModuleExpressionParser(inner, field, limits, names, shared).whole());
    }

    private String name() {
        int start = at;
        while (source.continuesName(at)) {
            at += Character.charCount(source.at(at));
        }
        return source.plain().substring(start, at);
    }

    private ModuleExpression named() {
        int start = at;
        String name = name();
        if (name.isEmpty()) {
            throw source.refusal(start, "the name of a module is missing");
        }
        if ((name.equals("S") || name.equals("P")) && accept("(")) {
            peek();
            return closed(new ModuleExpression.AtVertex(name.equals("P"), name()));
        }
        if (name.equals("D")) {
            expect("(");
            return closed(new ModuleExpression.DualOf(sum()));
        }
        if (FieldNames.plain(name).equals("S") && match(UPPER_INDEX).isPresent()) {
            return shift(ModuleExpression.Named.SPHERE, braced(this::integer));
        }
        return lookUp(name, start);
    }

    private ModuleExpression lookUp(String typed, int start) {
        int p = field.characteristic();
        String name = FieldNames.plain(typed).replaceFirst("^([CF])_", "$1");
        if (name.equals(field.name()) || (p == 0 && name.equals("QQ"))) {
            return ModuleExpression.Named.SPHERE;
        }
        NamedModule module = name.equals("Cp") || name.equals("C" + p)
                ? (p == 2 ? NamedModule.C2 : NamedModule.CP_MOORE)
                : NamedModule.of(name)
                        .filter(it -> !(it.shape instanceof NamedModule.Space))
                        .orElseThrow(() -> source.refusal(start, unknown(typed, name)));
        if (!(module.shape instanceof NamedModule.Alias alias)) {
            return new ModuleExpression.Named(module);
        }
        if (!module.existsAt(p)) {
            throw source.refusal(
                    start, Names.quote(typed) + " names " + alias.meaning().text() + " at p = 2 only");
        }
        return alias.meaning();
    }

    private String unknown(String typed, String name) {
        if (name.matches("F\\d+|QQ?")) {
            return "the ground field is " + field.name() + ", not " + Names.quote(typed);
        }
        List<String> all = Stream.of(
                        scope.names().stream(),
                        Stream.of(NamedModule.values()).map(module -> module.text),
                        Stream.of("D"))
                .flatMap(names -> names)
                .toList();
        return "unknown module " + Names.quote(typed) + "; "
                + Names.nearest(name, all)
                        .map(near -> "did you mean " + Names.quote(near) + "? ")
                        .orElse("") + "GET /api/v1/catalogue lists the names, such as C2, RP(1,inf) and A//A(1)";
    }

    private ModuleExpression quotient(MatchResult found, int start) {
        int p = field.characteristic();
        if (Stream.of(found.group(1), found.group(3), found.group(6))
                .anyMatch(prime -> prime != null && !prime.isEmpty() && Integer.parseInt(prime) != p)) {
            throw source.refusal(start, "the quotient is not at the algebra's prime, " + p);
        }
        return new ModuleExpression.Quotient(
                Optional.ofNullable(found.group(2)).map(family -> subalgebra(family, found.group(4), start)),
                subalgebra(found.group(5), found.group(7), start));
    }

    private ModuleExpression.Subalgebra subalgebra(String family, String n, int start) {
        if (Integer.parseInt(n) >= ModuleExpression.Subalgebra.BOUND) {
            throw source.refusal(start, "n must be below " + ModuleExpression.Subalgebra.BOUND);
        }
        return new ModuleExpression.Subalgebra(family.equals("E"), Integer.parseInt(n));
    }

    private ModuleExpression space(String typed, int start) {
        NamedModule family =
                NamedModule.of(FieldNames.plain(typed).replace(" ", "")).orElseThrow();
        ModuleExpression.Space space = accept("(") ? between(family) : indexed(family, start);
        if (space.last().orElse(space.first()) < space.first()) {
            throw source.refusal(
                    start, "the last cell, " + space.last().getAsInt() + ", lies below the first, " + space.first());
        }
        return space;
    }

    private ModuleExpression.Space between(NamedModule family) {
        int first = integer();
        expect(",");
        OptionalInt last = last();
        expect(")");
        return new ModuleExpression.Space(family, first, last);
    }

    /** RP_a^b, where a is 1 and b is infinite unless they are given. */
    private ModuleExpression.Space indexed(NamedModule family, int start) {
        OptionalInt first = lower();
        boolean upper = match(UPPER_INDEX).isPresent();
        if (!upper && first.isEmpty()) {
            throw source.refusal(
                    start, "%s needs its cells, as in %<s^4, %<s_2^4 or %<s(2,inf)".formatted(family.text));
        }
        OptionalInt last = upper ? braced(this::last) : OptionalInt.empty();
        return new ModuleExpression.Space(family, (first.isPresent() ? first : lower()).orElse(1), last);
    }

    private OptionalInt lower() {
        return source.isSubscript(at) || accept("_") ? OptionalInt.of(integer()) : OptionalInt.empty();
    }

    private <T> T braced(Supplier<T> index) {
        String closing = accept("{") ? "}" : accept("(") ? ")" : "";
        T value = index.get();
        if (!closing.isEmpty()) {
            expect(closing);
        }
        return value;
    }

    private OptionalInt last() {
        return match(INFINITY).isPresent() ? OptionalInt.empty() : OptionalInt.of(integer());
    }

    private int integer() {
        MatchResult number = match(INTEGER).orElseThrow(() -> source.refusal(at, "expected a whole number"));
        return admit(Double.parseDouble(number.group(1).replace(SourceText.NAME_MINUS, '-') + number.group(2)));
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
