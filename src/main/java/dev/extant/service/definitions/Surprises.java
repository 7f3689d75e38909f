package dev.extant.service.definitions;

import dev.extant.math.algebra.AlgebraPresentation;
import dev.extant.math.algebra.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** Sentences about the defaults in an accepted definition that may not be what was meant. */
public final class Surprises {
    private Surprises() {}

    /** For a job's body, and the definition that was read from it. */
    public static List<String> of(JsonNode body, Definition definition) {
        List<String> warnings = new ArrayList<>(ofProfile(body.path("algebra")));
        if (definition instanceof CanonicalDefinition canonical
                && canonical.base() instanceof PresentedBase presented
                && !body.path("algebra").hasNonNull("commutative")
                && looksCommutative(presented.algebra())) {
            warnings.add("The letters do not commute: no relation says so. For a quotient of a polynomial ring, add"
                    + " \"commutative\": true to the algebra.");
        }
        for (String field : List.of("module", "coefficients")) {
            JsonNode generators = body.path(field).path("generators");
            if (generators.isArray() && !generators.isEmpty()) {
                warnings.add("The generators of '" + field + "' are a plain list, so each has degree 1, not 0. Give"
                        + " their degrees as in {\"u\": 0}.");
            }
        }
        boolean proper = definition
                .steenrod()
                .filter(algebra -> !algebra.profile().isWhole())
                .isPresent();
        if (proper
                && definition.module().isString()
                && definition.module().stringValue().contains("A//")) {
            warnings.add(
                    "The module holds a quotient of the whole Steenrod algebra, restricted to a subalgebra. For the"
                            + " Ext of ko or tmf, take either that module over A, or the ground field over A(1) or A(2).");
        }
        return warnings;
    }

    /** For an algebra as a job gives it; none unless it has a profile. */
    public static List<String> ofProfile(JsonNode algebra) {
        JsonNode profile = algebra.path("profile");
        boolean odd = algebra.path("p").asInt(2) != 2;
        List<String> warnings = new ArrayList<>();
        if (profile.hasNonNull("p_part") && !profile.hasNonNull("truncated")) {
            warnings.add("The profile has no 'truncated', so the exponents after those in 'p_part' are unbounded and"
                    + " the algebra is infinite. For a finite one such as A(n), add \"truncated\": true.");
        }
        if (odd && profile.path("truncated").asBoolean(false) && !profile.hasNonNull("q_part")) {
            warnings.add("The profile has no 'q_part', so it keeps every Q_k and the algebra is infinite. For Q_0 to"
                    + " Q_n alone, 'q_part' is 2^(n+1) − 1.");
        }
        if (!odd && profile.hasNonNull("q_part")) {
            warnings.add("'q_part' means nothing at p = 2, where entry k + 1 of 'p_part' decides about Q_k.");
        }
        return warnings;
    }

    /** Whether there are relations, all written as commutative polynomials are: each word has its letters in order. */
    private static boolean looksCommutative(AlgebraPresentation algebra) {
        return algebra.letters().size() > 1
                && !algebra.relations().isEmpty()
                && algebra.relations().stream()
                        .flatMap(relation -> relation.terms().stream())
                        .allMatch(term -> isSorted(term.word()));
    }

    private static boolean isSorted(Word word) {
        return IntStream.range(1, word.length()).allMatch(i -> word.letter(i - 1) <= word.letter(i));
    }
}
