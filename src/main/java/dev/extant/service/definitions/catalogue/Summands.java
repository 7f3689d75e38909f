package dev.extant.service.definitions.catalogue;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.syntax.DeclaredNames;
import dev.extant.service.definitions.Algebra;
import dev.extant.service.json.Origin;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The generators of a direct sum of shifted modules. They are numbered by degree, and within a degree from left to
 * right, as the cells of the catalogue's sums are. Over a quiver they keep their names if those are distinct.
 */
public final class Summands {
    private record Generator(int summand, int index, int degree) {}

    private final List<int[]> places = new ArrayList<>();
    private final GradedNames generators;

    /**
     * Numbers the generators.
     *
     * @param parts the generators of each summand, before its shift
     */
    public Summands(List<ModuleExpression.Shifted> summands, List<GradedNames> parts, Algebra algebra, Origin origin) {
        long count = parts.stream().mapToLong(GradedNames::size).sum();
        algebra.reading().admitGenerators(origin, "The sum has " + count + " generators", count);
        List<Generator> all = new ArrayList<>();
        for (int k = 0; k < parts.size(); k++) {
            places.add(new int[parts.get(k).size()]);
            for (int i = 0; i < parts.get(k).size(); i++) {
                all.add(new Generator(
                        k,
                        i,
                        Math.addExact(parts.get(k).degree(i), summands.get(k).n())));
            }
        }
        all.sort(Comparator.comparingInt(Generator::degree));
        for (int place = 0; place < all.size(); place++) {
            places.get(all.get(place).summand())[all.get(place).index()] = place;
        }
        List<String> own = all.stream()
                .map(generator -> parts.get(generator.summand()).name(generator.index()))
                .toList();
        boolean quiver = !algebra.vertices().isEmpty();
        generators = new GradedNames(
                quiver && own.stream().map(DeclaredNames::spelling).distinct().count() == own.size()
                        ? own
                        : algebra.cellNames(all.size()),
                all.stream().map(Generator::degree).toList(),
                quiver
                        ? all.stream()
                                .map(generator -> parts.get(generator.summand()).vertex(generator.index()))
                                .toList()
                        : List.of());
    }

    public GradedNames generators() {
        return generators;
    }

    /** What the generators of one summand are called in the sum. */
    public IntFunction<String> names(int summand) {
        return index -> generators.name(places.get(summand)[index]);
    }
}
