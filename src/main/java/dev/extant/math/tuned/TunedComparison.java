package dev.extant.math.tuned;

import dev.extant.math.linear.Field;
import dev.extant.math.linear.packed.PackedBytes;
import dev.extant.math.linear.packed.PackedField;
import dev.extant.math.resolution.Comparison;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.StoredResolution;
import dev.extant.math.resolution.work.Account;
import dev.extant.math.resolution.work.Memo;
import dev.extant.math.tuned.basis.FreeBasis;
import dev.extant.math.tuned.basis.Layout;
import dev.extant.math.tuned.basis.Letters;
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
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/** Lifts into the field's resolution modulo a subalgebra, as the resolution itself does. Elements have no padding. */
final class TunedComparison implements Comparison<long[]> {
    private final Setting setting;
    private final PackedField field;
    private final Field scalars;
    private final Account account;
    private final StoredResolution ofField;
    private final TunedResolution target;
    final Lookahead lookahead;
    private final StoredTerms moduleTerms;
    private final StoredTerms fieldTerms;
    private final Map<List<Integer>, Layout> layouts = new HashMap<>();
    private final Memo<Integer, SortedMap<Integer, BigFraction>> classes = new Memo<>();
    private int goal;

    /** @param moduleLetters the first of the setting's letters, in which the module's resolution is written */
    TunedComparison(Setting setting, Letters moduleLetters, StoredResolution ofModule, StoredResolution ofField) {
        this.setting = setting;
        this.ofField = ofField;
        field = setting.letters.field();
        scalars = new Field(field.p());
        account = new Account(setting.workspace);
        target = setting.open(ofField, account);
        lookahead = new Lookahead(setting, target);
        moduleTerms = new StoredTerms(moduleLetters, ofModule, setting.workspace);
        fieldTerms = new StoredTerms(setting.letters, ofField, setting.workspace);
    }

    void reclaim() {
        target.reclaim();
    }

    @Override
    public Field field() {
        return scalars;
    }

    @Override
    public void expect(int degree) {
        if (degree != goal) {
            goal = degree;
            target.differentials().expect(Math.max(0, degree));
        }
    }

    @Override
    public long[] unit(BigFraction scalar) {
        long[] unit = zero(0, 0);
        field.add(unit, 0, scalar.getNumeratorAsInt());
        return unit;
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
    public List<long[]> preimages(int s, int t, List<long[]> boundaries) {
        if (boundaries.stream().allMatch(vector -> PackedField.isZero(vector, 0, vector.length))) {
            return Collections.nCopies(boundaries.size(), zero(s, t));
        }
        int m = setting.vanishing.choose(module(s), s - 1, t, setting.letters.count());
        target.differentials().use(s, s + 1);
        Differential differential = target.differentials().get(s, t, m, Math.max(t, goal));
        return List.of(new Lift(differential, setting.subalgebras, setting.workspace, t, m).preimages(boundaries));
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

    /** No two letters have one degree, so an indecomposable one is a term of just one generator's differential. */
    @Override
    public SortedMap<Integer, BigFraction> classOf(int letter) {
        return classes.get(letter, key -> {
            SortedMap<Integer, BigFraction> result = new TreeMap<>();
            int t = setting.letters.degree(letter);
            if (module(1).generators(t) > 0) {
                int coefficient = field.get(
                        fieldTerms.differentials(1, t).get(0), module(0).size(t, letter + 1));
                result.put(module(1).generatorsBelow(t), BigFraction.of(field.inverse(coefficient)));
            }
            return result;
        });
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // The caller hands back one of the two objects that it gave.
    public Homomorphism<long[]> map(
            StoredResolution source, int s, int level, int shift, int top, IntFunction<List<long[]>> images) {
        lookahead.expect(level + 1, top + 1, Math.max(top + 1, goal));
        // A map is evaluated once for each generator, and not for each word of a subalgebra, so it keeps few rows.
        int cut = target.differentials().cutFor(module(level), top, top, 1);
        Layout layout = layouts.computeIfAbsent(
                List.of(level, cut), key -> new Layout(module(level), cut, setting.subalgebras, account));
        return new TunedHomomorphism(
                setting, source == ofField ? fieldTerms : moduleTerms, s, shift, top, layout, images);
    }

    @Override
    public List<GeneratorBlock> encode(int s, int t, List<long[]> elements) {
        ByteBuffer out = ByteBuffer.allocate(
                elements.stream().mapToInt(PackedBytes::length).sum());
        elements.forEach(element -> PackedBytes.write(element, out));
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

    private FreeBasis module(int s) {
        return target.term(s).module();
    }
}
