package dev.extant.service.kinds.classes;

import dev.extant.math.ext.Classes;
import dev.extant.math.ext.products.ExtAlgebra;
import dev.extant.math.ext.products.LinearProducts;
import dev.extant.math.resolution.Engine;
import dev.extant.math.resolution.Lifter;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.Run;
import dev.extant.service.definitions.Definition;
import dev.extant.service.plans.Plan;
import dev.extant.service.store.ChainMapRows;
import dev.extant.service.store.Resolution;
import dev.extant.service.store.ResolutionRequest;
import dev.extant.service.store.ResolutionStore;
import dev.extant.service.store.Selection;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Plans a job that multiplies. It needs the ground field's resolution beside the module's. */
@Component
public class Multiplications {
    private final ResolutionStore store;
    private final JdbcTemplate jdbc;

    Multiplications(ResolutionStore store, JdbcTemplate jdbc) {
        this.store = store;
        this.jdbc = jdbc;
    }

    /** @param filtration how far the field's resolution is needed */
    public <R> Plan<R> plan(
            ResolutionRequest request,
            Region region,
            int filtration,
            String question,
            Function<Multiplication, R> answer) {
        Definition definition = request.definition();
        List<Plan.Need> needs = new ArrayList<>(List.of(new Plan.Need(request, region)));
        if (!definition.isGroundField()) {
            Region lowered = region.minus(0, request.bottomDegree());
            needs.add(new Plan.Need(
                    request.with(definition.groundField()),
                    new Region(lowered.maxDegree(), filtration, lowered.maxStem())));
        }
        return new Plan<>(
                definition,
                Selection.of(region),
                question,
                needs,
                (resolutions, run) -> multiply(needs, resolutions, run, answer));
    }

    private <R> R multiply(
            List<Plan.Need> needs, List<Resolution> resolutions, Run run, Function<Multiplication, R> answer) {
        int last = needs.size() - 1;
        Definition definition = needs.get(0).request().definition();
        Resolution resolution = resolutions.get(0);
        Region region = needs.get(0).region();
        Classes module = new Classes(store.snapshot(resolution, region));
        Classes ground = last == 0
                ? module
                : new Classes(
                        store.snapshot(resolutions.get(last), needs.get(last).region()));
        ChainMapRows maps =
                new ChainMapRows(jdbc, resolution.id(), resolutions.get(last).id());
        Engine engine = ResolutionStore.engine(resolution, definition);
        R result = ResolutionStore.engine(resolutions.get(last), definition.groundField())
                .lift(ground.stored(), run, new Lifter.Work<R>() {
                    @Override
                    public <E> R with(Lifter<E> lifter) {
                        return answer.apply(new Multiplication(
                                new ExtAlgebra<>(lifter, engine, module, ground, maps),
                                resolution.id(),
                                definition,
                                definition.over().usualNames(),
                                region,
                                within -> new LinearProducts(
                                        lifter, engine.terms(module.stored()), module, ground, within, run),
                                run));
                    }
                });
        maps.flush();
        return result;
    }
}
