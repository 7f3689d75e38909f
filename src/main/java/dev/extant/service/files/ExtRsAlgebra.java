package dev.extant.service.files;

import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.service.definitions.spec.AlgebraSpec;
import dev.extant.service.definitions.steenrod.SteenrodNames;
import dev.extant.service.json.Fields;
import dev.extant.service.json.RecordBinder;
import dev.extant.service.problem.Names;
import dev.extant.service.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Finds the algebra of an ext-rs file. Both {@code profile} and {@code algebra} may name it, and all must agree. */
final class ExtRsAlgebra {
    private static final Set<String> BASES = Set.of("adem", "milnor");

    private record Mention(String pointer, SteenrodAlgebra algebra) {
        String text() {
            JsonNode name = SteenrodNames.canonical(algebra);
            return (name.isString() ? name.stringValue() : name.toString()) + " at " + Names.quote(pointer);
        }
    }

    private final Fields file;
    private final Consumer<String> warn;
    private final List<Mention> mentions = new ArrayList<>();
    private final Set<String> bases = new TreeSet<>();
    private final SteenrodAlgebra whole;

    private ExtRsAlgebra(Fields file, Consumer<String> warn) {
        this.file = file;
        this.warn = warn;
        whole = algebra(atPrime(), "");
    }

    static SteenrodAlgebra read(Fields file, Consumer<String> warn) {
        return new ExtRsAlgebra(file, warn).read();
    }

    private SteenrodAlgebra read() {
        file.optional("profile").ifPresent(profile -> profile(profile, file.pointer("profile")));
        file.optional("algebra").ifPresent(value -> value(value, file.pointer("algebra")));
        for (Mention mention : mentions) {
            if (mention.algebra().p() != whole.p()) {
                throw Problem.invalid(
                        mention.pointer(),
                        "The file names two algebras: " + mention.text() + ", but its 'p' is " + whole.p() + ".");
            }
            if (!mention.algebra().equals(mentions.get(0).algebra())) {
                throw Problem.invalid(
                        mention.pointer(),
                        "The file names two algebras: " + mentions.get(0).text() + " and " + mention.text()
                                + ". Remove one of them.");
            }
        }
        SteenrodAlgebra algebra = mentions.isEmpty() ? whole : mentions.get(0).algebra();
        if (!algebra.equals(whole) && bases.equals(Set.of("adem"))) {
            warn.accept("The profile is used here. ext-rs would ignore it, since the file allows only the Adem basis.");
        }
        boolean odd = whole.p() != 2;
        if (file.flag("generic", odd) != odd) {
            warn.accept("'generic' does not fit p = " + whole.p() + ". As in ext-rs, 'p' alone decides the algebra.");
        }
        return algebra;
    }

    /** A basis, the name of an algebra, an algebra as a job gives it, a profile, or a list of these. */
    private void value(JsonNode value, String pointer) {
        if (value.isArray()) {
            for (int i = 0; i < value.size(); i++) {
                value(value.get(i), pointer + "/" + i);
            }
        } else if (value.isString()) {
            name(value.stringValue(), pointer);
        } else if (!value.isObject()) {
            throw Fields.mismatch(value, pointer, "a list of bases, a name such as 'A(1)', or a profile");
        } else if (value.has("profile") || value.has("p")) {
            ObjectNode algebra = atPrime().setAll((ObjectNode) value);
            mentions.add(new Mention(pointer, algebra(algebra, pointer)));

        } else if (!value.isEmpty()) {
            profile(value, pointer);
        }
    }

    private void name(String name, String pointer) {
        String basis = name.strip().toLowerCase(Locale.ROOT);
        if (BASES.contains(basis)) {
            bases.add(basis);
        } else if (!basis.isEmpty()) {
            mention(pointer, "/algebra", () -> SteenrodNames.named(name, whole.p()));
        }
    }

    private void profile(JsonNode profile, String pointer) {
        ObjectNode algebra = atPrime().set("profile", profile);
        mention(pointer, "/profile", () -> algebra(algebra, ""));
    }

    /** @param assumed where the reader takes the value to stand */
    private void mention(String pointer, String assumed, Supplier<SteenrodAlgebra> reader) {
        try {
            mentions.add(new Mention(pointer, reader.get()));
        } catch (Problem problem) {
            throw problem.relocated(inner -> Optional.of(pointer + inner.substring(assumed.length())));
        }
    }

    private ObjectNode atPrime() {
        return JsonNodeFactory.instance.objectNode().set("p", file.required("p"));
    }

    private SteenrodAlgebra algebra(JsonNode given, String pointer) {
        return SteenrodNames.read(RecordBinder.bind(given, pointer, AlgebraSpec.SubHopf.class), warn);
    }
}
