package dev.extant.service.kinds;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.extant.math.ext.Cocycle;
import dev.extant.math.ext.names.ClassExpression;
import dev.extant.math.ext.names.Labels;
import dev.extant.math.ext.products.ExtAlgebra;
import dev.extant.math.ext.products.LinearProducts;
import dev.extant.math.ext.products.Product;
import dev.extant.math.ext.products.Products;
import dev.extant.service.json.Texts;
import dev.extant.service.kinds.classes.Multiplication;
import dev.extant.service.kinds.classes.Multiplications;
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
            Texts by) {}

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

            @Schema(description = "The generators that have a usual name, or are a product of classes that do.")
            Map<String, String> names) {}

    private final Planner planner;
    private final Multiplications multiplications;

    ProductsKind(Planner planner, Multiplications multiplications) {
        super("products", ProductsJob.class, ProductTable.class);
        this.planner = planner;
        this.multiplications = multiplications;
    }

    @Override
    public Plan<ProductTable> plan(ProductsJob request) {
        ResolutionRequest asked = planner.read(request.subject());
        Optional<WrittenClasses> by = Optional.ofNullable(request.by())
                .map(texts -> WrittenClasses.read(texts, asked.definition().over()));
        int filtration = by.stream()
                .flatMap(classes -> classes.expressions().stream())
                .mapToInt(ClassExpression::filtration)
                .reduce(1, Math::max);
        return multiplications.plan(
                asked,
                planner.region(request.region(), asked),
                filtration,
                by.map(classes -> classes.origin().text()).orElse(""),
                work -> table(work, by));
    }

    private static ProductTable table(Multiplication work, Optional<WrittenClasses> by) {
        ExtAlgebra<?> ext = work.ext();
        LinearProducts linear = work.linear().apply(work.region());
        List<Product> all = linear.all();
        List<Product> products = by.map(classes -> multiply(
                        work,
                        linear,
                        classes.evaluate(ext, i -> ext.ground()).stream()
                                .distinct()
                                .toList()))
                .orElse(all);
        Labels labels = work.labels(work.region(), all);
        Map<String, String> names = new LinkedHashMap<>();
        ext.module().within(work.region()).stream()
                .flatMap(group -> group.basis().stream())
                .forEach(x -> labels.of(x)
                        .filter(label -> !label.equals(work.text(x)))
                        .ifPresent(label -> names.put(work.text(x), label)));
        return new ProductTable(
                work.resolutionId(),
                Selection.of(work.region()),
                products.stream()
                        .map(product -> new Entry(
                                work.text(product.left()),
                                work.text(product.right()),
                                work.text(product.value()),
                                work.usualName(product.left()).orElse(null)))
                        .toList(),
                names);
    }

    private static List<Product> multiply(Multiplication work, LinearProducts linear, List<Cocycle> factors) {
        boolean commutes =
                work.definition().isGroundField() && work.definition().over().hasCommutativeExt();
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
                            : commutes
                                    ? Products.byCommuting(work.ext(), a, work.region(), progress)
                                    : Products.by(work.ext(), a, work.region(), progress));
        }
        return products;
    }
}
