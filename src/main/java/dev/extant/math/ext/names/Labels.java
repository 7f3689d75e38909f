package dev.extant.math.ext.names;

import dev.extant.math.ext.Classes;
import dev.extant.math.ext.Cocycle;
import dev.extant.math.ext.products.Product;
import dev.extant.math.linear.Field;
import dev.extant.math.resolution.Region;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Names for generators: the usual one, or a product such as {@code h0^2*h3} that was computed to be exactly that
 * generator. Over a module, such products end in a generator of P_0. Each label can be given back as a class.
 */
public final class Labels {
    private record Label(BigFraction scalar, String factor, int power, String rest) {
        String monomial() {
            return factor + (power > 1 ? "^" + power : "") + rest;
        }
    }

    private final Field field;
    private final Map<Cocycle, Label> labels = new HashMap<>();

    /** @param products those with the classes of filtration one, by left factor */
    public Labels(
            UsualNames names, Classes module, Classes ground, Region region, List<Product> products, Field field) {
        this.field = field;
        for (Classes.Group group : names.names().isEmpty() ? List.<Classes.Group>of() : module.within(region)) {
            for (Cocycle x : group.basis()) {
                Optional<String> name = module.equals(ground)
                        ? names.of(group)
                        : Optional.of(x.text(field)).filter(text -> x.s() == 0);
                name.ifPresent(text -> labels.put(x, new Label(BigFraction.ONE, text, 1, "")));
            }
        }
        products.stream()
                .sorted(Comparator.comparingInt(product -> product.right().s()))
                .forEach(product ->
                        names.of(ground.group(1, product.left().t())).ifPresent(left -> extend(left, product)));
    }

    private void extend(String left, Product product) {
        Label right = labels.get(product.right());
        Cocycle value = product.value();
        if (right != null && value.terms().size() == 1) {
            int index = value.terms().firstKey();
            BigFraction scalar = field.reduce(
                    right.scalar().divide(Objects.requireNonNull(value.terms().get(index))));
            labels.putIfAbsent(
                    Cocycle.dual(value.s(), value.t(), index),
                    right.factor().equals(left)
                            ? new Label(scalar, left, right.power() + 1, right.rest())
                            : new Label(scalar, left, 1, "*" + right.monomial()));
        }
    }

    /** The label of a class that is dual to a generator, if it has one. */
    public Optional<String> of(Cocycle generator) {
        return Optional.ofNullable(labels.get(generator)).map(label -> {
            int scalar = label.scalar().getNumeratorAsInt();
            return (scalar == 1 ? "" : scalar == field.characteristic() - 1 ? "-" : scalar + "*") + label.monomial();
        });
    }
}
