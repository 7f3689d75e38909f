package dev.extant.service.analyses;

import dev.extant.math.algebra.AlgebraPresentation;
import dev.extant.math.ext.Classes;
import dev.extant.math.ext.HomComplex;
import dev.extant.math.ext.Homological;
import dev.extant.math.groebner.TorBounds;
import dev.extant.math.resolution.Bidegree;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.Representation;
import dev.extant.math.resolution.StoredResolution;
import dev.extant.service.definitions.Definition;
import dev.extant.service.definitions.Definitions;
import dev.extant.service.platform.Fields;
import dev.extant.service.platform.Problem;
import dev.extant.service.resolutions.Bounds;
import dev.extant.service.resolutions.ExtTable;
import dev.extant.service.resolutions.Resolution;
import dev.extant.service.resolutions.ResolutionRequest;
import dev.extant.service.resolutions.ResolutionStore;
import dev.extant.service.resolutions.Selection;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What is read off one resolution: Ext with coefficients, and the homological properties of an algebra. */
@Component
class TableKinds {
    private static final String COEFFICIENTS = "coefficients";

    /** @param counterexample a bidegree off the diagonal that has a class */
    record Koszul(boolean soFar, boolean proved, @Nullable Bidegree counterexample) {}

    /** @param value null unless it is proved finite */
    record GlobalDimension(@Nullable Integer value, int atLeast, boolean infinite, boolean proved) {}

    record Findings(
            UUID resolutionId,
            int maxDegree,
            Koszul koszul,
            GlobalDimension globalDimension,
            List<String> statements) {}

    private final Definitions definitions;
    private final Bounds bounds;
    private final ResolutionStore store;

    TableKinds(Definitions definitions, Bounds bounds, ResolutionStore store) {
        this.definitions = definitions;
        this.bounds = bounds;
        this.store = store;
    }

    Analysis ext(Fields body) {
        ResolutionRequest request = ResolutionRequest.read(Analyses.only(body, COEFFICIENTS), definitions);
        Definition target =
                definitions.read(body.required("algebra"), body.required(COEFFICIENTS), body.pointer(COEFFICIENTS));
        Representation cells = finite(target, request.engines().get(0));
        Region region = bounds.region(
                body, request, cells.degrees().stream().max(Integer::compare).orElse(0));
        Region needed = HomComplex.needed(region, cells);
        return new Analysis(
                Analyses.EXT,
                request.definition(),
                Selection.of(region),
                target.key(),
                List.of(new Analysis.Need(request, needed)),
                (resolutions, run) -> {
                    Resolution resolution = resolutions.get(0);
                    StoredResolution stored = store.snapshot(resolution, needed);
                    List<ExtTable.Group> groups = new ArrayList<>();
                    new HomComplex(
                                    new Classes(stored),
                                    store.engine(resolution).terms(stored),
                                    finite(target, resolution.engine()),
                                    target.field(),
                                    run)
                            .dimensions(region)
                            .forEach((place, dimension) ->
                                    groups.add(new ExtTable.Group(place.s(), place.t(), dimension)));
                    return new ExtTable(resolution.id(), Selection.of(region), List.of(), groups);
                });
    }

    private static Representation finite(Definition target, String engine) {
        return target.calculator()
                .representation(engine)
                .orElseThrow(
                        () -> Problem.invalid(
                                "/" + COEFFICIENTS,
                                "The 'coefficients' must be a finite module. This one is infinite, or too large to be listed from its presentation; give it by 'basis' and 'actions'."));
    }

    Analysis properties(Fields body) {
        ResolutionRequest request =
                ResolutionRequest.read(body.only(List.of("kind", "algebra", "engine", "maxDegree")), definitions);
        Definition definition = request.definition();
        if (definition.steenrod().isPresent()) {
            throw Problem.invalid(
                    "/algebra", "This kind is for an algebra given by 'field', 'generators' and 'relations'.");
        }
        int k = bounds.maxDegree(body);
        if (k < 0) {
            throw Problem.invalid("/maxDegree", "'maxDegree' must be at least 0, not " + k + ".");
        }
        Region region = Region.through(k);
        return new Analysis(
                "properties",
                definition,
                Selection.of(region),
                "",
                List.of(new Analysis.Need(request, region)),
                (resolutions, run) -> {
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
