package dev.extant.service.analyses;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.extant.math.algebra.InvalidInputException;
import dev.extant.math.ext.Classes;
import dev.extant.math.ext.Cocycle;
import dev.extant.math.ext.names.ClassExpression;
import dev.extant.math.ext.names.Labels;
import dev.extant.math.ext.names.UsualNames;
import dev.extant.math.ext.products.ExtAlgebra;
import dev.extant.math.ext.products.LinearProducts;
import dev.extant.math.ext.products.Massey;
import dev.extant.math.ext.products.Product;
import dev.extant.math.ext.products.Products;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.Run;
import dev.extant.service.definitions.Definition;
import dev.extant.service.platform.Problem;
import dev.extant.service.resolutions.Selection;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** One job's work with products: the stored resolutions of a module and of the field, and the answers drawn from them. */
final class Multiplication<E> {
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Entry(
            String left,
            String right,
            String value,
            @Nullable String leftName) {}

    /** @param names the generators that have a usual name, or are a product of classes that do */
    record ProductTable(UUID resolutionId, Selection region, List<Entry> products, Map<String, String> names) {}

    /** @param classes the three, in the generators' names */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Bracket(
            UUID resolutionId,
            List<String> classes,
            boolean defined,
            @Nullable String reason,
            int s,
            int t,
            @Nullable String value,
            @Nullable String valueName,
            @Nullable List<String> indeterminacy) {}

    private final ExtAlgebra<E> ext;
    private final UUID resolutionId;
    private final Definition definition;
    private final UsualNames usual;
    private final Region region;
    private final Function<Region, LinearProducts> linear;
    private final Run run;

    Multiplication(
            ExtAlgebra<E> ext,
            UUID resolutionId,
            Definition definition,
            Region region,
            Function<Region, LinearProducts> linear,
            Run run) {
        this.ext = ext;
        this.resolutionId = resolutionId;
        this.definition = definition;
        this.region = region;
        this.linear = linear;
        this.run = run;
        usual = usualNames(definition);
    }

    static UsualNames usualNames(Definition definition) {
        return definition.steenrod().map(UsualNames::over).orElse(UsualNames.NONE);
    }

    /** @param by empty for all of filtration one */
    ProductTable products(Optional<List<ClassExpression>> by) {
        LinearProducts ofFiltrationOne = linear.apply(region);
        List<Product> all = ofFiltrationOne.all();
        List<Product> products = by.isEmpty() ? all : new ArrayList<>();
        List<Cocycle> factors = evaluate(by.orElse(List.of()), "/by", i -> ext.ground()).stream()
                .distinct()
                .toList();
        for (int i = 0; i < factors.size(); i++) {
            Cocycle a = factors.get(i);
            int done = i;
            DoubleConsumer progress = fraction -> {
                run.checkpoint();
                run.progress((done + fraction) / factors.size());
            };
            boolean commutes =
                    definition.isGroundField() && definition.steenrod().isPresent();
            products.addAll(
                    a.s() == 1
                            ? ofFiltrationOne.by(a)
                            : commutes
                                    ? Products.byCommuting(ext, a, region, progress)
                                    : Products.by(ext, a, region, progress));
        }
        Labels labels = new Labels(usual, ext.module(), ext.ground(), region, all, ext.field());
        Map<String, String> names = new LinkedHashMap<>();
        ext.module().within(region).stream()
                .flatMap(group -> group.basis().stream())
                .forEach(x -> labels.of(x)
                        .filter(label -> !label.equals(text(x)))
                        .ifPresent(label -> names.put(text(x), label)));
        return new ProductTable(
                resolutionId,
                Selection.of(region),
                products.stream()
                        .map(product -> new Entry(
                                text(product.left()),
                                text(product.right()),
                                text(product.value()),
                                usualName(product.left())))
                        .toList(),
                names);
    }

    private @Nullable String usualName(Cocycle a) {
        return usual.of(ext.ground().group(a.s(), a.t()))
                .filter(name -> a.terms().containsValue(BigFraction.ONE))
                .orElse(null);
    }

    Bracket massey(List<ClassExpression> written) {
        List<Cocycle> classes = evaluate(written, "/classes", i -> i < 2 ? ext.ground() : ext.module());
        Cocycle a = classes.get(0);
        Cocycle b = classes.get(1);
        Cocycle c = classes.get(2);
        List<String> texts = classes.stream().map(this::text).toList();
        int s = a.s() + b.s() + c.s() - 1;
        int t = a.t() + b.t() + c.t();
        Optional<String> reason = obstruction(a, ext.ground(), b).or(() -> obstruction(b, ext.module(), c));
        if (reason.isPresent()) {
            return new Bracket(resolutionId, texts, false, reason.get(), s, t, null, null, null);
        }
        ClassExpression.requireComputed("The bracket", s, t, ext.module());
        ClassExpression.requireComputed(
                "The product of the first two classes", a.s() + b.s(), a.t() + b.t(), ext.ground());
        ClassExpression.requireComputed(
                "The product of the last two classes", b.s() + c.s(), b.t() + c.t(), ext.module());
        Massey bracket = Massey.of(ext, a, b, c);
        return new Bracket(
                resolutionId,
                texts,
                true,
                null,
                s,
                t,
                text(bracket.value()),
                label(bracket.value()),
                bracket.indeterminacy().stream().map(this::text).toList());
    }

    private @Nullable String label(Cocycle value) {
        if (value.isZero() || usual.names().isEmpty()) {
            return null;
        }
        Region below = Region.under(value.s(), value.t());
        return new Labels(
                        usual,
                        ext.module(),
                        ext.ground(),
                        below,
                        linear.apply(below).all(),
                        ext.field())
                .of(value)
                .orElse(null);
    }

    private Optional<String> obstruction(Cocycle left, Classes of, Cocycle right) {
        if (!of.stored().frontier().covers(left.s() + right.s(), left.t() + right.t())) {
            return Optional.empty();
        }
        return Optional.of(ext.times(left, of, right))
                .filter(product -> !product.isZero())
                .map(product ->
                        "The product of " + text(left) + " and " + text(right) + " is " + text(product) + ", not 0.");
    }

    private List<Cocycle> evaluate(List<ClassExpression> written, String pointer, IntFunction<Classes> of) {
        List<Cocycle> classes = new ArrayList<>();
        for (ClassExpression expression : written) {
            try {
                classes.add(expression.evaluate(ext, of.apply(classes.size())));
            } catch (InvalidInputException e) {
                throw Problem.invalid(pointer + "/" + classes.size(), String.valueOf(e.getMessage()));
            }
        }
        return classes;
    }

    private String text(Cocycle x) {
        return x.text(ext.field());
    }
}
