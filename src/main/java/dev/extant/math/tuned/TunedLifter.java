package dev.extant.math.tuned;

import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.linear.Field;
import dev.extant.math.linear.packed.PackedBytes;
import dev.extant.math.linear.packed.PackedField;
import dev.extant.math.resolution.AlgebraMap;
import dev.extant.math.resolution.Engine;
import dev.extant.math.resolution.Frontier;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.Lifter;
import dev.extant.math.resolution.StoredResolution;
import dev.extant.math.resolution.work.Account;
import dev.extant.math.resolution.work.Memo;
import dev.extant.math.steenrod.BinaryAlgebra;
import dev.extant.math.steenrod.MilnorCoordinates;
import dev.extant.math.tuned.basis.Action;
import dev.extant.math.tuned.basis.FreeAction;
import dev.extant.math.tuned.basis.FreeBasis;
import dev.extant.math.tuned.basis.Layout;
import dev.extant.math.tuned.schedule.Lookahead;
import dev.extant.math.tuned.schedule.Setting;
import dev.extant.math.tuned.schedule.TunedResolution;
import dev.extant.math.tuned.step.Differential;
import dev.extant.math.tuned.step.Lift;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Lifts into a stored resolution modulo a subalgebra, as the resolution itself does. Elements have no padding. */
final class TunedLifter implements Lifter<long[]> {
    private final TunedEngine engine;
    private final Setting setting;
    private final PackedField field;
    private final Field scalars;
    private final Account account;
    private final Frontier frontier;
    private final TunedResolution target;
    private final Lookahead lookahead;
    private final StoredTerms targetTerms;

    /** By filtration and cut. */
    private final Map<List<Integer>, Layout> layouts = new HashMap<>();

    private final Memo<Integer, SortedMap<Integer, BigFraction>> classes = new Memo<>();
    private int goal;

    /** @param setting that of the engine's module over all letters of the algebra */
    TunedLifter(TunedEngine engine, Setting setting, StoredResolution stored) {
        this.engine = engine;
        this.setting = setting;
        field = setting.letters.field();
        scalars = new Field(field.p());
        account = new Account(setting.workspace);
        frontier = stored.frontier();
        goal = frontier.bottom();
        target = setting.open(stored, engine.letters(), account);
        lookahead = new Lookahead(setting, target);
        targetTerms = new StoredTerms(engine.letters(), stored, setting.workspace);
        setting.workspace.onShortage(target::reclaim);
    }

    <T> T serve(Work<T> work) {
        return lookahead.beside(() -> work.with(this));
    }

    @Override
    public int bottom() {
        return frontier.bottom();
    }

    @Override
    public Field field() {
        return scalars;
    }

    @Override
    public void expect(int degree) {
        if (degree != goal) {
            goal = degree;
            target.differentials().expect(Math.max(0, degree - bottom()));
            setting.vanishing.expect(degree);
        }
    }

    @Override
    public Source<long[]> from(Engine other, StoredResolution stored, AlgebraMap along) {
        if (!(other instanceof TunedEngine tuned)
                || (along.equals(AlgebraMap.IDENTITY) && !engine.hasAlgebraOf(tuned))) {
            throw new IllegalArgumentException("the source is resolved by another engine, or over another algebra");
        }
        return source(new StoredTerms(tuned.letters(), stored, setting.workspace), along);
    }

    @Override
    public Source<long[]> self() {
        return source(targetTerms, AlgebraMap.IDENTITY);
    }

    private Source<long[]> source(StoredTerms terms, AlgebraMap along) {
        WordImages words = new WordImages(along, setting.subalgebras.tables().words(), account);
        return new Source<>() {
            @Override
            public int divisor() {
                return along.divisor();
            }

            @Override
            public Homomorphism<long[]> map(int s, int level, int shift, int top, IntFunction<List<long[]>> images) {
                lookahead.expect(level + 1, top + 1, Math.max(top + 1, goal));
                // A map is evaluated once for each generator, not for each word of a subalgebra, so it keeps few rows.
                int cut = target.differentials().quickestCut(module(level), top, top, 1);
                return new TunedHomomorphism(
                        setting, terms, words, s, shift, top, layout(level, cut), () -> layout(s, 0), images);
            }
        };
    }

    @Override
    public long[] zero(int s, int t) {
        return field.zero(module(s).size(t, 0));
    }

    @Override
    public long[] subtract(long[] minuend, long[] subtrahend) {
        long[] difference = minuend.clone();
        field.addWords(difference, 0, subtrahend, 0, subtrahend.length, field.negate(1));
        return difference;
    }

    @Override
    public List<long[]> cover(int t, List<ModuleElement> elements) {
        frontier.require(0, t);
        return elements.stream()
                .map(element -> target.augmentation().preimage(t, element))
                .toList();
    }

    @Override
    public boolean isBoundary(int t, long[] element) {
        frontier.require(1, t);
        return target.augmentation().kills(t, element);
    }

    /** Working modulo B needs Tor^B_{s−1}(K, N) to vanish just below degree t, as finding the generators of (s, t) does. */
    @Override
    public List<long[]> preimages(int s, int t, List<long[]> boundaries) {
        frontier.require(s, t);
        if (boundaries.stream().allMatch(vector -> PackedField.isZero(vector, 0, vector.length))) {
            return Collections.nCopies(boundaries.size(), zero(s, t));
        }
        int m = setting.vanishing.choose(module(s), s - 1, t, setting.letters.count());
        target.differentials().use(s, s + 1);
        Differential differential = target.differentials().get(s, t, m, Math.max(t, goal));
        return new Lift(differential, setting.subalgebras, setting.workspace, m).preimages(t, boundaries);
    }

    @Override
    public SortedMap<Integer, BigFraction> generators(int s, int t, long[] element) {
        SortedMap<Integer, BigFraction> coefficients = new TreeMap<>();
        int count = module(s).generators(t);
        for (int i = field.next(element, 0, count); i < count; i = field.next(element, i + 1, count)) {
            coefficients.put(module(s).generatorsBelow(t) + i, BigFraction.of(field.get(element, i)));
        }
        return coefficients;
    }

    @Override
    public ModuleElement terms(int s, int t, long[] element) {
        return targetTerms.through(layout(s, 0), t, element, Integer.MAX_VALUE);
    }

    @Override
    public long[] element(int s, int t, ModuleElement terms) {
        FreeAction action = new FreeAction(layout(s, 0), setting.subalgebras.tables(), setting.workspace);
        long[] sum = zero(s, t);
        for (ModuleElement.Term term : terms.terms()) {
            int[] word = term.word().letters();
            int degree = t - IntStream.of(word).map(setting.letters::degree).sum();
            long[][] product = {zero(s, degree)};
            field.add(product[0], term.generator() - module(s).generatorsBelow(degree), 1);
            for (int i = word.length - 1; i >= 0; i--) {
                degree += setting.letters.degree(word[i]);
                product = action.multiply(degree, List.of(new Action.Factors(word[i], product)));
            }
            field.addWords(sum, 0, product[0], 0, sum.length, term.coefficient().getNumeratorAsInt());
        }
        return sum;
    }

    /** No two letters have one degree, so an indecomposable one is a term of just one generator's differential. */
    @Override
    public SortedMap<Integer, BigFraction> classOf(int letter) {
        return classes.get(letter, key -> {
            SortedMap<Integer, BigFraction> result = new TreeMap<>();
            int t = setting.letters.degree(letter);
            if (module(1).generators(t) > 0) {
                int coefficient = field.get(
                        targetTerms.differentials(1, t).get(0), module(0).size(t, letter + 1));
                result.put(module(1).generatorsBelow(t), BigFraction.of(field.inverse(coefficient)));
            }
            return result;
        });
    }

    @Override
    public List<GeneratorBlock> encode(int s, int t, List<long[]> elements) {
        List<long[]> stored = elements.stream()
                .map(element -> PackedBytes.words(field, element, module(s).size(t, 0)))
                .toList();
        ByteBuffer out = ByteBuffer.allocate(
                stored.stream().mapToInt(PackedBytes::length).sum());
        stored.forEach(element -> PackedBytes.write(element, out));
        return List.of(new GeneratorBlock(s, t, 0, elements.size(), out.array()));
    }

    @Override
    public List<long[]> decode(GeneratorBlock block) {
        ByteBuffer in = ByteBuffer.wrap(block.differentials());
        List<long[]> elements = new ArrayList<>();
        while (elements.size() < block.count()) {
            elements.add(PackedBytes.read(field, module(block.s()).size(block.t(), 0), in));
        }
        return elements;
    }

    @Override
    public long bytes(long[] element) {
        return 24 + 8L * element.length;
    }

    @Override
    public void hold(long bytes) {
        account.charge(bytes);
    }

    @Override
    public <T, R> List<R> inParallel(List<T> items, Function<T, R> function) {
        return setting.workspace.map(items, function);
    }

    MilnorCoordinates<long[]> coordinates(BinaryAlgebra algebra) {
        return new TunedCoordinates(setting, target, algebra, account);
    }

    private Layout layout(int s, int cut) {
        return layouts.computeIfAbsent(
                List.of(s, cut), key -> new Layout(module(s), cut, setting.subalgebras, account));
    }

    private FreeBasis module(int s) {
        return target.term(s).module();
    }
}
