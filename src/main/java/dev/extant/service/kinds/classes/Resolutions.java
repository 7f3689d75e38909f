package dev.extant.service.kinds.classes;

import dev.extant.math.ext.Classes;
import dev.extant.math.ext.maps.ChainMapStore;
import dev.extant.math.ext.names.StemClasses;
import dev.extant.math.ext.products.ExtAlgebra;
import dev.extant.math.ext.products.LinearProducts;
import dev.extant.math.resolution.Engine;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.Run;
import dev.extant.service.definitions.Definition;
import dev.extant.service.plans.Plan;
import dev.extant.service.store.ChainMapRows;
import dev.extant.service.store.Resolution;
import dev.extant.service.store.ResolutionStore;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.springframework.jdbc.core.JdbcTemplate;

/** The resolutions that a job's plan has asked for. A module that it needs in several regions is opened once. */
public final class Resolutions {
    private final ResolutionStore store;
    private final JdbcTemplate jdbc;
    private final List<Plan.Need> needs;
    private final List<Resolution> stored;
    private final Map<String, Opened> opened = new HashMap<>();
    private final List<ChainMapRows> maps = new ArrayList<>();

    Resolutions(ResolutionStore store, JdbcTemplate jdbc, List<Plan.Need> needs, List<Resolution> stored) {
        this.store = store;
        this.jdbc = jdbc;
        this.needs = needs;
        this.stored = stored;
    }

    public Opened open(Definition definition) {
        return opened.computeIfAbsent(definition.key(), key -> {
            int[] own = IntStream.range(0, needs.size())
                    .filter(i -> needs.get(i).request().definition().key().equals(key))
                    .toArray();
            Resolution resolution = stored.get(own[0]);
            Region hull = IntStream.of(own)
                    .mapToObj(i -> needs.get(i).region())
                    .reduce((one, other) ->
                            one.hull(other, resolution.frontier().bottom()))
                    .orElseThrow();
            Engine engine = ResolutionStore.engine(resolution, definition);
            return new Opened(
                    resolution.id(), definition, engine, new Classes(store.snapshot(resolution, hull), engine));
        });
    }

    /** The stored chain maps from one resolution to another. */
    public ChainMapStore maps(Opened source, Opened target) {
        ChainMapRows rows = new ChainMapRows(jdbc, source.id(), target.id());
        maps.add(rows);
        return rows;
    }

    /** Does work with the action of Ext(K, K) on a module's Ext. The plan must have asked for the ground field. */
    public <R> R multiply(Definition definition, Region region, Run run, Function<Multiplication, R> work) {
        Opened module = open(definition);
        Opened ground = open(definition.groundField());
        return ground.lift(run, lifter -> {
            BiFunction<Opened, Region, LinearProducts> linear = (of, within) -> new LinearProducts(
                    lifter, of.engine().terms(of.stored()), of.classes(), ground.classes(), within, run);
            Map<Classes, StemClasses> stems = new HashMap<>();
            return work.apply(new Multiplication(
                    new ExtAlgebra<>(
                            lifter,
                            module.engine(),
                            module.classes(),
                            ground.classes(),
                            maps(module, ground),
                            definition.over()::acts),
                    module.id(),
                    definition,
                    definition.over().usualNames(),
                    region,
                    within -> linear.apply(module, within),
                    of -> stems.computeIfAbsent(
                            of,
                            key -> new StemClasses(
                                    of,
                                    linear.apply(
                                            of.equals(ground.classes()) ? ground : module,
                                            of.stored().frontier().hull()),
                                    definition.over().chartedDegree(),
                                    definition.field())),
                    run));
        });
    }

    void flush() {
        maps.forEach(ChainMapRows::flush);
    }
}
