package dev.extant.service.kinds.classes;

import dev.extant.math.ext.names.ClassExpression;
import dev.extant.math.resolution.Engine;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.Run;
import dev.extant.math.resolution.StoredResolution;
import dev.extant.math.resolution.TransientResolution;
import dev.extant.service.definitions.Definition;
import dev.extant.service.json.Origin;
import dev.extant.service.problem.BoundedRun;
import dev.extant.service.store.ResolutionRequest;
import dev.extant.service.store.ResolutionStore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Finds the degrees of a module's generators g{s}_{i} while a request is read: in the store, or else by resolving for a
 * few seconds. They depend on the module alone, so any engine's resolution tells them. For one request.
 */
final class GeneratorDegrees implements ClassExpression.Degrees {
    private static final Duration PATIENCE = Duration.ofSeconds(4);
    private static final int FIRST_SPAN = 8;

    private final Definition definition;
    private final int limit;
    private final Origin origin;
    private final String advice;
    private final List<StoredResolution> known = new ArrayList<>();
    private final long deadline = System.nanoTime() + PATIENCE.toNanos();

    /** @param limit the highest degree to look in */
    GeneratorDegrees(Definition definition, ResolutionStore store, int limit, Origin origin, String advice) {
        this.origin = origin;
        this.advice = advice;
        this.definition = definition;
        this.limit = limit;
        store.candidates(new ResolutionRequest(definition))
                .forEach(resolution -> known.add(store.snapshot(resolution)));
    }

    @Override
    public int of(int s, int index) {
        return lookUp(s, index)
                .or(() -> search(s, index))
                .orElseThrow(() -> origin.refusal(
                        "The class " + GeneratorBlock.name(s, index) + " is not stored, and a short search did not find"
                                + " it. Check the name, or " + advice + "."));
    }

    private Optional<Integer> lookUp(int s, int index) {
        return known.stream()
                .map(resolution -> resolution.degrees(s))
                .filter(degrees -> index < degrees.length)
                .map(degrees -> degrees[index])
                .findFirst();
    }

    private Optional<Integer> search(int s, int index) {
        try {
            return BoundedRun.within(Duration.ofNanos(deadline - System.nanoTime()), "", run -> search(s, index, run));
        } catch (BoundedRun.Exhausted e) {
            return Optional.empty();
        }
    }

    private Optional<Integer> search(int s, int index, Run run) {
        Engine engine = definition.engine(definition.engineNames().get(0));
        int degree = Integer.MIN_VALUE;
        for (int span = FIRST_SPAN; degree < limit && lookUp(s, index).isEmpty(); span += span / 2) {
            run.checkpoint();
            degree = Math.min(limit, engine.bottomDegree() + s + span);
            known.add(TransientResolution.compute(engine, new Region(degree, s, null), run));
        }
        return lookUp(s, index);
    }
}
