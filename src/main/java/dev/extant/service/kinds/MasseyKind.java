package dev.extant.service.kinds;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.extant.math.ext.Classes;
import dev.extant.math.ext.Cocycle;
import dev.extant.math.ext.names.ClassExpression;
import dev.extant.math.ext.products.ExtAlgebra;
import dev.extant.math.ext.products.Massey;
import dev.extant.math.resolution.Bidegree;
import dev.extant.math.resolution.Region;
import dev.extant.service.json.Texts;
import dev.extant.service.kinds.classes.ChainMapPlans;
import dev.extant.service.kinds.classes.ClassPlaces;
import dev.extant.service.kinds.classes.Multiplication;
import dev.extant.service.kinds.classes.WrittenClasses;
import dev.extant.service.plans.JobKind;
import dev.extant.service.plans.Plan;
import dev.extant.service.plans.Planner;
import dev.extant.service.plans.RegionSpec;
import dev.extant.service.plans.Subject;
import dev.extant.service.store.ResolutionRequest;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The Massey product ⟨a, b, c⟩, with its indeterminacy. */
@Component
class MasseyKind extends JobKind<MasseyKind.MasseyJob, MasseyKind.Bracket> {
    @Schema(description = "A Massey product. Without bounds it takes the least region that holds it.")
    record MasseyJob(
            @JsonUnwrapped Subject subject,
            @JsonUnwrapped RegionSpec region,

            @Schema(description = "Two classes of Ext(K, K), and one of Ext(M, K).")
            Texts classes) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Bracket(
            UUID resolutionId,

            @Schema(description = "The three, in the generators' names.")
            List<String> classes,

            boolean defined,
            @Nullable String reason,
            int s,
            int t,
            @Nullable String value,
            @Nullable String valueName,
            @Nullable List<String> indeterminacy) {}

    private final Planner planner;

    private final ChainMapPlans plans;

    MasseyKind(Planner planner, ChainMapPlans plans) {
        super("massey", MasseyJob.class, Bracket.class);
        this.planner = planner;

        this.plans = plans;
    }

    @Override
    public Plan<Bracket> plan(MasseyJob request) {
        ResolutionRequest asked = planner.read(request.subject());
        if (request.classes().items().size() != 3) {
            throw request.classes()
                    .origin()
                    .refusal("A Massey product takes three 'classes', not "
                            + request.classes().items().size() + ".");
        }
        WrittenClasses written =
                WrittenClasses.read(request.classes(), asked.definition().over());
        List<ClassExpression> classes = written.expressions();
        // The bracket's third class may be a product with classes of the field too.
        int filtration = Math.max(
                classes.get(0).filtration() + classes.get(1).filtration(),
                classes.get(2).filtration());
        Region region = request.region().isAbsent()
                ? around(classes, plans.places(asked.definition(), written.origin(), ClassPlaces.GIVE_BOUNDS))
                : planner.region(request.region(), asked);
        return plans.multiplying(
                asked,
                region,
                Math.max(1, filtration),
                written.needs(asked, i -> i == 2, region),
                written.origin().text(),
                work -> bracket(work, written));
    }

    /** The least region that holds the bracket and the products a·b and b·c. */
    private static Region around(List<ClassExpression> classes, ClassPlaces places) {
        ClassExpression a = classes.get(0);
        ClassExpression b = classes.get(1);
        ClassExpression c = classes.get(2);
        Bidegree bracket = places.admit(
                "The bracket",
                a.filtration() + b.filtration() + c.filtration() - 1,
                a.degree(places.ground(), places.ground())
                        + b.degree(places.ground(), places.ground())
                        + c.degree(places.ground(), places.module()));
        boolean productIsHigher = a.filtration() == 0 || c.filtration() == 0;
        return new Region(bracket.t(), bracket.s() + (productIsHigher ? 1 : 0), bracket.stem());
    }

    private static Bracket bracket(Multiplication work, WrittenClasses written) {
        ExtAlgebra<?> ext = work.ext();
        List<Cocycle> classes = written.evaluate(work, i -> i < 2 ? ext.ground() : ext.module());
        Cocycle a = classes.get(0);
        Cocycle b = classes.get(1);
        Cocycle c = classes.get(2);
        List<String> texts = classes.stream().map(work::text).toList();
        int s = a.s() + b.s() + c.s() - 1;
        int t = a.t() + b.t() + c.t();
        Optional<String> reason = obstruction(work, a, ext.ground(), b).or(() -> obstruction(work, b, ext.module(), c));
        if (reason.isPresent()) {
            return new Bracket(work.resolutionId(), texts, false, reason.get(), s, t, null, null, null);
        }
        ClassExpression.requireComputed("The bracket", s, t, ext.module());
        ClassExpression.requireComputed(
                "The product of the first two classes", a.s() + b.s(), a.t() + b.t(), ext.ground());
        ClassExpression.requireComputed(
                "The product of the last two classes", b.s() + c.s(), b.t() + c.t(), ext.module());
        Massey bracket = Massey.of(ext, a, b, c);
        return new Bracket(
                work.resolutionId(),
                texts,
                true,
                null,
                s,
                t,
                work.text(bracket.value()),
                work.label(bracket.value()).orElse(null),
                bracket.indeterminacy().stream().map(work::text).toList());
    }

    private static Optional<String> obstruction(Multiplication work, Cocycle left, Classes of, Cocycle right) {
        if (!of.stored().frontier().covers(left.s() + right.s(), left.t() + right.t())) {
            return Optional.empty();
        }
        return Optional.of(work.ext().times(left, of, right))
                .filter(product -> !product.isZero())
                .map(product -> "The product of " + work.text(left) + " and " + work.text(right) + " is "
                        + work.text(product) + ", not 0.");
    }
}
