package dev.extant.service.store;

import dev.extant.math.resolution.Frontier;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.service.problem.Problem;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The stored part of one engine's minimal resolution of one module. Its generators are rows of their own. */
@Entity
@Table(name = "resolutions")
public class Resolution {
    @Id
    private UUID id;

    @Column(insertable = false, updatable = false)
    private long ordinal;

    private String definitionKey;
    private String engine;

    @Column(insertable = false, updatable = false)
    private @Nullable String name;

    private String blockFormat;
    private int bottomDegree;
    private int[] frontier;
    private long generatorCount;
    private long storedBytes;
    private Instant createdAt;
    private Instant updatedAt;

    @SuppressWarnings("NullAway.Init") // JPA fills the fields.
    protected Resolution() {}

    /** A hash of the definition and the engine, and so the same in every installation. */
    static UUID idOf(String definitionKey, String engine) {
        return UUID.nameUUIDFromBytes((definitionKey + "/" + engine).getBytes(StandardCharsets.UTF_8));
    }

    /**
     * Moves the frontier over a step that starts within it, and returns the blocks that are new. Results are
     * deterministic, so what another writer has stored meanwhile is the same, and is left out.
     */
    List<GeneratorBlock> advance(Advance step) {
        Frontier stored = frontier();
        int[] moved = new int[Math.max(frontier.length, step.to().degrees().size())];
        for (int s = 0; s < moved.length; s++) {
            int from = step.from().reached(s);
            int to = step.to().reached(s);
            if (to != from && (stored.reached(s) < from || to < from)) {
                throw new IllegalStateException("filtration " + s + " of " + id + " stands at " + stored.reached(s)
                        + ", and cannot move from " + from + " to " + to);
            }
            moved[s] = to == from ? stored.reached(s) : Math.max(to, stored.reached(s));
        }
        frontier = moved;
        List<GeneratorBlock> fresh = step.blocks().stream()
                .filter(block -> !stored.covers(block.s(), block.t()))
                .toList();
        for (GeneratorBlock block : fresh) {
            generatorCount += block.count();
            storedBytes += block.differentials().length;
        }
        updatedAt = Instant.now();
        return fresh;
    }

    /** Adds to a problem how far this resolution is stored. */
    public Problem describeIn(Problem problem) {
        List<Selection> stored = regions();
        problem.with("resolutionId", id).with("region", stored.get(0));
        return stored.size() > 1 ? problem.with("otherRegions", stored.subList(1, stored.size())) : problem;
    }

    public UUID id() {
        return id;
    }

    public @Nullable String name() {
        return name;
    }

    public String engine() {
        return engine;
    }

    public Frontier frontier() {
        return new Frontier(bottomDegree, IntStream.of(frontier).boxed().toList());
    }

    public long ordinal() {
        return ordinal;
    }

    public String definitionKey() {
        return definitionKey;
    }

    String blockFormat() {
        return blockFormat;
    }

    public long generatorCount() {
        return generatorCount;
    }

    public long storedBytes() {
        return storedBytes;
    }

    public Instant createdAt() {
        return createdAt;
    }

    public Instant updatedAt() {
        return updatedAt;
    }

    /** The regions that are stored in full, largest first. */
    public List<Selection> regions() {
        return Coverage.answering(Selection.ALL, frontier());
    }
}
