package dev.extant.service.kinds;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.extant.math.ext.Classes;
import dev.extant.math.ext.maps.InducedMap;
import dev.extant.math.linear.Field;
import dev.extant.math.resolution.Bidegree;
import dev.extant.math.resolution.Region;
import dev.extant.math.secondary.Homotopy;
import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.math.steenrod.SteenrodEngine;
import dev.extant.service.charts.WithDifferentials;
import dev.extant.service.definitions.Algebra;
import dev.extant.service.definitions.Definitions;
import dev.extant.service.definitions.steenrod.SteenrodSubalgebra;
import dev.extant.service.kinds.classes.ChainMapPlans;
import dev.extant.service.kinds.classes.Opened;
import dev.extant.service.kinds.maps.Induction;
import dev.extant.service.kinds.maps.MapValues;
import dev.extant.service.plans.JobKind;
import dev.extant.service.plans.Plan;
import dev.extant.service.plans.Planner;
import dev.extant.service.plans.RegionSpec;
import dev.extant.service.plans.Subject;
import dev.extant.service.problem.Problem;
import dev.extant.service.store.ExtTable;
import dev.extant.service.store.ResolutionRequest;
import dev.extant.service.store.Selection;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The Adams differential d2 at p = 2, and the E3 page. */
@Component
class DifferentialsKind extends JobKind<DifferentialsKind.DifferentialsJob, DifferentialsKind.AdamsPage> {
    @Schema(description = "The Adams d2 and the E3 page of a module over `A`, at p = 2.")
    record DifferentialsJob(
            @JsonUnwrapped Subject subject, @JsonUnwrapped RegionSpec region) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record AdamsPage(
            UUID resolutionId,
            Selection region,

            @Schema(description = "The non-zero d2 of each generator in the region, wherever its value lies.")
            List<WithDifferentials.Differential> differentials,

            @Schema(description = "The same for the generators one stem past the region whose values lie in it.")
            List<WithDifferentials.Differential> incoming,

            @Schema(description = "Those that are not zero, by the bidegree of the argument.")
            List<MapValues.Rank> ranks,

            @Schema(description = "The page that `groups` holds.", example = "3")
            int page,

            List<ExtTable.Group> groups,

            @Schema(description = "Whether Ext^{2,1}(M, M) = 0, so that the module alone decides d2.")
            boolean unique,

            @Schema(description = "What was chosen, or could not be checked.") @Nullable
            String note)
            implements WithDifferentials {
        @Override
        public ExtTable table() {
            return new ExtTable(resolutionId, region, List.of(), groups);
        }
    }

    private final Planner planner;
    private final ChainMapPlans plans;

    DifferentialsKind(Planner planner, ChainMapPlans plans) {
        super("differentials", DifferentialsJob.class, AdamsPage.class);
        this.planner = planner;
        this.plans = plans;
    }

    @Override
    public Plan<AdamsPage> plan(DifferentialsJob request) {
        ResolutionRequest asked = planner.read(request.subject());
        requireWholeAlgebra(asked.definition().over());
        Region region = planner.region(request.region(), asked);
        // E3 needs the d2 that arrives from the next stem.
        Region reach = region.widened(0, 0, 1);
        OptionalInt top =
                asked.definition().calculator().view(asked.engines().get(0)).topDegree();
        int depth = Induction.depth(top, asked.bottomDegree(), reach.lastDegree(1));
        List<Plan.Need> needs = Homotopy.needed(reach, depth).stream()
                .map(part -> new Plan.Need(asked, part))
                .toList();
        return plans.plan(region, "", needs, (resolutions, run) -> {
            Opened module = resolutions.open(asked.definition());
            Homotopy.Result found = module.lift(
                    run,
                    lifter -> new Homotopy<>(
                                    lifter, (SteenrodEngine) module.engine(), module.classes(), reach, depth, run)
                            .solve(module.view(), resolutions.maps(module, module)));
            return page(module, region, found, note(found.choices(), top, depth));
        });
    }

    private static void requireWholeAlgebra(Algebra algebra) {
        String refusal = "The Adams d2 is computed over 'A', the whole Steenrod algebra at the prime 2, and not over "
                + algebra.title() + ".";
        SteenrodAlgebra steenrod = SteenrodSubalgebra.require(algebra, refusal).algebra();
        if (!steenrod.equals(SteenrodAlgebra.whole(2))) {
            throw Problem.invalid(
                    Definitions.ALGEBRA,
                    refusal
                            + (steenrod.p() == 2
                                    ? " For ko or tmf, give the module 'A//A(1)' or 'A//A(2)' over 'A'."
                                    : " No formula for it is known to us at an odd prime."));
        }
    }

    private static @Nullable String note(int choices, OptionalInt top, int depth) {
        List<String> sentences = new ArrayList<>();
        if (choices > 0) {
            sentences.add(
                    "The module does not decide d2: Ext^{2,1}(M, M) has dimension " + choices
                            + ", and each of its classes changes d2 by the product with it. One was chosen, and it need not be that of the spectrum which the module's name suggests.");
        }
        if (top.isEmpty() || top.getAsInt() > depth) {
            sentences.add(
                    "The module is taken through degree " + depth
                            + ", which is all that this region depends on, and 'unique' speaks of that part. Higher degrees may rule out a choice, or every spectrum.");
        }
        return sentences.isEmpty() ? null : String.join(" ", sentences);
    }

    private static AdamsPage page(Opened module, Region region, Homotopy.Result found, @Nullable String note) {
        InducedMap d2 = found.d2();
        Field field = module.definition().field();
        List<WithDifferentials.Differential> inside = new ArrayList<>();
        List<WithDifferentials.Differential> incoming = new ArrayList<>();
        d2.values().forEach((x, value) -> {
            if (region.contains(x.s(), x.t()) || region.contains(value.s(), value.t())) {
                (region.contains(x.s(), x.t()) ? inside : incoming)
                        .add(new WithDifferentials.Differential(2, x.text(field), value.text(field)));
            }
        });
        List<MapValues.Rank> ranks = new ArrayList<>();
        Map<Bidegree, Integer> dimensions = new LinkedHashMap<>();
        for (Classes.Group group : module.classes().within(region)) {
            int rank = d2.rank(group.s(), group.t());
            ranks.add(new MapValues.Rank(group.s(), group.t(), rank));
            dimensions.put(
                    new Bidegree(group.s(), group.t()), group.count() - rank - d2.rank(group.s() - 2, group.t() - 1));
        }
        ranks.removeIf(rank -> rank.rank() == 0);
        dimensions.values().removeIf(dimension -> dimension == 0);
        return new AdamsPage(
                module.id(),
                Selection.of(region),
                inside,
                incoming,
                ranks,
                3,
                ExtTable.of(module.id(), region, dimensions).groups(),
                found.choices() == 0,
                note);
    }
}
