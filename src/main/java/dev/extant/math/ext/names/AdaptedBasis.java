package dev.extant.math.ext.names;

import dev.extant.math.ext.Classes;
import dev.extant.math.ext.Cocycle;
import dev.extant.math.ext.products.LinearProducts;
import dev.extant.math.ext.products.Product;
import dev.extant.math.linear.Field;
import dev.extant.math.resolution.Bidegree;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.Run;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A basis in which products with the charted classes of Ext^1 are single members as far as can be. Each group takes
 * first those products of the members below it. It completes them with other products and named classes, those with
 * the fewest charted products first. Every member is exactly the class that its label says.
 */
public final class AdaptedBasis {
    /** A name, and the place that orders it in a product. */
    private record Factor(String name, int s, int t) {}

    private record Candidate(Cocycle value, List<Factor> factors) {}

    private final StemClasses stems;
    private final Classes classes;
    private final Classes ground;
    private final UsualNames names;
    private final Field field;
    private final LinearProducts linear;
    private final NamedBasis basis;
    private final Map<Bidegree, List<Candidate>> members = new HashMap<>();

    /** The further products, by the bidegree of their values and then by their two factors. */
    private final Map<Bidegree, Map<Cocycle, Map<Cocycle, Cocycle>>> others = new HashMap<>();

    /** Whether the classes are those of a ring with one unit, which products leave out. */
    private final boolean ring;

    private final boolean sorted;

    /**
     * Nothing is computed yet.
     *
     * @param products further products that are known, by classes with usual names
     */
    public AdaptedBasis(
            StemClasses stems, Classes ground, UsualNames names, boolean commutative, List<Product> products) {
        sorted = commutative && stems.field().characteristic() == 2;
        this.stems = stems;
        this.ground = ground;
        this.names = names;
        classes = stems.classes();
        field = stems.field();
        linear = stems.linear();
        basis = new NamedBasis(classes, field);
        ring = classes.equals(ground) && ground.stored().degrees(0).length == 1;
        products.forEach(product -> others.computeIfAbsent(
                        new Bidegree(product.value().s(), product.value().t()), place -> new LinkedHashMap<>())
                .computeIfAbsent(product.left(), a -> new HashMap<>())
                .put(product.right(), product.value()));
    }

    public NamedBasis within(Region region, Run run) {
        for (Classes.Group group : classes.within(region)) {
            run.checkpoint();
            stems.killers()
                    .forEach(a -> multiples(a, group, x -> linear.times(a, x)).forEach(this::offer));
            if (basis.members(group.s(), group.t()).size() < group.count()) {
                completions(group).forEach(this::offer);
            }
        }
        return basis;
    }

    private void offer(Candidate candidate) {
        Cocycle x = candidate.value;
        if (basis.offer(new NamedBasis.Member(x, Optional.of(label(candidate.factors))))) {
            members.computeIfAbsent(new Bidegree(x.s(), x.t()), place -> new ArrayList<>())
                    .add(candidate);
        }
    }

    private List<Candidate> completions(Classes.Group group) {
        if (ring && group.s() == 0) {
            return List.of(new Candidate(group.basis().get(0), List.of()));
        }
        boolean decided = stems.isDecided(group);
        List<Cocycle> own = decided ? stems.in(group) : group.basis();
        Optional<String> usual = names.at(group.s(), group.t())
                .filter(name -> ring && decided && own.size() == 1 && (group.count() == 1 || group.s() > 2));
        List<Candidate> candidates = new ArrayList<>();

        linear.factors().stream()
                .filter(a -> a.t() > stems.charted())
                .forEach(a -> candidates.addAll(multiples(a, group, x -> linear.times(a, x))));
        others.getOrDefault(new Bidegree(group.s(), group.t()), Map.of())
                .forEach((a, table) -> candidates.addAll(multiples(
                        a,
                        group,
                        x -> new Cocycle(
                                group.s(),
                                group.t(),
                                field.apply(
                                        index -> table.getOrDefault(
                                                        Cocycle.dual(x.s(), x.t(), index), Cocycle.zero(0, 0))
                                                .terms(),
                                        x.terms())))));
        for (int i = 0; i < own.size(); i++) {
            candidates.add(named(
                    decided
                            ? StemClasses.name(group.s(), group.t(), i)
                            : own.get(i).text(field),
                    own.get(i)));
        }
        Map<Candidate, Long> lines = new HashMap<>();
        candidates.forEach(candidate -> lines.put(
                candidate,
                stems.killers().stream()
                        .filter(a -> !linear.times(a, candidate.value).isZero())
                        .count()));
        candidates.sort(Comparator.comparingLong(candidate -> lines.getOrDefault(candidate, 0L)));
        usual.ifPresent(name -> candidates.add(0, named(name, own.get(0))));
        return candidates;
    }

    private static Candidate named(String name, Cocycle x) {
        return new Candidate(x, List.of(new Factor(name, x.s(), x.t())));
    }

    /** Those of the members below a group. */
    private List<Candidate> multiples(Cocycle a, Classes.Group group, UnaryOperator<Cocycle> times) {
        Factor factor = new Factor(names.of(ground.group(a.s(), a.t())).orElseGet(() -> a.text(field)), a.s(), a.t());
        return members.getOrDefault(new Bidegree(group.s() - a.s(), group.t() - a.t()), List.of()).stream()
                .map(lower -> new Candidate(
                        times.apply(lower.value),
                        Stream.concat(Stream.of(factor), lower.factors.stream()).toList()))
                .filter(candidate -> !candidate.value.isZero())
                .toList();
    }

    /** Factors that commute without a sign are put in order. A class of a module stays last. */
    private String label(List<Factor> factors) {
        List<Factor> ordered = new ArrayList<>(factors);
        if (sorted) {
            ordered.subList(0, factors.size() - (ring ? 0 : 1))
                    .sort(Comparator.<Factor, Boolean>comparing(factor -> factor.s > 1)
                            .thenComparingInt(Factor::t));
        }
        StringJoiner product = new StringJoiner("*").setEmptyValue("1");
        for (int i = 0, power = 1; i < ordered.size(); i++, power++) {
            if (i + 1 == ordered.size() || !ordered.get(i + 1).equals(ordered.get(i))) {
                product.add(ordered.get(i).name + (power > 1 ? "^" + power : ""));
                power = 0;
            }
        }
        return product.toString();
    }
}
