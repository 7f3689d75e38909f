package dev.extant.service.kinds;

import dev.extant.math.algebra.AlgebraPresentation;
import dev.extant.math.ext.Classes;
import dev.extant.math.ext.Homological;
import dev.extant.math.groebner.TorBounds;
import dev.extant.math.resolution.Bidegree;
import dev.extant.math.resolution.Region;
import dev.extant.service.definitions.Definition;
import dev.extant.service.definitions.spec.AlgebraSpec;
import dev.extant.service.plans.EngineChoice;
import dev.extant.service.plans.JobKind;
import dev.extant.service.plans.Plan;
import dev.extant.service.plans.Planner;
import dev.extant.service.problem.Problem;
import dev.extant.service.store.ResolutionRequest;
import dev.extant.service.store.ResolutionStore;
import dev.extant.service.store.Selection;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Koszulity and global dimension, as far as a table and the bounds from a Gröbner basis decide them. */
@Component
class PropertiesKind extends JobKind<PropertiesKind.PropertiesJob, PropertiesKind.Findings> {
    @Schema(description = "Tests a presented algebra for Koszulity and finite global dimension.")
    record PropertiesJob(
            AlgebraSpec algebra,
            @Schema(defaultValue = "auto") EngineChoice engine,
            int maxDegree) {}

    record Koszul(
            boolean soFar,
            boolean proved,

            @Schema(description = "A bidegree off the diagonal that has a class.") @Nullable
            Bidegree counterexample) {}

    record GlobalDimension(
            @Schema(description = "Null unless it is proved finite.") @Nullable
            Integer value,

            int atLeast,
            boolean infinite,
            boolean proved) {}

    record Findings(
            UUID resolutionId,
            int maxDegree,
            Koszul koszul,
            GlobalDimension globalDimension,
            List<String> statements) {}

    private final Planner planner;
    private final ResolutionStore store;

    PropertiesKind(Planner planner, ResolutionStore store) {
        super("properties", PropertiesJob.class, Findings.class);
        this.planner = planner;
        this.store = store;
    }

    @Override
    public Plan<Findings> plan(PropertiesJob request) {
        ResolutionRequest asked = planner.read(request.algebra(), request.engine());
        Definition definition = asked.definition();
        definition.over().requirePresentation();
        int k = request.maxDegree();
        Region region = planner.through(k);
        if (k < 0) {
            throw Problem.invalid("/maxDegree", "'maxDegree' must be at least 0, not " + k + ".");
        }
        return new Plan<>(
                definition, Selection.of(region), "", List.of(new Plan.Need(asked, region)), (resolutions, run) -> {
                    AlgebraPresentation algebra =
                            definition.calculator().presentations().algebra(k);
                    Homological found = Homological.of(
                            new Classes(store.snapshot(resolutions.get(0), region)),
                            k,
                            last -> TorBounds.of(algebra, k, last, run));
                    Optional<Bidegree> off = found.offDiagonal();
                    return new Findings(
                            resolutions.get(0).id(),
                            k,
                            new Koszul(off.isEmpty(), off.isPresent() || found.koszulProved(), off.orElse(null)),
                            new GlobalDimension(
                                    found.dimensionProved() ? found.highestFiltration() : null,
                                    found.highestFiltration(),
                                    found.infinite(),
                                    found.dimensionProved() || found.infinite()),
                            List.of(koszulity(found, k), dimension(found, k)));
                });
    }

    private static String koszulity(Homological found, int k) {
        return found.offDiagonal()
                .map(place ->
                        "The algebra is not Koszul: Ext has a class at s = " + place.s() + ", t = " + place.t() + ".")
                .orElse(
                        found.koszulProved()
                                ? "The algebra is Koszul, in all degrees."
                                : "The algebra is Koszul through degree " + k + ". Nothing is proved beyond it.");
    }

    private static String dimension(Homological found, int k) {
        if (found.infinite()) {
            return "Its global dimension is infinite, since its dimension is finite and above 1.";
        }
        return found.dimensionProved()
                ? "Its global dimension is " + found.highestFiltration() + "."
                : "Its global dimension is at least " + found.highestFiltration()
                        + ". No higher filtration has a class through degree " + k + "; nothing is proved beyond it.";
    }
}
