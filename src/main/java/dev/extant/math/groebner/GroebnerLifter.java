package dev.extant.math.groebner;

import dev.extant.math.algebra.AlgebraPresentation;
import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.algebra.Polynomial;
import dev.extant.math.groebner.module.FreeModule;
import dev.extant.math.groebner.module.Layout;
import dev.extant.math.groebner.ring.QuotientAlgebra;
import dev.extant.math.linear.Field;
import dev.extant.math.linear.rows.Arithmetic;
import dev.extant.math.linear.rows.Row;
import dev.extant.math.resolution.AlgebraMap;
import dev.extant.math.resolution.Engine;
import dev.extant.math.resolution.Frontier;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.Lifter;
import dev.extant.math.resolution.StoredResolution;
import dev.extant.math.resolution.work.Account;
import dev.extant.math.resolution.work.Memo;
import dev.extant.math.resolution.work.RecentFiltrations;
import dev.extant.math.resolution.work.Workspace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Lifts into a stored resolution by division, with the Gröbner bases of its differentials. */
final class GroebnerLifter implements Lifter<Row> {
    /** Decoded terms take about this many times their stored bytes. */
    private static final long DECODED = 48;

    private record Decoded(Map<Integer, List<ModuleElement>> byDegree, Account account) {}

    private final Presentations presentations;
    private final Workspace workspace;
    private final QuotientAlgebra algebra;
    private final Arithmetic arithmetic;
    private final MinimalResolution target;
    private final StoredResolution stored;
    private final Frontier frontier;

    /** The last degree in which Q_0 has a stored generator. */
    private final int lastGenerator;

    private final Map<Integer, SortedMap<Integer, BigFraction>> classes = new HashMap<>();
    private int presentedThrough;

    GroebnerLifter(Presentations presentations, StoredResolution stored, Workspace workspace) {
        this.stored = stored;
        this.presentations = presentations;
        this.workspace = workspace;
        algebra = new QuotientAlgebra(presentations.algebra(0).field(), GroebnerResolver.WORKING_ORDER, workspace);
        arithmetic = algebra.arithmetic();
        target = new MinimalResolution(algebra, stored);
        frontier = stored.frontier();
        presentedThrough = bottom() - 1;
        lastGenerator = IntStream.of(stored.degrees(0)).max().orElse(bottom() - 1);
        workspace.onTrim(algebra::trim);
        expect(bottom());
    }

    @Override
    public Field field() {
        return algebra.field();
    }

    @Override
    public void expect(int degree) {
        if (degree > presentedThrough) {
            AlgebraPresentation presentation = presentations.algebra(degree - bottom());
            algebra.present(presentation, degree - bottom());
            target.present(presentations.module(degree), presentation.letters(), degree);
            presentedThrough = degree;
        }
    }

    @Override
    public int bottom() {
        return frontier.bottom();
    }

    @Override
    public Source<Row> from(Engine engine, StoredResolution source, AlgebraMap along) {
        if (!engine.name().equals(GroebnerEngine.NAME)) {
            throw new IllegalArgumentException("the source is resolved by another engine");
        }
        return new StoredSource(source, along);
    }

    @Override
    public Source<Row> self() {
        return new StoredSource(stored, AlgebraMap.IDENTITY);
    }

    @Override
    public Row zero(int s, int t) {
        return arithmetic.zero();
    }

    @Override
    public Row subtract(Row minuend, Row subtrahend) {
        return arithmetic.subtract(minuend, subtrahend);
    }

    @Override
    public List<Row> cover(int t, List<ModuleElement> elements) {
        frontier.require(0, t);
        expect(t);
        return elements.stream()
                .map(element -> target.cover().preimage(element, t))
                .toList();
    }

    @Override
    public boolean isBoundary(int t, Row element) {
        frontier.require(1, t);
        module(1, t);
        return target.basis(1, t).normalForms(List.of(element), t).get(0).isZero();
    }

    @Override
    public List<Row> preimages(int s, int t, List<Row> boundaries) {
        frontier.require(s, t);
        if (boundaries.stream().allMatch(Row::isZero)) {
            return boundaries;
        }
        module(s, t);
        return target.basis(s, t).solve(boundaries, t);
    }

    @Override
    public SortedMap<Integer, BigFraction> generators(int s, int t, Row element) {
        SortedMap<Integer, BigFraction> coefficients = new TreeMap<>();
        if (element.isZero()) {
            return coefficients;
        }
        int first = module(s, t).rankBelow(t);
        Layout layout = module(s, t).layout(t);
        long[] columns = element.columns();
        BigFraction[] values = element.coefficients();
        for (int i = 0; i < columns.length && layout.isFrom(first, columns[i]); i++) {
            coefficients.put(first + (int) layout.rank(first, columns[i]), field().reduce(values[i]));
        }
        return coefficients;
    }

    @Override
    public ModuleElement terms(int s, int t, Row element) {
        return module(s, t).element(element, t);
    }

    @Override
    public Row element(int s, int t, ModuleElement terms) {
        FreeModule module = module(s, t);
        return horner(module, terms.terms(), 0, t, AlgebraMap.IDENTITY.letters(), module::generator);
    }

    @Override
    public SortedMap<Integer, BigFraction> classOf(int letter) {
        return classes.computeIfAbsent(letter, key -> {
            int t = algebra.letterDegree(letter);
            Row multiple = module(0, t)
                    .multiply(letter, arithmetic.unit(algebra.quiver().from(letter)), 0);
            return generators(1, t, preimages(1, t, List.of(multiple)).get(0));
        });
    }

    /** Its differentials are sums of words, on which a map is evaluated letter by letter. */
    private final class StoredSource implements Source<Row> {
        private final RecentFiltrations<SortedMap<Integer, Integer>> counts;
        private final RecentFiltrations<Decoded> differentials;

        private final AlgebraMap along;
        private final Memo<Integer, Polynomial> letters = new Memo<>();

        StoredSource(StoredResolution source, AlgebraMap along) {
            this.along = along;
            counts = new RecentFiltrations<>(source::counts, dropped -> {});
            differentials = new RecentFiltrations<>(
                    s -> read(source.blocks(s)), dropped -> dropped.account().close());
        }

        @Override
        public int divisor() {
            return along.divisor();
        }

        private Decoded read(List<GeneratorBlock> blocks) {
            Decoded decoded = new Decoded(new HashMap<>(), new Account(workspace));
            for (GeneratorBlock block : blocks) {
                decoded.account().charge(DECODED * block.differentials().length);
                decoded.byDegree()
                        .computeIfAbsent(block.t(), t -> new ArrayList<>())
                        .addAll(BlockReader.read(block, field()));
            }
            return decoded;
        }

        @Override
        public Homomorphism<Row> map(int s, int level, int shift, int top, IntFunction<List<Row>> images) {

            Map<Integer, Row> values = new HashMap<>();
            int first = 0;
            for (Map.Entry<Integer, Integer> count :
                    counts.get(s).headMap(divisor() * top + shift + 1).entrySet()) {
                int degree = (count.getKey() - shift) / divisor();
                boolean lands = divisor() * degree + shift == count.getKey() && degree >= bottom() + level;
                List<Row> rows = lands ? images.apply(degree) : List.of();
                for (int i = 0; i < rows.size(); i++) {
                    if (!rows.get(i).isZero()) {
                        values.put(first + i, rows.get(i));
                    }
                }
                first += count.getValue();
            }
            return new Homomorphism<>() {
                @Override
                public List<Row> onDifferentials(int t) {
                    return apply(differentials.get(s + 1).byDegree().getOrDefault(t, List.of()), t);
                }

                @Override
                public List<Row> on(int t, List<Row> elements) {
                    return apply(elements.stream().map(row -> terms(s, t, row)).toList(), t);
                }

                private List<Row> apply(List<ModuleElement> elements, int t) {
                    int degree = (t - shift) / divisor();
                    FreeModule into = module(level, degree);
                    return workspace.map(
                            elements,
                            element -> horner(
                                    into,
                                    element.terms().stream()
                                            .filter(term -> values.containsKey(term.generator()))
                                            .toList(),
                                    0,
                                    degree,
                                    letter -> letters.get(letter, along.letters()::apply),
                                    generator -> Objects.requireNonNull(values.get(generator))));
                }

                @Override
                public void close() {}
            };
        }
    }

    /** Σ coefficient·(the image of the word from this letter on)·(the generator's value), by Horner's rule. */
    private Row horner(
            FreeModule into,
            List<ModuleElement.Term> terms,
            int position,
            int t,
            IntFunction<Polynomial> letters,
            IntFunction<Row> values) {
        List<BigFraction> scalars = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        Map<Integer, List<ModuleElement.Term>> byLetter = new HashMap<>();
        for (ModuleElement.Term term : terms) {
            if (term.word().length() == position) {
                scalars.add(term.coefficient());
                rows.add(values.apply(term.generator()));
            } else {
                byLetter.computeIfAbsent(term.word().letter(position), letter -> new ArrayList<>())
                        .add(term);
            }
        }
        byLetter.forEach((letter, rest) -> {
            workspace.checkpoint();
            Polynomial image = letters.apply(letter);
            if (!image.isZero()) {
                int lower = t
                        - IntStream.of(image.terms().get(0).word().letters())
                                .map(algebra::letterDegree)
                                .sum();
                Row inner = horner(into, rest, position + 1, lower, letters, values);
                for (Polynomial.Term term : image.terms()) {
                    scalars.add(term.coefficient());
                    rows.add(into.multiply(term.word(), inner, lower));
                }
            }
        });
        return arithmetic.combine(scalars, rows);
    }

    @Override
    public List<GeneratorBlock> encode(int s, int t, List<Row> elements) {
        BlockWriter writer = new BlockWriter(field(), s, t, 0);
        elements.forEach(element -> writer.add(element, module(s, t)));
        return writer.finish();
    }

    @Override
    public List<Row> decode(GeneratorBlock block) {
        return module(block.s(), block.t()).rows(BlockReader.read(block, field()), block.t());
    }

    @Override
    public long bytes(Row element) {
        return element.bytes();
    }

    @Override
    public void hold(long bytes) {
        workspace.charge(bytes);
    }

    @Override
    public <T, R> List<R> inParallel(List<T> items, Function<T, R> function) {
        return workspace.map(items, function);
    }

    /** Q_s, ready for rows of degree t. */
    private FreeModule module(int s, int t) {
        expect(t);
        target.cover().reach(Math.min(t, lastGenerator));
        FreeModule module = target.module(s);
        module.reach(t);
        return module;
    }
}
