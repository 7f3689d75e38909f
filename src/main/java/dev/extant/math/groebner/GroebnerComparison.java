package dev.extant.math.groebner;

import dev.extant.math.algebra.AlgebraPresentation;
import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.algebra.ModulePresentation;
import dev.extant.math.groebner.module.FreeModule;
import dev.extant.math.groebner.ring.QuotientAlgebra;
import dev.extant.math.linear.Field;
import dev.extant.math.linear.rows.Arithmetic;
import dev.extant.math.linear.rows.Row;
import dev.extant.math.resolution.Comparison;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.StoredResolution;
import dev.extant.math.resolution.work.Account;
import dev.extant.math.resolution.work.RecentFiltrations;
import dev.extant.math.resolution.work.Workspace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/** Lifts into the field's resolution by division, with the Gröbner bases of its differentials. */
final class GroebnerComparison implements Comparison<Row> {
    /** Decoded terms take about this many times their stored bytes. */
    private static final long DECODED = 48;

    private record Decoded(Map<Integer, List<ModuleElement>> byDegree, Account account) {}

    private record Source(
            RecentFiltrations<SortedMap<Integer, Integer>> counts, RecentFiltrations<Decoded> differentials) {}

    private final Presentations presentations;
    private final Workspace workspace;
    private final QuotientAlgebra algebra;
    private final Arithmetic arithmetic;
    private final MinimalResolution target;
    private final IdentityHashMap<StoredResolution, Source> sources = new IdentityHashMap<>();
    private final Map<Integer, SortedMap<Integer, BigFraction>> classes = new HashMap<>();
    private int presentedThrough = -1;

    GroebnerComparison(Presentations presentations, StoredResolution ofField, Workspace workspace) {
        this.presentations = presentations;
        this.workspace = workspace;
        algebra = new QuotientAlgebra(presentations.algebra(0).field(), GroebnerResolver.WORKING_ORDER, workspace);
        arithmetic = algebra.arithmetic();
        target = new MinimalResolution(algebra, ofField);
        workspace.onTrim(algebra::trim);
        expect(0);
        target.cover().reach(0);
    }

    @Override
    public Field field() {
        return algebra.field();
    }

    @Override
    public void expect(int degree) {
        if (degree > presentedThrough) {
            AlgebraPresentation presentation = presentations.algebra(degree);
            algebra.present(presentation, degree);
            target.present(ModulePresentation.groundField(presentation.letters()), presentation.letters(), degree);
            presentedThrough = degree;
        }
    }

    @Override
    public Row unit(BigFraction scalar) {
        return arithmetic.scalars(scalar);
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
    public List<Row> preimages(int s, int t, List<Row> boundaries) {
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
        FreeModule.Layout layout = module(s, t).layout(t);
        long[] columns = element.columns();
        BigFraction[] values = element.coefficients();
        for (int i = 0; i < columns.length && layout.isFrom(first, columns[i]); i++) {
            coefficients.put(first + (int) layout.rank(first, columns[i]), field().reduce(values[i]));
        }
        return coefficients;
    }

    @Override
    public SortedMap<Integer, BigFraction> classOf(int letter) {
        return classes.computeIfAbsent(letter, key -> {
            int t = algebra.letterDegree(letter);
            Row multiple = module(0, t).multiply(letter, unit(BigFraction.ONE), 0);
            return generators(1, t, preimages(1, t, List.of(multiple)).get(0));
        });
    }

    @Override
    public Homomorphism<Row> map(
            StoredResolution stored, int s, int level, int shift, int top, IntFunction<List<Row>> images) {
        Source source = sources.computeIfAbsent(stored, this::open);
        Map<Integer, Row> values = new HashMap<>();
        int first = 0;
        for (Map.Entry<Integer, Integer> count :
                source.counts().get(s).headMap(top + shift + 1).entrySet()) {
            List<Row> rows = count.getKey() - shift < level ? List.of() : images.apply(count.getKey() - shift);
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
                return apply(source.differentials().get(s + 1).byDegree().getOrDefault(t, List.of()), t);
            }

            @Override
            public List<Row> on(int t, List<Row> elements) {
                return apply(
                        elements.stream()
                                .map(row -> module(s, t).element(row, t))
                                .toList(),
                        t);
            }

            private List<Row> apply(List<ModuleElement> elements, int t) {
                FreeModule into = module(level, t - shift);
                return workspace.map(
                        elements,
                        element -> horner(
                                into,
                                element.terms().stream()
                                        .filter(term -> values.containsKey(term.generator()))
                                        .toList(),
                                0,
                                t - shift,
                                values));
            }

            @Override
            public void close() {}
        };
    }

    /** Σ coefficient·(the word from this letter on)·(the generator's value), by Horner's rule. */
    private Row horner(FreeModule into, List<ModuleElement.Term> terms, int position, int t, Map<Integer, Row> values) {
        List<BigFraction> scalars = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        Map<Integer, List<ModuleElement.Term>> byLetter = new HashMap<>();
        for (ModuleElement.Term term : terms) {
            if (term.word().length() == position) {
                scalars.add(term.coefficient());
                rows.add(Objects.requireNonNull(values.get(term.generator())));
            } else {
                byLetter.computeIfAbsent(term.word().letter(position), letter -> new ArrayList<>())
                        .add(term);
            }
        }
        byLetter.forEach((letter, rest) -> {
            workspace.checkpoint();
            int lower = t - algebra.letterDegree(letter);
            scalars.add(BigFraction.ONE);
            rows.add(into.multiply(letter, horner(into, rest, position + 1, lower, values), lower));
        });
        return arithmetic.combine(scalars, rows);
    }

    private Source open(StoredResolution stored) {
        return new Source(
                new RecentFiltrations<>(stored::counts, counts -> {}),
                new RecentFiltrations<>(
                        s -> {
                            Decoded decoded = new Decoded(new HashMap<>(), new Account(workspace));
                            for (GeneratorBlock block : stored.blocks(s)) {
                                decoded.account().charge(DECODED * block.differentials().length);
                                decoded.byDegree()
                                        .computeIfAbsent(block.t(), t -> new ArrayList<>())
                                        .addAll(BlockReader.read(block, field()));
                            }
                            return decoded;
                        },
                        decoded -> decoded.account().releaseAll()));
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

    /** Q_s, ready for rows of degree t. */
    private FreeModule module(int s, int t) {
        expect(t);
        FreeModule module = target.module(s);
        module.reach(t);
        return module;
    }
}
