package dev.extant.service.kinds.classes;

import dev.extant.math.ext.Classes;
import dev.extant.math.ext.Cocycle;
import dev.extant.math.ext.names.ClassExpression;
import dev.extant.math.ext.names.Labels;
import dev.extant.math.ext.names.StemClasses;
import dev.extant.math.ext.names.UsualNames;
import dev.extant.math.ext.products.ExtAlgebra;
import dev.extant.math.ext.products.LinearProducts;
import dev.extant.math.ext.products.Product;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.Run;
import dev.extant.service.definitions.Definition;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The resolutions of a module and of the field, open for one job's products.
 *
 * @param linear reads the products with filtration one whose values lie in a region
 */
public record Multiplication(
        ExtAlgebra<?> ext,
        UUID resolutionId,
        Definition definition,
        UsualNames usual,
        Region region,
        Function<Region, LinearProducts> linear,
        Function<Classes, StemClasses> stems,
        Run run) {
    /** The last factor of each term is a class of {@code of}. */
    public Cocycle evaluate(ClassExpression expression, Classes of) {
        return expression.evaluate(ext, of, stems);
    }

    public String text(Cocycle x) {
        return x.text(ext.field());
    }

    /** For a class of the field. */
    public Optional<String> usualName(Cocycle a) {
        return usual.of(ext.ground().group(a.s(), a.t()))
                .filter(name -> a.terms().containsValue(BigFraction.ONE));
    }

    public Labels labels(Region within, List<Product> linearProducts) {
        return new Labels(usual, ext.module(), ext.ground(), within, linearProducts, ext.field());
    }

    /** A class of the module as a product of usual names, if it is one. */
    public Optional<String> label(Cocycle value) {
        if (value.isZero() || usual.names().isEmpty()) {
            return Optional.empty();
        }
        Region below = Region.under(value.s(), value.t());
        return labels(below, linear.apply(below).all()).of(value);
    }
}
