package dev.extant.math.steenrod;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.MemoryResolution;
import dev.extant.math.resolution.SteenrodBasis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Proves a resolution over a Steenrod algebra from its differentials as printed in the Milnor basis: no coefficient is
 * a unit, d∘d = 0, and the ranks make it exact. It uses Milnor's formula and plain elimination, and no engine.
 */
public final class ResolutionProver {
    /** The target of a differential: a free module, or the module resolved. */
    private interface Target {
        /** The coordinates of operation·vector, which has degree t. */
        int[] product(MilnorMonomial operation, SteenrodVector vector, int t);
    }

    /** P_s with its map to the stage before. */
    private record Stage(List<Integer> degrees, FreeModule free, List<SteenrodVector> differentials, Target target) {}

    private final SteenrodAlgebra algebra;
    private final CellModule cells;
    private final List<Stage> stages = new ArrayList<>();

    private ResolutionProver(SteenrodAlgebra algebra, SteenrodModule module) {
        this.algebra = algebra;
        cells = module instanceof PresentedModule presented
                ? new QuotientModule(algebra, presented)
                : (CellModule) module;
    }

    /** Proves every filtration through a degree. */
    public static void prove(
            SteenrodAlgebra algebra, SteenrodModule module, MemoryResolution resolution, int maxDegree) {
        prove(algebra, module, resolution::degrees, s -> resolution.differentials(s, SteenrodBasis.MILNOR), maxDegree);
    }

    /** The same, from the degrees and the printed differentials of the generators of each P_s. */
    public static void prove(
            SteenrodAlgebra algebra,
            SteenrodModule module,
            IntFunction<int[]> degrees,
            IntFunction<List<String>> differentials,
            int maxDegree) {
        ResolutionProver prover = new ResolutionProver(algebra, module);
        prover.addCover(module, degrees.apply(0), differentials.apply(0));
        for (int s = 1; s <= maxDegree - module.bottomDegree() + 1; s++) {
            prover.addStage(s, degrees.apply(s), differentials.apply(s));
        }
        for (int t = module.bottomDegree(); t <= maxDegree; t++) {
            prover.proveDegree(t);
        }
    }

    private void addCover(SteenrodModule module, int[] degrees, List<String> printed) {
        if (module instanceof PresentedModule presented) {
            add(degrees, printed, presented.generators().names(), ((QuotientModule) cells)::classOf);
            return;
        }
        List<String> names = new ArrayList<>();
        List<Integer> cellDegrees = new ArrayList<>();
        for (int t = cells.bottomDegree(); degrees.length > 0 && t <= degrees[degrees.length - 1]; t++) {
            for (int cell = 0; cell < cells.dimension(t); cell++) {
                names.add(cells.name(t, cell));
                cellDegrees.add(t);
            }
        }
        add(degrees, printed, names, (operation, vector, t) -> {
            int[] sum = new int[cells.dimension(t)];
            for (SteenrodVector.Term term : vector.terms()) {
                int degree = cellDegrees.get(term.generator());
                assertThat(term.operation()).as("P_0 maps to sums of cells").isEqualTo(MilnorMonomial.ONE);
                assertThat(degree + operation.degree(algebra.p())).isEqualTo(t);
                int[] image = cells.act(operation, degree, term.generator() - cellDegrees.indexOf(degree));
                Span.addMultiple(algebra.p(), sum, image, term.coefficient());
            }
            return sum;
        });
    }

    private void addStage(int s, int[] degrees, List<String> printed) {
        Stage below = stages.get(s - 1);
        List<String> names = IntStream.range(0, below.degrees().size())
                .mapToObj(index -> GeneratorBlock.name(s - 1, index))
                .toList();
        add(degrees, printed, names, below.free()::product);
        assertThat(stages.get(s).differentials().stream().flatMap(vector -> vector.terms().stream()))
                .as("d_%d is minimal", s)
                .noneMatch(term -> term.operation().equals(MilnorMonomial.ONE));
    }

    private void add(int[] degrees, List<String> printed, List<String> names, Target target) {
        assertThat(printed).hasSize(degrees.length);
        List<Integer> list = IntStream.of(degrees).boxed().toList();
        List<SteenrodVector> differentials =
                printed.stream().map(text -> parse(text, names)).toList();
        stages.add(new Stage(list, new FreeModule(algebra, list), differentials, target));
    }

    private void proveDegree(int t) {
        int cycles = cells.dimension(t);
        List<int[]> imagesBelow = List.of();
        for (int s = 0; s < stages.size(); s++) {
            Stage stage = stages.get(s);
            List<int[]> images = new ArrayList<>();
            Span span = new Span(algebra.p());
            for (FreeModule.Monomial monomial : stage.free().basis(t)) {
                SteenrodVector differential = stage.differentials().get(monomial.generator());
                int[] image = stage.target().product(monomial.operation(), differential, t);
                if (s > 0 && monomial.operation().equals(MilnorMonomial.ONE)) {
                    assertThat(isCycle(image, imagesBelow))
                            .as("d(d(%s)) is zero", GeneratorBlock.name(s, monomial.generator()))
                            .isTrue();
                }
                images.add(image);
                span.add(image);
            }
            if (span.rank() != cycles) {
                throw new AssertionError(
                        "not exact: d_%d has rank %d in degree %d, not %d".formatted(s, span.rank(), t, cycles));
            }
            cycles = images.size() - span.rank();
            imagesBelow = images;
        }
    }

    private boolean isCycle(int[] vector, List<int[]> images) {
        int[] sum = new int[images.isEmpty() ? 0 : images.get(0).length];
        for (int i = 0; i < vector.length; i++) {
            Span.addMultiple(algebra.p(), sum, images.get(i), vector[i]);
        }
        return IntStream.of(sum).allMatch(entry -> entry == 0);
    }

    /** Reads the Milnor output form. A term without a generator is on the one named 1. */
    public static SteenrodVector parse(String text, List<String> names) {
        List<SteenrodVector.Term> terms = new ArrayList<>();
        for (String term : text.split(" \\+ ", -1)) {
            int coefficient = 1;
            int exterior = 0;
            int[] exponents = {};
            String generator = "1";
            for (String factor : term.split("\\*", -1)) {
                if (factor.endsWith(")")) {
                    String list = factor.substring(factor.indexOf('(') + 1, factor.length() - 1);
                    exponents = Arrays.stream(list.split(",", -1))
                            .mapToInt(Integer::parseInt)
                            .toArray();
                } else if (factor.startsWith("Q")) {
                    exterior |= 1 << Integer.parseInt(factor.substring(1));
                } else if (Character.isDigit(factor.charAt(0))) {
                    coefficient = Integer.parseInt(factor);
                } else {
                    generator = factor;
                }
            }
            if (!names.contains(generator)) {
                throw new AssertionError("no known generator in " + term);
            }
            terms.add(new SteenrodVector.Term(
                    coefficient, MilnorMonomial.of(exterior, exponents), names.indexOf(generator)));
        }
        return new SteenrodVector(terms);
    }
}
