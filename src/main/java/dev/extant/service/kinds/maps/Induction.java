package dev.extant.service.kinds.maps;

import dev.extant.math.algebra.InvalidInputException;
import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.ext.maps.GradedMap;
import dev.extant.math.ext.maps.InducedMap;
import dev.extant.math.ext.maps.ModuleView;
import dev.extant.math.ext.names.ClassExpression;
import dev.extant.math.ext.names.ClassName;
import dev.extant.math.resolution.Bidegree;
import dev.extant.math.resolution.Lifter;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.Run;
import dev.extant.service.definitions.Algebra;
import dev.extant.service.json.Origin;
import dev.extant.service.kinds.classes.ChainMapPlans;
import dev.extant.service.kinds.classes.ClassPlaces;
import dev.extant.service.kinds.classes.Opened;
import dev.extant.service.kinds.classes.Resolutions;
import dev.extant.service.plans.Plan;
import dev.extant.service.plans.Planner;
import dev.extant.service.plans.Subject;
import dev.extant.service.problem.Names;
import dev.extant.service.store.ResolutionRequest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The map of a request, on its way to the map that it induces from Ext(N, K) to Ext(M, K). */
public final class Induction {
    /** A finite module is checked through this many degrees at least, whatever the region. */
    private static final int TALL = 64;

    /**
     * What the job has once the map is lifted.
     *
     * @param top that of the target, if the map is checked through it
     */
    public record Lifted(
            InducedMap induced,
            Opened source,
            Opened target,
            IntFunction<ModuleElement> cocycle,
            OptionalInt top,
            @Nullable String note) {}

    private final ChainMapPlans plans;
    private final ResolutionRequest source;
    private final ResolutionRequest target;
    private final MapSpec spec;
    private final WrittenMap map;

    public Induction(MapRequest request, Planner planner, ChainMapPlans plans) {
        this.plans = plans;
        spec = request.map();
        source = planner.read(
                new Subject(request.algebra(), spec.source(), request.modules(), request.engine(), request.unstable()));
        target = source.with(source.definition().over().module(spec.target())).writtenAs(spec.target());
        map = read();
        if (source.definition().over().isUnstable() && map.shift().t() < 0) {
            throw spec.origin()
                    .refusal("An unstable map cannot raise degree, and this one does so by "
                            + -map.shift().t() + ". Shift its source.");
        }
    }

    private WrittenMap read() {
        Map<String, String> texts = spec.images();
        String extClass = spec.extClass();
        if (extClass == null ? texts == null : texts != null && !texts.isEmpty()) {
            throw spec.origin().refusal("A map is given by either 'images' or 'class'.");
        }
        Origin origin = spec.origin().field(extClass == null ? "images" : "class");
        ClassPlaces places = plans.places(source.definition(), origin, "name it by its bidegree, as g(s,t,i)");
        if (extClass != null) {
            ClassExpression expression = origin.read(() -> expression(extClass));
            return new ExtendedClass(origin, expression, places.ofModule(expression), target.bottomDegree());
        }
        Images images = new Images(origin, Objects.requireNonNull(texts));
        ModuleView from = view(source);
        Map<String, ClassName> keys = new LinkedHashMap<>();
        images.texts().keySet().forEach(key -> generator(key, from).ifPresent(name -> keys.put(key, name)));
        if (keys.isEmpty()) {
            return ModuleImages.read(images, from, view(target));
        }
        images.texts().keySet().stream()
                .filter(key -> !keys.containsKey(key))
                .findFirst()
                .ifPresent(key -> {
                    throw origin.field(key)
                            .refusal(Names.quote(key) + " is no generator of the resolution, as "
                                    + Names.quote(keys.keySet().iterator().next())
                                    + " is. The keys must be all of one sort.");
                });
        return CocycleImages.read(images, keys, places, view(target));
    }

    private ClassExpression expression(String text) {
        Algebra algebra = source.definition().over();
        return new ClassExpression(
                text, algebra.usualNames(), algebra.field(), algebra.reading().budget());
    }

    /** The generator of the resolution that a key names, unless the source has an element of that name. */
    private Optional<ClassName> generator(String key, ModuleView from) {
        try {
            from.read(key);
            return Optional.empty();
        } catch (InvalidInputException notInTheSource) {
            try {
                return expression(key).generator();
            } catch (InvalidInputException noClass) {
                return Optional.empty();
            }
        }
    }

    private static ModuleView view(ResolutionRequest request) {
        return request.definition().calculator().view(request.engines().get(0));
    }

    public ResolutionRequest source() {
        return source;
    }

    public ResolutionRequest target() {
        return target;
    }

    public Bidegree shift() {
        return map.shift();
    }

    /**
     * A job that lifts the map, and answers from what it induces.
     *
     * @param region that of the result
     * @param values where the induced map's values are needed
     */
    public <R> Plan<R> plan(Region region, Region values, BiFunction<Lifted, Run, R> answer) {
        Region reach = values.minus(shift().s(), shift().t());
        int bottom = target.bottomDegree();
        ModuleView view = view(target);
        OptionalInt top = map.isFinitelyPresented() && !view.hasCells() ? OptionalInt.empty() : view.topDegree();
        OptionalInt settled =
                IntStream.concat(top.stream(), map.settledAt().stream()).min();
        int depth = map.isFinitelyPresented() && settled.isPresent()
                ? Math.max(bottom, settled.getAsInt())
                : depth(settled, bottom, Math.max(map.highestImage(), reach.lastDegree(1)));
        Optional<String> partly = settled.isPresent() && settled.getAsInt() <= depth
                ? Optional.empty()
                : Optional.of(
                        "The map is checked through degree " + depth
                                + " of the target, which is all that this region depends on. Above that it may fail to be one.");
        List<Plan.Need> needs = new ArrayList<>(
                List.of(new Plan.Need(source, values), new Plan.Need(target, new Region(depth, 1, null))));
        if (reach.lastFiltration(bottom) >= 0) {
            needs.add(new Plan.Need(target, reach));
        }
        needs.addAll(map.needs(source, depth));
        String question =
                target.definition().key() + " " + spec.origin().field("images").text() + " "
                        + spec.origin().field("class").text();
        return plans.plan(region, question, needs, (resolutions, run) -> {
            Opened from = resolutions.open(source.definition());
            Opened into = resolutions.open(target.definition());
            return answer.apply(
                    into.lift(run, lifter -> {
                        WrittenMap.Ends<?> ends = ends(lifter, resolutions, from, into, run);
                        WrittenMap.Start start = map.start(ends, depth);
                        String note = Stream.concat(start.note().stream(), partly.stream())
                                .collect(Collectors.joining(" "));
                        try (GradedMap<?> chainMap = ends.map(shift(), start::on)) {
                            return new Lifted(
                                    InducedMap.of(
                                            chainMap,
                                            name(start),
                                            into.classes(),
                                            reach,
                                            resolutions.maps(from, into),
                                            run),
                                    from,
                                    into,
                                    start::on,
                                    partly.isEmpty() ? top : OptionalInt.empty(),
                                    note.isEmpty() ? null : note);
                        }
                    }),
                    run);
        });
    }

    /**
     * The degree through which a module is looked at.
     *
     * @param settled one that would settle the question
     * @param asked one that the region depends on
     */
    public static int depth(OptionalInt settled, int bottom, int asked) {
        return Math.max(
                bottom, settled.isEmpty() ? asked : Math.min(settled.getAsInt(), Math.max(asked, bottom + TALL)));
    }

    private static <E> WrittenMap.Ends<E> ends(
            Lifter<E> lifter, Resolutions resolutions, Opened from, Opened into, Run run) {
        return new WrittenMap.Ends<>(
                resolutions, from, into.target(lifter), lifter.from(from.engine(), from.stored()), run);
    }

    /** The name under which the chain map is stored. It holds all that decides the map. */
    private String name(WrittenMap.Start start) {
        return "map " + shift().s() + " " + shift().t() + GradedMap.spell(start.values());
    }
}
