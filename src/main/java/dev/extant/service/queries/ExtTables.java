package dev.extant.service.queries;

import dev.extant.math.resolution.Frontier;
import dev.extant.math.resolution.Region;
import dev.extant.service.problem.Problem;
import dev.extant.service.store.Coverage;
import dev.extant.service.store.DefinitionRows;
import dev.extant.service.store.ExtTable;
import dev.extant.service.store.Resolution;
import dev.extant.service.store.ResolutionRequest;
import dev.extant.service.store.ResolutionStore;
import dev.extant.service.store.Selection;
import java.util.Comparator;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Answers Ext queries from the store alone. What is not computed is refused, never given as zero. */
@Component
public class ExtTables {
    private final ResolutionStore store;
    private final DefinitionRows definitions;

    ExtTables(ResolutionStore store, DefinitionRows definitions) {
        this.store = store;
        this.definitions = definitions;
    }

    public ExtTable table(Resolution resolution, Selection selection) {
        List<Selection> regions = requireStored(resolution, selection);
        return new ExtTable(
                resolution.id(),
                regions.get(0),
                regions.subList(1, regions.size()),
                store.groupsWithVertices(resolution, selection));
    }

    /** The table from whichever resolution can give it; of several, from the one that holds most. */
    ExtTable table(ResolutionRequest request, Selection selection) {
        Comparator<Resolution> usefulness = Comparator.<Resolution, Boolean>comparing(resolution ->
                        !Coverage.answering(selection, resolution.frontier()).isEmpty())
                .thenComparingLong(resolution -> Coverage.size(resolution.frontier()));
        Resolution best =
                store.candidates(request).stream().max(usefulness).orElseThrow(() -> unknown(request, selection));
        return table(best, selection);
    }

    /** The regions for which the selection can be answered, of which there is at least one. */
    List<Selection> requireStored(Resolution resolution, Selection selection) {
        List<Selection> regions = Coverage.answering(selection, resolution.frontier());
        if (regions.isEmpty()) {
            throw notComputed(resolution, selection);
        }
        return regions;
    }

    private Problem notComputed(Resolution resolution, Selection selection) {
        List<Selection> stored = resolution.regions();
        DefinitionRows.Row definition = definitions.row(resolution.definitionKey());
        ObjectNode job = job(
                JsonMapper.shared().readTree(definition.algebra()),
                JsonMapper.shared().readTree(definition.module()),
                selection.enclosingRegion().orElseGet(() -> reaching(selection, resolution.frontier())));
        Problem problem = new Problem(
                HttpStatus.CONFLICT,
                "Not all of " + selection.describe() + " is computed. Stored: "
                        + stored.get(0).describe()
                        + (stored.size() > 1 ? ", and the regions in 'otherRegions'" : "")
                        + ". Post 'job' to /api/v1/jobs to compute the rest.");
        return resolution.describeIn(problem).with("job", job.put("engine", resolution.engine()));
    }

    /** Closes an infinite selection at the degree stored so far, or at the first degree that meets its bounds. */
    private static Region reaching(Selection selection, Frontier frontier) {
        Integer stem = selection.maxStem();
        if (stem != null) {
            return new Region(stem, null, null);
        }
        int filtration = Math.max(selection.firstFiltration(), selection.lastFiltration());
        return new Region(Math.max(frontier.reached(0), frontier.bottom() + filtration), filtration, null);
    }

    private static Problem unknown(ResolutionRequest request, Selection selection) {
        Problem problem = new Problem(
                HttpStatus.NOT_FOUND,
                "No resolution of this module over this algebra is stored. Post a job to /api/v1/jobs to compute one.");
        selection.enclosingRegion().ifPresent(region -> {
            ObjectNode job =
                    job(request.definition().algebra(), request.definition().module(), region);
            boolean restricted = !request.engines().equals(request.definition().engineNames());
            problem.with("job", restricted ? job.put("engine", request.engines().get(0)) : job);
        });
        return problem;
    }

    private static ObjectNode job(JsonNode algebra, JsonNode module, Region region) {
        ObjectNode job = JsonNodeFactory.instance.objectNode().set("algebra", algebra);
        if (!module.isNull()) {
            job.set("module", module);
        }
        return job.setAll(JsonMapper.shared().<ObjectNode>valueToTree(Selection.of(region)));
    }
}
