package dev.extant.service.resolutions;

import dev.extant.math.resolution.Engine;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.StoredResolution;
import dev.extant.service.definitions.Definition;
import dev.extant.service.platform.Names;
import dev.extant.service.platform.Problem;
import java.util.List;
import java.util.UUID;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Finds, opens and extends stored resolutions. */
@Component
public class ResolutionStore {
    private final ResolutionRepository resolutions;
    private final DefinitionRows definitions;
    private final BlockRows blocks;

    ResolutionStore(ResolutionRepository resolutions, DefinitionRows definitions, BlockRows blocks) {
        this.resolutions = resolutions;
        this.definitions = definitions;
        this.blocks = blocks;
    }

    public Resolution get(UUID id) {
        return resolutions.findById(id).orElseThrow(() -> unknown(id.toString()));
    }

    static Problem unknown(String id) {
        return new Problem(HttpStatus.NOT_FOUND, "There is no resolution " + Names.quote(id) + ".");
    }

    /** The stored resolutions that a request would accept, the fastest engine's first. */
    List<Resolution> candidates(ResolutionRequest request) {
        return request.engines().stream()
                .map(engine -> Resolution.idOf(request.definition().key(), engine))
                .flatMap(id -> resolutions.findById(id).stream())
                .toList();
    }

    /** A resolution that covers the region already, or else the fastest engine's, which is begun if it is new. */
    @Transactional
    public Resolution choose(ResolutionRequest request, Region region) {
        return candidates(request).stream()
                .filter(resolution -> resolution.frontier().covers(region))
                .findFirst()
                .orElseGet(() ->
                        findOrBegin(request.definition(), request.engines().get(0)));
    }

    private Resolution findOrBegin(Definition definition, String engineName) {
        UUID id = Resolution.idOf(definition.key(), engineName);
        return resolutions.findById(id).orElseGet(() -> {
            Engine engine = definition.engine(engineName);
            definitions.insertIfAbsent(definition);
            resolutions.insertIfAbsent(id, definition.key(), engineName, engine.format(), engine.bottomDegree());
            return get(id);
        });
    }

    /** The resolution, which no one else can change until the caller's transaction ends. */
    @Transactional(propagation = Propagation.MANDATORY)
    public Resolution lock(UUID id) {
        return resolutions.findLockedById(id).orElseThrow(() -> unknown(id.toString()));
    }

    /** Stores generators and the frontier that covers them, together or not at all. */
    @Transactional
    public void append(UUID id, Advance step) {
        lock(id).advance(step);
        if (!step.blocks().isEmpty()) {
            blocks.append(id, step.blocks());
        }
    }

    /** The engine that reads and extends this resolution. */
    public Engine engine(Resolution resolution) {
        Engine engine = definitions.restore(resolution.definitionKey()).engine(resolution.engine());
        if (!engine.format().equals(resolution.blockFormat())
                || engine.bottomDegree() != resolution.frontier().bottom()) {
            throw new Problem(
                    HttpStatus.CONFLICT,
                    "Resolution " + resolution.id() + " was stored in the format "
                            + Names.quote(resolution.blockFormat()) + " by a release that this one cannot follow.");
        }
        return engine;
    }

    public StoredResolution snapshot(Resolution resolution) {
        return new ResolutionSnapshot(resolution, blocks);
    }

    /** The non-zero groups of a selection, as far as they are stored. */
    public List<ExtTable.Group> groups(Resolution resolution, Selection selection) {
        return resolution.generatorCount() == 0 ? List.of() : blocks.groups(resolution, selection);
    }
}
