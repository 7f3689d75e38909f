package dev.extant.service.kinds.maps;

import dev.extant.math.ext.Cocycle;
import dev.extant.math.ext.maps.Cochain;
import dev.extant.math.ext.names.ClassExpression;
import dev.extant.math.resolution.Bidegree;
import dev.extant.math.resolution.Region;
import dev.extant.service.json.Origin;
import dev.extant.service.kinds.classes.ChainMapPlans;
import dev.extant.service.kinds.classes.Opened;
import dev.extant.service.kinds.classes.WrittenClasses;
import dev.extant.service.plans.Plan;
import dev.extant.service.store.ResolutionRequest;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A class of Ext(M, K), extended from the target's bottom cell to all of it. */
record ExtendedClass(Origin origin, ClassExpression expression, Bidegree place, int bottom) implements WrittenMap {
    @Override
    public Bidegree shift() {
        return new Bidegree(place.s(), place.t() - bottom);
    }

    @Override
    public int highestImage() {
        return bottom;
    }

    @Override
    public List<Plan.Need> needs(ResolutionRequest source, int depth) {
        return Stream.of(
                        WrittenMap.super.needs(source, depth),
                        ChainMapPlans.toMultiply(source, region(), place.s()),
                        new WrittenClasses(origin, List.of(expression)).needs(source, i -> true, region()))
                .flatMap(List::stream)
                .toList();
    }

    private Region region() {
        return Region.under(place.s(), place.t());
    }

    @Override
    public Start start(Ends<?> ends, int depth) {
        Opened source = ends.source();
        Cocycle x = ends.resolutions()
                .multiply(
                        source.definition(),
                        region(),
                        ends.run(),
                        work -> origin.read(
                                () -> work.evaluate(expression, work.ext().module())));
        Cochain lift = origin.read(() -> Cochain.extending(
                x,
                shift().t(),
                depth,
                source.classes(),
                source.engine().terms(source.stored()),
                ends.target().module().skeleton(depth, ends.run()),
                source.definition().field(),
                ends.run()));
        return new Start(
                new TreeMap<>(lift.values()),
                Optional.of(lift.choices())
                        .filter(choices -> choices > 0)
                        .map(choices ->
                                "Several classes of Ext(M, N) go to this one: they differ by a space of dimension "
                                        + choices + ". One was chosen; to choose another, give it by 'images'."));
    }
}
