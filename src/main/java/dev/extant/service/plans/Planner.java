package dev.extant.service.plans;

import dev.extant.math.resolution.Region;
import dev.extant.service.definitions.Algebra;
import dev.extant.service.definitions.Definition;
import dev.extant.service.definitions.Definitions;
import dev.extant.service.definitions.spec.AlgebraSpec;
import dev.extant.service.json.Origin;
import dev.extant.service.problem.Limits;
import dev.extant.service.problem.Names;
import dev.extant.service.problem.Problem;
import dev.extant.service.store.ResolutionRequest;
import dev.extant.service.store.Selection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads the fields that kinds of job share: what to resolve, and how far. */
@Component
public class Planner {
    /** Below this, sums of degrees cannot overflow. */
    public static final int LARGEST_SAFE = Integer.MAX_VALUE / 8;

    private final Definitions definitions;
    private final int limit;

    Planner(Definitions definitions, Limits limits) {
        this.definitions = definitions;
        limit = Math.min(limits.degree(), LARGEST_SAFE);
    }

    public ResolutionRequest read(Subject subject) {
        Algebra read = definitions.algebra(subject.algebra());
        Origin flag = Origin.at("/unstable");
        if (read.isUnstable() && Boolean.FALSE.equals(subject.unstable())) {
            throw flag.refusal("'unstable' is false here, but true in 'algebra'.");
        }
        Algebra algebra = Boolean.TRUE.equals(subject.unstable()) ? read.unstable(flag) : read;
        algebra.declare(subject.modules());
        return request(algebra.module(subject.module()), subject.engine()).writtenAs(subject.module());
    }

    /** The ground field's resolution. */
    public ResolutionRequest read(AlgebraSpec algebra, EngineChoice engine) {
        return read(new Subject(algebra, null, null, engine, null));
    }

    private static ResolutionRequest request(Definition definition, EngineChoice engine) {
        return engine == EngineChoice.AUTO
                ? new ResolutionRequest(definition)
                : new ResolutionRequest(
                        definition,
                        List.of(definition
                                .engine(engine.name().toLowerCase(Locale.ROOT))
                                .name()));
    }

    /** The region of a job whose classes lie in the module's own Ext. */
    public Region region(RegionSpec bounds, ResolutionRequest request) {
        return region(bounds, request.definition().over(), request::bottomDegree);
    }

    /**
     * The region of a job. A stem alone is enough where the algebra has a vanishing line, which gives the filtration.
     *
     * @param bottom the lowest degree of the module whose Ext is asked for
     */
    public Region region(RegionSpec bounds, Algebra algebra, IntSupplier bottom) {
        return region(bounds, algebra, bottom, 0);
    }

    /** The same for groups that lie so many filtrations above those of a module. */
    public Region region(RegionSpec bounds, Algebra algebra, IntSupplier bottom, int rise) {
        Optional<Region> given = selection(null, null, bounds).enclosingRegion();
        if (given.isPresent()) {
            return given.get();
        }
        Integer stem = bounds.maxStem();
        int filtration = rise
                + (stem == null ? OptionalInt.empty() : algebra.vanishingLine(stem - bottom.getAsInt()))
                        .orElseThrow(
                                () -> Problem.invalid(
                                        "/maxDegree",
                                        "The job has no end. Give 'maxDegree', or both 'maxStem' and 'maxFiltration'. For stable Ext over a Steenrod algebra 'maxStem' alone will do."));
        algebra.reading()
                .warn("The vanishing line gives 'maxFiltration' " + filtration
                        + ". Above it there is nothing but the rest of any h0- or a0-tower that reaches it.");
        return new Region(null, filtration, stem);
    }

    /** For the kinds of job that have no other bound. */
    public Region through(int maxDegree) {
        check("maxDegree", maxDegree, false);
        return Region.through(maxDegree);
    }

    public Selection selection(@Nullable Integer s, @Nullable Integer t, RegionSpec bounds) {
        check("s", s, true);
        check("t", t, false);
        check("maxDegree", bounds.maxDegree(), false);
        check("maxFiltration", bounds.maxFiltration(), true);
        check("maxStem", bounds.maxStem(), false);
        return new Selection(s, t, bounds.maxDegree(), bounds.maxFiltration(), bounds.maxStem());
    }

    /** The highest degree that a job may reach. */
    public int limit() {
        return limit;
    }

    private void check(String name, @Nullable Integer value, boolean isFiltration) {
        if (value != null && value < 0 && isFiltration) {
            throw Problem.invalid("/" + name, Names.quote(name) + " must be at least 0, not " + value + ".");
        }
        if (value != null && (value > limit || value < -limit)) {
            throw Limits.exceeded("/" + name, Names.quote(name) + " is " + value, "degree", limit);
        }
    }
}
