package dev.extant.service.definitions;

import dev.extant.math.steenrod.Profile;
import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.math.syntax.Tex;
import dev.extant.service.platform.Fields;
import dev.extant.service.platform.Names;
import dev.extant.service.platform.Problem;
import java.util.ArrayList;
import java.util.List;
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

    /** Bounds n, the heights and their number. Operations past it have degrees that no int holds. */
    private static final int MAX_INDEX = 28;

    /** The last bit of {@code q_part} also stands for all later Q_k. */
    private static final int Q_BITS = 32;

    private static final long ALL_Q = (1L << Q_BITS) - 1;

    private SteenrodNames() {}

    static SteenrodAlgebra named(String name) {
        return named(name, 2);
    }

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
        if (Double.parseDouble(matcher.group("n")) >= MAX_INDEX) {
            throw Problem.invalid(
                    Definitions.ALGEBRA, "In " + Names.quote(name) + ", n must be below " + MAX_INDEX + ".");
        }
        int n = Integer.parseInt(matcher.group("n"));
        return exterior ? SteenrodAlgebra.e(p, n) : SteenrodAlgebra.a(p, n);
    }

    private static int prime(String digits, String pointer) {
        return FieldNames.prime(
                digits, pointer, "The Steenrod algebra at a prime p is A_p; its finite subalgebras are A(n).");
    }

    public static SteenrodAlgebra read(Fields algebra) {
        algebra.only(List.of("p", "profile"));
        int p = prime(String.valueOf(algebra.integer("p", 0, Integer.MAX_VALUE)), algebra.pointer("p"));
        if (!algebra.has("profile")) {
            return SteenrodAlgebra.whole(p);
        }
        Fields profile = algebra.object("profile").only(List.of("p_part", "q_part", "truncated"));
        List<JsonNode> entries = profile.optionalArray("p_part");
        if (entries.size() > MAX_INDEX) {
            throw Problem.invalid(profile.pointer("p_part"), "'p_part' may have at most " + MAX_INDEX + " entries.");
        }
        List<Integer> heights = new ArrayList<>();
        for (JsonNode entry : entries) {
            heights.add(Fields.asInteger(entry, profile.pointer("p_part", heights.size()), 0, MAX_INDEX));
        }
        heights.add(profile.flag("truncated", false) ? 0 : Profile.UNBOUNDED);
        long mask = profile.optional("q_part")
                .map(value -> mask(value, profile.pointer("q_part")))
                .orElse(ALL_Q);
        List<Boolean> exterior =
                IntStream.range(0, Q_BITS).mapToObj(k -> (mask >> k & 1) == 1).toList();
        return Reading.at(profile.pointer(), () -> SteenrodAlgebra.of(new Profile(p, heights, exterior)));
    }

    private static long mask(JsonNode value, String pointer) {
        if (!value.isNumber()
                || !value.canConvertToExactIntegral()
                || value.doubleValue() < 0
                || value.doubleValue() > ALL_Q) {
            throw Fields.mismatch(value, pointer, "an integer from 0 to " + ALL_Q);
        }
        return value.longValue();
    }

    /** The algebra's name if it has one, with A(0) for E(0); else its shortest profile. */
    public static JsonNode canonical(SteenrodAlgebra algebra) {
        Profile profile = algebra.profile();
        int p = profile.p();
        String prime = p == 2 ? "" : "_" + p;
        if (profile.isWhole()) {
            return CanonicalForm.JSON.stringNode("A" + prime);
        }
        for (int n = 0; n < MAX_INDEX; n++) {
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
