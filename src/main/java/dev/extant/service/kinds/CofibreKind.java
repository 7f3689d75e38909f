package dev.extant.service.kinds;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.ext.maps.Extension;
import dev.extant.math.ext.maps.ModuleView;
import dev.extant.math.resolution.Bidegree;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.Representation;
import dev.extant.math.resolution.Run;
import dev.extant.math.resolution.Skeleton;
import dev.extant.math.syntax.ExpressionPrinter;
import dev.extant.service.definitions.Algebra;
import dev.extant.service.definitions.spec.Degrees;
import dev.extant.service.definitions.spec.ModuleSpec;
import dev.extant.service.json.Origin;
import dev.extant.service.json.Texts;
import dev.extant.service.kinds.classes.ChainMapPlans;
import dev.extant.service.kinds.maps.Induction;
import dev.extant.service.kinds.maps.MapRequest;
import dev.extant.service.plans.JobKind;
import dev.extant.service.plans.Plan;
import dev.extant.service.plans.Planner;
import dev.extant.service.store.ExtTable;
import dev.extant.service.store.Selection;
import dev.extant.service.store.Tabular;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** The Ext of the cone of a map, from the long exact sequence. The cone itself is never resolved. */
@Component
class CofibreKind extends JobKind<CofibreKind.CofibreJob, CofibreKind.Cofibre> {
    @Schema(description = "The Ext table of the cofibre of a module map or a class.")
    record CofibreJob(@JsonUnwrapped MapRequest request) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Cofibre(
            @Schema(description = "That of the map's source.")
            UUID resolutionId,

            Selection region,
            List<ExtTable.Group> groups,
            Bidegree shift,

            @Schema(description = "For s = 1 and finite modules: the extension, as a table that a job accepts.")
            @Nullable
            JsonNode module,

            @Schema(description = "What was chosen, or could not be checked.") @Nullable
            String note)
            implements Tabular {
        @Override
        public ExtTable table() {
            return new ExtTable(resolutionId, region, List.of(), groups);
        }

        @Override
        public String title(String source, String field) {
            return "Ext(C, " + field + ") for a cofibre C";
        }
    }

    private final Planner planner;
    private final ChainMapPlans plans;

    CofibreKind(Planner planner, ChainMapPlans plans) {
        super("cofibre", CofibreJob.class, Cofibre.class);
        this.planner = planner;
        this.plans = plans;
    }

    @Override
    public Plan<Cofibre> plan(CofibreJob job) {
        Induction map = new Induction(job.request(), planner, plans);
        Bidegree shift = map.shift();
        Region region = planner.region(
                job.request().region(),
                map.source().definition().over(),
                () -> Math.min(map.source().bottomDegree(), map.target().bottomDegree() + shift.stem() + 1),
                shift.s());
        Region values = region.widened(0, 1, 0);
        return map.plan(region, values, (lifted, run) -> {
            ExtTable table = ExtTable.of(
                    lifted.source().id(),
                    region,
                    lifted.induced()
                            .cone(lifted.source().classes(), lifted.target().classes(), shift, region));
            return new Cofibre(
                    table.resolutionId(),
                    table.region(),
                    table.groups(),
                    shift,
                    shift.s() == 1 ? extension(lifted, shift.t(), run) : null,
                    lifted.note());
        });
    }

    /** It is read as any table is, which checks that it is a module. */
    private static @Nullable JsonNode extension(Induction.Lifted lifted, int t, Run run) {
        ModuleView source = lifted.source().view();
        OptionalInt top = lifted.top().isEmpty() ? OptionalInt.empty() : source.topDegree();
        if (top.isEmpty()) {
            return null;
        }
        Skeleton quotient = source.skeleton(top.getAsInt(), run);
        Skeleton sub = lifted.target().view().skeleton(lifted.top().getAsInt(), run);
        List<ModuleView.Operation> operations =
                source.operations(Math.max(top.getAsInt(), lifted.top().getAsInt() + t)
                        - Math.min(
                                lifted.source().engine().bottomDegree(),
                                lifted.target().engine().bottomDegree() + t));
        Algebra algebra = lifted.source().definition().over();
        return algebra.table(lifted.source()
                        .lift(
                                run,
                                lifter -> table(
                                        new Extension<>(lifter, quotient, sub, t, lifted.cocycle(), operations),
                                        operations,
                                        algebra)))
                .module();
    }

    /** Cells are numbered by degree. */
    private static ModuleSpec.Table table(
            Representation module, List<ModuleView.Operation> operations, Algebra algebra) {
        List<Integer> degrees = module.degrees();
        List<Integer> order = IntStream.range(0, degrees.size())
                .boxed()
                .sorted(Comparator.comparing(degrees::get))
                .toList();
        GradedNames cells = new GradedNames(
                algebra.cellNames(order.size()),
                order.stream().map(degrees::get).toList(),
                algebra.vertices().isEmpty()
                        ? List.of()
                        : order.stream().map(module::vertex).toList());
        String[] names = new String[order.size()];
        IntStream.range(0, names.length).forEach(place -> names[order.get(place)] = cells.name(place));
        List<String> actions = new ArrayList<>();
        for (ModuleView.Operation operation : operations) {
            for (int cell : order) {
                ModuleElement value = operation.from() == module.vertex(cell)
                        ? ModuleElement.of(module.act(operation.letter(), cell))
                        : ModuleElement.ZERO;
                if (!value.isZero()) {
                    actions.add(operation.name() + "*" + names[cell] + " = "
                            + ExpressionPrinter.print(value, algebra.field(), GradedNames.NONE, other -> names[other]));
                }
            }
        }
        return new ModuleSpec.Table(
                Origin.at("/map"),
                Degrees.Graded.of(Origin.at("/map"), cells, algebra.vertices()),
                new Texts(Origin.at("/map"), actions));
    }
}
