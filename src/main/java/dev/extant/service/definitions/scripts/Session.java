package dev.extant.service.definitions.scripts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the statements of a script have named and asked so far. */
final class Session {
    record Ideal(Ring ring, List<String> generators) {
        static Ideal maximal(Ring ring) {
            return new Ideal(ring, ring.letters());
        }
    }

    /** A ring divided by an ideal, as a module. */
    record Cyclic(Ideal annihilator) {}

    record Field(String name) {}

    private final Map<String, Object> values = new HashMap<>();
    private @Nullable Ring current;
    private @Nullable Ideal lastIdeal;
    private Script.@Nullable Question asked;

    /** Names a value. A ring becomes the one in which later polynomials are read. */
    void assign(String name, Object value) {
        values.put(name, value);
        if (value instanceof Ring ring) {
            current = ring;
        } else if (value instanceof Ideal ideal) {
            lastIdeal = ideal;
        }
    }

    <T> Optional<T> find(String name, Class<T> type) {
        return Optional.ofNullable(values.get(name)).filter(type::isInstance).map(type::cast);
    }

    <T> T get(String name, Class<T> type) {
        return find(name, type).orElseThrow(NotUnderstood::new);
    }

    Ring current() {
        return Optional.ofNullable(current).orElseThrow(NotUnderstood::new);
    }

    static Ring quotient(Ring ring, Ideal ideal) {
        NotUnderstood.unless(ideal.ring().equals(ring));
        return ring.modulo(ideal.generators());
    }

    /** Asks for the resolution of the ring modulo an ideal. In a free algebra the ideal would be two-sided. */
    void resolve(Ideal ideal, OptionalInt length) {
        Ring ring = ideal.ring();
        boolean field = Set.copyOf(ideal.generators()).equals(Set.copyOf(ring.letters()));
        NotUnderstood.unless(asked == null && (field || ring.kind() != Ring.Kind.FREE));
        asked = new Script.Question(ring, field ? Optional.empty() : Optional.of(ideal.generators()), length);
    }

    /** A script that resolves nothing is taken to define an algebra: its last ring, modulo the last ideal in that. */
    Script.Question question() {
        if (asked != null) {
            return asked;
        }
        Ring ring = current();
        return new Script.Question(
                lastIdeal != null && lastIdeal.ring().equals(ring) ? ring.modulo(lastIdeal.generators()) : ring,
                Optional.empty(),
                OptionalInt.empty());
    }
}
