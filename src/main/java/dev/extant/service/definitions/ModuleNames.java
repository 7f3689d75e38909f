package dev.extant.service.definitions;

import dev.extant.math.linear.Field;
import dev.extant.service.platform.Names;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The modules of the catalogue that are one word, under all their names. */
final class ModuleNames {
    static final ModuleExpression SPHERE = new ModuleExpression.Named("S");
    static final List<String> SPACES = List.of("RP", "CP", "HP", "ClearedRP");

    private static final List<String> NAMES = List.of("S", "C2", "Ceta", "Cnu", "Csigma", "Joker", "Cp", "Calpha");
    private static final List<String> GROUND_FIELD = List.of("S0", "k", "K", "Fp");
    private static final Map<String, String> SYNONYMS = Map.of(
            "Cη", "Ceta", "Cν", "Cnu", "Cσ", "Csigma", "Cα", "Calpha", "Cα1", "Calpha", "Calpha1", "Calpha", "bo", "ko",
            "bu", "ku");

    /** The spectra whose cohomology is A modulo a subalgebra. For all but HZ, that is so at p = 2 alone. */
    private static final Map<String, ModuleExpression.Subalgebra> SPECTRA = Map.of(
            "HZ", new ModuleExpression.Subalgebra(false, 0),
            "ko", new ModuleExpression.Subalgebra(false, 1),
            "ku", new ModuleExpression.Subalgebra(true, 1),
            "tmf", new ModuleExpression.Subalgebra(false, 2));

    private ModuleNames() {}

    static Optional<ModuleExpression> of(String typed, Field field) {
        int p = field.characteristic();
        String name = usual(typed);
        if (GROUND_FIELD.contains(name) || name.equals(field.name()) || (p == 0 && name.equals("QQ"))) {
            return Optional.of(SPHERE);
        }
        if (name.equals("Cp") || name.equals("C" + p)) {
            return Optional.of(new ModuleExpression.Named(p == 2 ? "C2" : "Cp"));
        }
        if (NAMES.contains(name)) {
            return Optional.of(new ModuleExpression.Named(name));
        }
        return Optional.ofNullable(p == 2 || name.equals("HZ") ? SPECTRA.get(name) : null)
                .map(subalgebra -> new ModuleExpression.Quotient(Optional.empty(), subalgebra));
    }

    /** Why a word names no module over this field; a clause. */
    static String objection(String typed, Field field) {
        String name = usual(typed);
        if (SPECTRA.containsKey(name)) {
            return Names.quote(typed) + " names A//" + SPECTRA.get(name).text() + " at p = 2 only";
        }
        if (name.matches("F\\d+|QQ?")) {
            return "the ground field is " + field.name() + ", not " + Names.quote(typed);
        }
        List<String> all = Stream.of(NAMES, SPACES, List.of("D", "HZ", "ko", "ku", "tmf"))
                .flatMap(List::stream)
                .toList();
        return "unknown module " + Names.quote(typed) + "; "
                + Names.nearest(name, all)
                        .map(near -> "did you mean " + Names.quote(near) + "? ")
                        .orElse("")
                + "GET /api/v1/catalogue lists the names, such as C2, RP(1,inf) and A//A(1)";
    }

    /** In plain letters, and with a subscript such as that of C_η or F_p on the line. */
    private static String usual(String typed) {
        String name = FieldNames.plain(typed).replaceFirst("^([CF])_", "$1");
        return SYNONYMS.getOrDefault(name, name);
    }
}
