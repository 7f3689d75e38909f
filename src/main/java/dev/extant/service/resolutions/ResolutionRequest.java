package dev.extant.service.resolutions;

import dev.extant.service.definitions.Definition;
import dev.extant.service.definitions.Definitions;
import dev.extant.service.platform.Fields;
import dev.extant.service.platform.Names;
import dev.extant.service.platform.Problem;
import java.util.List;

/**
 * The algebra, module and engine that a request names.
 *
 * @param engines the engines that it accepts, fastest first
 */
public record ResolutionRequest(Definition definition, List<String> engines) {
    /** The value of {@code kind} in such a request. */
    public static final String KIND = "resolution";

    public static final List<String> FIELDS = List.of("kind", "algebra", "module", "engine");

    private static final String AUTO = "auto";
    private static final List<String> ENGINES = List.of(AUTO, "groebner", "steenrod");

    public static ResolutionRequest read(Fields body, Definitions definitions) {
        String engine = body.choice("engine", ENGINES);
        Definition definition = definitions.read(
                body.required("algebra"), body.optional("module").orElse(null));
        List<String> applying = definition.engineNames();
        if (engine.equals(AUTO)) {
            return new ResolutionRequest(definition, applying);
        }
        if (!applying.contains(engine)) {
            throw Problem.invalid(
                    body.pointer("engine"),
                    "The engine " + Names.quote(engine) + " does not apply to this algebra and module. Use 'auto' or "
                            + Names.quote(applying.get(0)) + ".");
        }
        return new ResolutionRequest(definition, List.of(engine));
    }
}
