package dev.extant.service.analyses;

import dev.extant.math.resolution.Run;
import dev.extant.service.platform.Fields;
import dev.extant.service.resolutions.Bounds;
import dev.extant.service.resolutions.ResolutionRequest;
import dev.extant.service.resolutions.ResolutionStore;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Reads a job of any kind but {@code resolution}. */
@Component
public class Analyses {
    /** The kind whose answer is an Ext table. */
    public static final String EXT = "ext";

    private final Map<String, Function<Fields, Analysis>> kinds = new LinkedHashMap<>();
    private final ResolutionStore store;
    private final JsonMapper json;

    Analyses(ToolboxKinds toolbox, ProductKinds products, TableKinds tables, ResolutionStore store, JsonMapper json) {
        this.store = store;
        this.json = json;
        kinds.put("groebner-basis", toolbox::groebnerBasis);
        kinds.put("normal-form", toolbox::normalForms);
        kinds.put("syzygies", toolbox::syzygies);
        kinds.put("products", products::products);
        kinds.put("massey", products::massey);
        kinds.put(EXT, tables::ext);
        kinds.put("properties", tables::properties);
    }

    /** Empty if the body asks for a resolution. */
    public Optional<Analysis> read(Fields body) {
        String kind = body.choice(
                "kind",
                Stream.concat(Stream.of(ResolutionRequest.KIND), kinds.keySet().stream())
                        .toList());
        return Optional.ofNullable(kinds.get(kind)).map(reader -> reader.apply(body));
    }

    /** Reads a body that was accepted. */
    public Analysis read(String request) {
        return read(Fields.open(json.readTree(request), "")).orElseThrow();
    }

    /** The answer as JSON, once the resolutions that it needs are stored. */
    public String answer(Analysis analysis, List<UUID> resolutionIds, Run run) {
        return json.writeValueAsString(analysis.computation()
                .answer(resolutionIds.stream().map(store::get).toList(), run));
    }

    /** Refuses any field but those of a resolution and these. */
    static Fields only(Fields body, String... further) {
        return body.only(Stream.of(ResolutionRequest.FIELDS, Bounds.OF_REGION, List.of(further))
                .flatMap(List::stream)
                .toList());
    }
}
