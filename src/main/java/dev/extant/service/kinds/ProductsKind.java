package dev.extant.service.kinds;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.extant.math.ext.Classes;
import dev.extant.math.ext.Cocycle;
import dev.extant.math.ext.names.ClassExpression;
import dev.extant.math.ext.names.Labels;
import dev.extant.math.ext.products.ExtAlgebra;
import dev.extant.math.ext.products.LinearProducts;
import dev.extant.math.ext.products.Product;
import dev.extant.math.ext.products.Products;
import dev.extant.math.resolution.Bidegree;
import dev.extant.math.resolution.Region;
import dev.extant.service.definitions.Algebra;
import dev.extant.service.definitions.Definition;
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
import dev.extant.service.store.Selection;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.DoubleConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The action of classes of Ext(K, K) on all of Ext(M, K) in a region. */
@Component
class ProductsKind extends JobKind<ProductsKind.ProductsJob, ProductsKind.ProductTable> {
    @Schema(description = "Multiplies a region by classes of the ground field.")
    record ProductsJob(
            @JsonUnwrapped Subject subject,
            @JsonUnwrapped RegionSpec region,

            @Schema(description = "Classes of Ext(K, K), such as `g1_0` or `d0`. Omitted: all of filtration 1.")
            @Nullable
            Texts by,

            @Schema(
                    description =
                            "Classes of Ext(M, K), to multiply these alone. With `by`, the job then needs no bounds. Omitted: every generator.")
            @Nullable
            Texts of) {}

    @Schema(name = "Product")
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Entry(
            String left,
            String right,
            String value,
            @Nullable String leftName) {}

    record ProductTable(
            UUID resolutionId,
            Selection region,
            List<Entry> products,

            @Schema(
                    description =
                            "The generators that have a usual name, or are a product of classes that do. Empty with `of`.")
            Map<String, String> names,

            @Schema(
                    description =
                            "For an unstable module: the products in the region that are not defined, and so are not zero either.")
            @JsonInclude(JsonInclude.Include.NON_EMPTY)
            List<Undefined> undefined) {}

    @Schema(name = "UndefinedProduct")
    record Undefined(String left, String right) {}

    private final Planner planner;
    private final ChainMapPlans plans;

    ProductsKind(Planner planner, ChainMapPlans plans) {
        super("products", ProductsJob.class, ProductTable.class);
        this.planner = planner;
        this.plans = plans;
    }

    @Override
    public Plan<ProductTable> plan(ProductsJob request) {
        ResolutionRequest asked = planner.read(request.subject());
        Algebra algebra = asked.definition().over();
        Optional<WrittenClasses> by =
                Optional.ofNullable(request.by()).map(texts -> WrittenClasses.read(texts, algebra));
        // A generated client sends an empty list for one that is not set.
        Optional<WrittenClasses> of = Optional.ofNullable(request.of())
                .filter(texts -> !texts.items().isEmpty())
                .map(texts -> WrittenClasses.read(texts, algebra));
        int filtration = Stream.concat(by.stream(), of.stream())
                .flatMap(classes -> classes.expressions().stream())
                .mapToInt(ClassExpression::filtration)
                .reduce(1, Math::max);
        String question = by.map(classes -> classes.origin().text()).orElse("");
        Region region = by.isPresent() && of.isPresent() && request.region().isAbsent()
                ? around(asked.definition(), by.get(), of.get())
                : planner.region(request.region(), asked);
        List<Plan.Need> named = new ArrayList<>();
        by.ifPresent(classes -> named.addAll(classes.needs(asked, i -> false, region)));
        of.ifPresent(classes -> named.addAll(classes.needs(asked, i -> true, region)));
        return plans.multiplying(
                asked,
                region,
                filtration,
                named,
                question + of.map(classes -> " of " + classes.origin().text()).orElse(""),
                work -> of.isEmpty() ? table(work, by) : some(work, by, of.get()));
    }

    /** The least region that holds the products. */
    private Region around(Definition module, WrittenClasses by, WrittenClasses of) {
        ClassPlaces factors = plans.places(module, by.origin(), ClassPlaces.GIVE_BOUNDS);
        ClassPlaces classes = plans.places(module, of.origin(), ClassPlaces.GIVE_BOUNDS);
        List<Bidegree> left = by.expressions().stream().map(factors::ofField).toList();
        List<Bidegree> right = of.expressions().stream().map(classes::ofModule).toList();
        ToIntFunction<ToIntFunction<Bidegree>> highest =
                part -> left.stream().mapToInt(part).max().orElse(0)
                        + right.stream().mapToInt(part).max().orElseThrow();
        Bidegree top = classes.admit("A product", highest.applyAsInt(Bidegree::s), highest.applyAsInt(Bidegree::t));
        return new Region(top.t(), top.s(), highest.applyAsInt(Bidegree::stem));
    }

    /** Each product lifts one class, only as far as the other lies, and reads nothing else of the region. */
    private static ProductTable some(Multiplication work, Optional<WrittenClasses> by, WrittenClasses of) {
        ExtAlgebra<?> ext = work.ext();
        List<Cocycle> factors = factors(work, by);
        List<Cocycle> classes =
                of.evaluate(work, i -> ext.module()).stream().distinct().toList();
        List<Entry> entries = new ArrayList<>();
        for (Cocycle a : factors) {
            for (Cocycle x : classes) {
                work.run().checkpoint();
                if (work.region().contains(a.s() + x.s(), a.t() + x.t()) && ext.isDefined(a, x)) {
                    Cocycle value = commutes(work) ? Products.commuting(ext, a, x) : ext.times(a, ext.module(), x);
                    if (!value.isZero()) {
                        entries.add(entry(work, new Product(a, x, value)));
                    }
                }
            }
        }
        return new ProductTable(
                work.resolutionId(), Selection.of(work.region()), entries, Map.of(), undefined(work, factors, classes));
    }

    private static List<Cocycle> factors(Multiplication work, Optional<WrittenClasses> by) {
        Classes ground = work.ext().ground();
        return by.map(classes -> classes.evaluate(work, i -> ground).stream())
                .orElseGet(() -> ground.groups(1).values().stream().flatMap(group -> group.basis().stream()))
                .distinct()
                .toList();
    }

    private static List<Undefined> undefined(Multiplication work, List<Cocycle> factors, List<Cocycle> classes) {
        return !work.definition().over().isUnstable()
                ? List.of()
                : factors.stream()
                        .flatMap(a -> classes.stream()
                                .filter(x -> work.region().contains(a.s() + x.s(), a.t() + x.t())
                                        && !work.ext().isDefined(a, x))
                                .map(x -> new Undefined(work.text(a), work.text(x))))
                        .toList();
    }

    private static Entry entry(Multiplication work, Product product) {
        return new Entry(
                work.text(product.left()),
                work.text(product.right()),
                work.text(product.value()),
                work.usualName(product.left()).orElse(null));
    }

    private static boolean commutes(Multiplication work) {
        return work.definition().isGroundField() && work.definition().over().hasCommutativeExt();
    }

    private static ProductTable table(Multiplication work, Optional<WrittenClasses> by) {
        ExtAlgebra<?> ext = work.ext();
        LinearProducts linear = work.linear().apply(work.region());
        List<Product> all = linear.all();
        List<Cocycle> factors = factors(work, by);
        List<Product> products = by.isPresent() ? multiply(work, linear, factors) : all;
        List<Cocycle> classes = ext.module().within(work.region()).stream()
                .flatMap(group -> group.basis().stream())
                .toList();
        Labels labels = work.labels(work.region(), all);
        Map<String, String> names = new LinkedHashMap<>();
        classes.forEach(x -> labels.of(x)
                .filter(label -> !label.equals(work.text(x)))
                .ifPresent(label -> names.put(work.text(x), label)));
        return new ProductTable(
                work.resolutionId(),
                Selection.of(work.region()),
                products.stream().map(product -> entry(work, product)).toList(),
                names,
                undefined(work, factors, classes));
    }

    private static List<Product> multiply(Multiplication work, LinearProducts linear, List<Cocycle> factors) {

        List<Product> products = new ArrayList<>();
        for (int i = 0; i < factors.size(); i++) {
            Cocycle a = factors.get(i);
            int done = i;
            DoubleConsumer progress = fraction -> {
                work.run().checkpoint();
                work.run().progress((done + fraction) / factors.size());
            };
            products.addAll(
                    a.s() == 1
                            ? linear.by(a)
                            : commutes(work)
                                    ? Products.byCommuting(work.ext(), a, work.region(), progress)
                                    : Products.by(work.ext(), a, work.region(), progress));
        }
        return products;
    }

    @Override
    public boolean takesUnstable() {
        return true;
    }
}
