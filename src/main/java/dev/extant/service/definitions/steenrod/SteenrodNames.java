package dev.extant.service.definitions.steenrod;

import dev.extant.math.steenrod.Profile;
import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.math.syntax.Tex;
import dev.extant.service.definitions.CanonicalForm;
import dev.extant.service.definitions.Definitions;
import dev.extant.service.definitions.FieldNames;
import dev.extant.service.definitions.catalogue.ModuleExpression.Subalgebra;
import dev.extant.service.definitions.spec.AlgebraSpec;
import dev.extant.service.json.Origin;
import dev.extant.service.problem.Names;
import dev.extant.service.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Steenrod algebras by name and by profile, and the one way in which each is written canonically. */
public final class SteenrodNames {
    private static final Pattern NAME = Pattern.compile(
            "(?<family>[AE])(?:_?(?<p>\\d+|\\{\\d+}))? ?(?:\\( ?(?<n>\\d+) ?\\))?", Pattern.CASE_INSENSITIVE);

    /** The last bit of {@code q_part} also stands for all later Q_k. */
    private static final int Q_BITS = 32;

    private static final long ALL_Q = (1L << Q_BITS) - 1;

    private SteenrodNames() {}

    /** The algebra of this name, at the given prime unless the name has its own. */
    public static SteenrodAlgebra named(String name, int prime) {
        Matcher matcher = NAME.matcher(FieldNames.plain(name));
        boolean known = matcher.matches();
        boolean exterior = known && matcher.group("family").equalsIgnoreCase("E");
        if (!known || (exterior && matcher.group("n") == null)) {
            throw Problem.invalid(
                    Definitions.ALGEBRA,
                    "Unknown algebra " + Names.quote(name) + ". The names are A, A(n) and E(n) at the prime 2, and"
                            + " A_p, A_p(n) and E_p(n) at any prime p, as in 'A_3(1)'. Give any other algebra by"
                            + " 'field', 'generators' and 'relations'.");
        }
        String digits = matcher.group("p") == null
                ? String.valueOf(prime)
                : matcher.group("p").replaceAll("\\D", "");
        if (matcher.group("n") == null && Tex.strip(name).strip().matches("[Aa]\\d+")) {
            throw Problem.invalid(
                    Definitions.ALGEBRA,
                    Names.quote(name) + " is ambiguous: it may be " + Names.quote("A_" + digits)
                            + ", the Steenrod algebra at that prime, or the subalgebra "
                            + Names.quote("A(" + digits + ")") + ".");
        }
        int p = prime(digits, Definitions.ALGEBRA);
        if (matcher.group("n") == null) {
            return SteenrodAlgebra.whole(p);
        }
        if (Double.parseDouble(matcher.group("n")) >= Subalgebra.BOUND) {
            throw Problem.invalid(
                    Definitions.ALGEBRA, "In " + Names.quote(name) + ", n must be below " + Subalgebra.BOUND + ".");
        }
        int n = Integer.parseInt(matcher.group("n"));
        return exterior ? SteenrodAlgebra.e(p, n) : SteenrodAlgebra.a(p, n);
    }

    private static int prime(String digits, String pointer) {
        return FieldNames.prime(
                digits, pointer, "The Steenrod algebra at a prime p is A_p; its finite subalgebras are A(n).");
    }

    /**
     * The algebra of a name or a profile.
     *
     * @param warn hears of each default in a profile that may not be what was meant
     */
    public static SteenrodAlgebra read(AlgebraSpec.Steenrod spec, Consumer<String> warn) {
        if (!(spec instanceof AlgebraSpec.SubHopf given)) {
            return named(((AlgebraSpec.Named) spec).name(), 2);
        }
        int p = prime(String.valueOf(given.p()), given.origin().field("p").pointer());
        AlgebraSpec.ProfileSpec profile = given.profile();
        if (profile == null) {
            return SteenrodAlgebra.whole(p);
        }
        long mask = Objects.requireNonNullElse(profile.q_part(), ALL_Q);
        if (mask < 0 || mask > ALL_Q) {
            throw profile.origin().field("q_part").mismatch("an integer from 0 to " + ALL_Q);
        }
        List<Integer> heights = heights(profile);
        List<Boolean> exterior =
                IntStream.range(0, Q_BITS).mapToObj(k -> (mask >> k & 1) == 1).toList();
        warnOfDefaults(profile, p, warn);
        return profile.origin().read(() -> SteenrodAlgebra.of(new Profile(p, heights, exterior)));
    }

    private static List<Integer> heights(AlgebraSpec.ProfileSpec profile) {
        List<Integer> heights = new ArrayList<>(Objects.requireNonNullElse(profile.p_part(), List.of()));
        Origin at = profile.origin().field("p_part");
        if (heights.size() > Subalgebra.BOUND) {
            throw at.refusal("'p_part' may have at most " + Subalgebra.BOUND + " entries.");
        }
        for (int i = 0; i < heights.size(); i++) {
            if (heights.get(i) < 0 || heights.get(i) > Subalgebra.BOUND) {
                throw at.element(i).mismatch("at least 0 and at most " + Subalgebra.BOUND);
            }
        }
        heights.add(Boolean.TRUE.equals(profile.truncated()) ? 0 : Profile.UNBOUNDED);
        return heights;
    }

    private static void warnOfDefaults(AlgebraSpec.ProfileSpec profile, int p, Consumer<String> warn) {
        if (profile.p_part() != null && profile.truncated() == null) {
            warn.accept(
                    "The profile has no 'truncated', so the exponents after those in 'p_part' are unbounded and the algebra is infinite. For a finite one such as A(n), add \"truncated\": true.");
        }
        if (p != 2 && Boolean.TRUE.equals(profile.truncated()) && profile.q_part() == null) {
            warn.accept(
                    "The profile has no 'q_part', so it keeps every Q_k and the algebra is infinite. For Q_0 to Q_n alone, 'q_part' is 2^(n+1) − 1.");
        }
        if (p == 2 && profile.q_part() != null) {
            warn.accept("'q_part' means nothing at p = 2, where entry k + 1 of 'p_part' decides about Q_k.");
        }
    }

    /** The algebra's name if it has one, with A(0) for E(0); else its shortest profile. */
    public static JsonNode canonical(SteenrodAlgebra algebra) {
        Profile profile = algebra.profile();
        int p = profile.p();
        String prime = p == 2 ? "" : "_" + p;
        if (profile.isWhole()) {
            return CanonicalForm.JSON.stringNode("A" + prime);
        }
        for (int n = 0; n < Subalgebra.BOUND; n++) {
            boolean isA = algebra.equals(SteenrodAlgebra.a(p, n));
            if (isA || algebra.equals(SteenrodAlgebra.e(p, n))) {
                return CanonicalForm.JSON.stringNode((isA ? "A" : "E") + prime + "(" + n + ")");
            }
        }
        return CanonicalForm.JSON.objectNode().put("p", p).set("profile", profile(profile));
    }

    /** The shortest way to write a profile. */
    public static ObjectNode profile(Profile profile) {
        List<Integer> heights = profile.heights();
        ObjectNode fields = CanonicalForm.JSON.objectNode();
        ArrayNode finite = fields.putArray("p_part");
        heights.subList(0, heights.size() - 1).forEach(finite::add);
        if (profile.p() != 2) {
            fields.put(
                    "q_part",
                    IntStream.range(0, Q_BITS)
                            .filter(profile::hasQ)
                            .mapToLong(k -> 1L << k)
                            .sum());
        }
        fields.put("truncated", heights.get(heights.size() - 1) == 0);
        return fields;
    }
}
