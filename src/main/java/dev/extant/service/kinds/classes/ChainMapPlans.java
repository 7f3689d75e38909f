package dev.extant.service.kinds.classes;

import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.Run;
import dev.extant.service.definitions.Definition;
import dev.extant.service.json.Origin;
import dev.extant.service.plans.Plan;
import dev.extant.service.plans.Planner;
import dev.extant.service.store.ResolutionRequest;
import dev.extant.service.store.ResolutionStore;
import dev.extant.service.store.Selection;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Plans the jobs that lift chain maps, and so work with several resolutions. */
@Component
public class ChainMapPlans {
    private final ResolutionStore store;
    private final JdbcTemplate jdbc;
    private final Planner planner;

    ChainMapPlans(ResolutionStore store, JdbcTemplate jdbc, Planner planner) {
        this.store = store;
        this.jdbc = jdbc;
        this.planner = planner;
    }

    /**
     * A job whose answer is computed from these resolutions.
     *
     * @param needs that of the module in whose Ext the answer lies comes first
     */
    public <R> Plan<R> plan(
            Region region, String question, List<Plan.Need> needs, BiFunction<Resolutions, Run, R> answer) {
        return new Plan<>(needs.get(0).request().definition(), Selection.of(region), question, needs, (stored, run) -> {
            Resolutions resolutions = new Resolutions(store, jdbc, needs, stored);
            R result = answer.apply(resolutions, run);
            resolutions.flush();
            return result;
        });
    }

    /** A job that multiplies, by classes of the field up to a filtration. */
    public <R> Plan<R> multiplying(
            ResolutionRequest request,
            Region region,
            int filtration,
            List<Plan.Need> further,
            String question,
            Function<Multiplication, R> answer) {
        return plan(
                region,
                question,
                Stream.concat(toMultiply(request, region, filtration).stream(), further.stream())
                        .toList(),
                (resolutions, run) -> resolutions.multiply(request.definition(), region, run, answer));
    }

    /** The ground field's resolution beside the module's. */
    public static List<Plan.Need> toMultiply(ResolutionRequest request, Region region, int filtration) {
        Plan.Need module = new Plan.Need(request, region);
        if (request.definition().isGroundField()) {
            return List.of(module);
        }
        Region lowered = region.minus(0, request.bottomDegree());
        return List.of(
                module,
                new Plan.Need(
                        request.with(request.definition().groundField()),
                        new Region(lowered.maxDegree(), filtration, lowered.maxStem())));
    }

    /** Places classes before anything is resolved. A refusal points at the origin, and ends with the advice. */
    public ClassPlaces places(Definition module, Origin origin, String advice) {
        return new ClassPlaces(
                new GeneratorDegrees(module.groundField(), store, planner.limit(), origin, advice),
                new GeneratorDegrees(module, store, planner.limit(), origin, advice),
                origin,
                planner.limit());
    }
}
