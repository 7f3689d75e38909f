package dev.extant.service.store;

import dev.extant.math.groebner.GroebnerEngine;
import dev.extant.math.resolution.Bidegree;
import dev.extant.math.resolution.Engine;
import dev.extant.math.resolution.Frontier;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.StoredResolution;
import dev.extant.service.definitions.Definition;
import dev.extant.service.problem.Limits;
import dev.extant.service.problem.Names;
import dev.extant.service.problem.Problem;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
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
    private final long mostBytes;

    ResolutionStore(ResolutionRepository resolutions, DefinitionRows definitions, BlockRows blocks, Limits limits) {
        this.resolutions = resolutions;
        this.definitions = definitions;
        this.blocks = blocks;
        mostBytes = limits.storedSize().toBytes();
    }

    public Resolution get(UUID id) {
        return resolutions.findById(id).orElseThrow(() -> unknown(id.toString()));
    }

    public static Problem unknown(String id) {
        return new Problem(HttpStatus.NOT_FOUND, "There is no resolution " + Names.quote(id) + ".");
    }

    /** The stored resolutions that a request would accept, the fastest engine's first. */
    public List<Resolution> candidates(ResolutionRequest request) {
        return request.engines().stream()
                .map(engine -> Resolution.idOf(request.definition().key(), engine))
                .flatMap(id -> resolutions.findById(id).stream())
                .toList();
    }

    /** A resolution that covers the region already, or else the fastest engine's, which is begun if it is new. */
    @Transactional
    public Resolution choose(ResolutionRequest request, Region region) {
        Resolution chosen = candidates(request).stream()
                .filter(resolution -> resolution.frontier().covers(region))
                .findFirst()
                .orElseGet(() ->
                        findOrBegin(request.definition(), request.engines().get(0)));
        String name = request.name();
        if (name != null && chosen.name() == null) {
            resolutions.nameIfUnnamed(chosen.id(), name);
        }
        return chosen;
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

    /** Stores generators and the frontier that covers them, together or not at all. Returns those that were new. */
    @Transactional
    public List<GeneratorBlock> append(UUID id, Advance step) {
        Resolution resolution = lock(id);
        requireRoom(resolution);
        List<GeneratorBlock> fresh = resolution.advance(step);
        if (!fresh.isEmpty()) {
            blocks.append(id, fresh);
        }
        return fresh;
    }

    /** Refuses to extend a resolution that has reached the limit. */
    public void requireRoom(Resolution resolution) {
        if (resolution.storedBytes() >= mostBytes) {
            throw Limits.exceeded(
                    HttpStatus.UNPROCESSABLE_CONTENT,
                    "The resolution holds " + resolution.storedBytes() + " bytes, which are kept",
                    "stored-size",
                    mostBytes);
        }
    }

    public Definition definition(Resolution resolution) {
        return definitions.restore(resolution.definitionKey());
    }

    /** The engine that reads and extends this resolution. */
    public Engine engine(Resolution resolution) {
        return engine(resolution, definition(resolution));
    }

    /** The same, for a caller that has the definition. */
    public static Engine engine(Resolution resolution, Definition definition) {
        return definition
                .engine(resolution.engine())
                .continuing(resolution.blockFormat())
                .filter(engine -> engine.bottomDegree() == resolution.frontier().bottom())
                .orElseThrow(() -> new Problem(
                        HttpStatus.CONFLICT,
                        "Resolution " + resolution.id() + " was stored in the format "
                                + Names.quote(resolution.blockFormat())
                                + " by a release that this one cannot follow."));
    }

    public StoredResolution snapshot(Resolution resolution) {
        return new ResolutionSnapshot(resolution, blocks, Selection.ALL);
    }

    /** What is stored by now, for a reader that follows other writers. */
    public StoredResolution latest(Resolution resolution) {
        return new LatestResolution(
                resolution.id(),
                new Frontier(resolution.frontier().bottom(), blocks.frontier(resolution.id())),
                blocks);
    }

    /** What is stored within a region, so that work on a small part reads nothing of the rest. */
    public StoredResolution snapshot(Resolution resolution, Region region) {
        return new ResolutionSnapshot(resolution, blocks, Selection.of(region));
    }

    /** The same as {@link #groups}, with their vertices over a quiver. Those are read from the differentials. */
    public List<ExtTable.Group> groupsWithVertices(Resolution resolution, Selection selection) {
        List<ExtTable.Group> groups = groups(resolution, selection);
        if (!resolution.blockFormat().endsWith(GroebnerEngine.QUIVER)) {
            return groups;
        }
        Engine engine = engine(resolution);
        Map<Bidegree, SortedMap<Integer, Integer>> counts = new HashMap<>();
        blocks.forEach(
                resolution,
                selection,
                block -> engine.places(block)
                        .forEach(place -> counts.computeIfAbsent(
                                        new Bidegree(block.s(), block.t()), key -> new TreeMap<>())
                                .merge(place.vertex(), 1, Integer::sum)));
        return groups.stream()
                .map(group -> {
                    Map<String, Integer> named = new LinkedHashMap<>();
                    Objects.requireNonNull(counts.get(new Bidegree(group.s(), group.t())))
                            .forEach((vertex, count) ->
                                    named.put(engine.vertices().get(vertex), count));
                    return new ExtTable.Group(group.s(), group.t(), group.dimension(), named);
                })
                .toList();
    }

    /** The non-zero groups of a selection, as far as they are stored. */
    public List<ExtTable.Group> groups(Resolution resolution, Selection selection) {
        return resolution.generatorCount() == 0 ? List.of() : blocks.groups(resolution, selection);
    }
}
