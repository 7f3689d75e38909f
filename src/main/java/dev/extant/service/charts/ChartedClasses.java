package dev.extant.service.charts;

import dev.extant.math.ext.Classes;
import dev.extant.math.ext.Cocycle;
import dev.extant.math.ext.names.AdaptedBasis;
import dev.extant.math.ext.names.Labels;
import dev.extant.math.ext.names.NamedBasis;
import dev.extant.math.ext.names.StemClasses;
import dev.extant.math.ext.names.UsualNames;
import dev.extant.math.ext.products.ExtAlgebra;
import dev.extant.math.ext.products.LinearProducts;
import dev.extant.math.ext.products.Product;
import dev.extant.math.ext.products.Products;
import dev.extant.math.resolution.Engine;
import dev.extant.math.resolution.Lifter;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.Run;
import dev.extant.math.resolution.TransientResolution;
import dev.extant.service.definitions.Definition;
import dev.extant.service.store.ChainMapRows;
import dev.extant.service.store.Resolution;
import dev.extant.service.store.ResolutionStore;
import java.util.List;
import org.springframework.jdbc.core.JdbcTemplate;

/** The classes of a resolution's chart, with the products by filtration one that the stored differentials show. */
record ChartedClasses(Definition definition, Classes module, Classes ground, LinearProducts linear, NamedBasis basis) {
    /** Products by higher classes need chain maps, and so name dots only through this many times p − 1 degrees. */
    private static final int NAMED_DEGREES = 80;

    static ChartedClasses read(
            ResolutionStore store,
            JdbcTemplate jdbc,
            Resolution resolution,
            Definition definition,
            Region region,
            boolean adapted,
            Run run) {
        Engine engine = ResolutionStore.engine(resolution, definition);
        int charted = definition.over().chartedDegree();
        Region read = adapted ? region.widened(Math.max(1, charted), 1, Math.max(0, charted - 1)) : region;
        Classes module = new Classes(store.snapshot(resolution, read));
        int span = Math.max(charted, region.lastDegree(1) - engine.bottomDegree());
        Engine field =
                definition.isGroundField() ? engine : definition.groundField().engine(resolution.engine());
        Classes ground = definition.isGroundField()
                ? module
                : new Classes(TransientResolution.compute(field, new Region(adapted ? span : charted, 1, null), run));
        UsualNames names = definition.over().usualNames();
        return field.lift(ground.stored(), run, new Lifter.Work<ChartedClasses>() {
            @Override
            public <E> ChartedClasses with(Lifter<E> lifter) {
                LinearProducts linear =
                        new LinearProducts(lifter, engine.terms(module.stored()), module, ground, read, run);
                if (!adapted) {
                    Labels labels = new Labels(names, module, ground, region, linear.all(), definition.field());
                    return new ChartedClasses(
                            definition,
                            module,
                            ground,
                            linear,
                            NamedBasis.ofGenerators(module, definition.field(), region, labels));
                }
                ChainMapRows maps = new ChainMapRows(jdbc, resolution.id(), resolution.id());
                List<Product> products = definition.isGroundField()
                        ? products(new ExtAlgebra<>(lifter, engine, module, module, maps), names, region, run)
                        : List.of();
                maps.flush();
                StemClasses stems = new StemClasses(module, linear, charted, definition.field());
                return new ChartedClasses(
                        definition,
                        module,
                        ground,
                        linear,
                        new AdaptedBasis(stems, ground, names, definition.over().hasCommutativeExt(), products)
                                .within(region, run));
            }
        });
    }

    private static List<Product> products(ExtAlgebra<?> ext, UsualNames names, Region region, Run run) {
        Region low = new Region(
                Math.min(
                        region.topDegree(0),
                        NAMED_DEGREES * Math.min(6, ext.field().characteristic() - 1)),
                region.maxFiltration(),
                region.maxStem());
        return names.multipliers().stream()
                .filter(place -> low.contains(2 * place.s(), 2 * place.t())
                        && ext.ground().stored().frontier().covers(low))
                .map(place -> ext.ground().group(place.s(), place.t()))
                .filter(group -> group.count() == 1)
                .flatMap(group ->
                        Products.byCommuting(ext, group.basis().get(0), low, share -> run.checkpoint()).stream())
                .toList();
    }

    ChartedClasses with(NamedBasis other) {
        return new ChartedClasses(definition, module, ground, linear, other);
    }

    /** Those whose products are drawn. */
    List<Cocycle> factors() {
        return linear.factors().stream()
                .filter(a -> a.t() <= definition.over().chartedDegree())
                .toList();
    }
}
