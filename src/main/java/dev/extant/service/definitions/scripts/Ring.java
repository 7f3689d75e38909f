package dev.extant.service.definitions.scripts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** A quotient of a polynomial, exterior or free algebra. Its field and relations are written as a job takes them. */
public record Ring(String field, Kind kind, List<String> letters, List<Integer> degrees, List<String> relations) {
    public enum Kind {
        POLYNOMIAL,
        EXTERIOR,
        FREE
    }

    /** @param degrees none if all are 1 */
    static Ring of(String field, Kind kind, List<String> letters, List<Integer> degrees) {
        NotUnderstood.unless(Set.copyOf(letters).size() == letters.size());
        NotUnderstood.unless(degrees.isEmpty() || degrees.size() == letters.size());
        // A job's letters anticommute by their degrees, and in characteristic 2 keep their squares.
        NotUnderstood.unless(kind != Kind.EXTERIOR || degrees.stream().allMatch(degree -> degree % 2 == 1));
        return new Ring(
                field,
                kind,
                letters,
                degrees.isEmpty() ? Collections.nCopies(letters.size(), 1) : degrees,
                kind == Kind.EXTERIOR && field.equals("F2")
                        ? letters.stream().map(letter -> letter + "^2").toList()
                        : List.of());
    }

    Ring modulo(List<String> ideal) {
        List<String> all = new ArrayList<>(relations);
        all.addAll(ideal);
        return new Ring(field, kind, letters, degrees, List.copyOf(all));
    }
}
