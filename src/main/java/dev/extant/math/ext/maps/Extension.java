package dev.extant.math.ext.maps;

import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.linear.Field;
import dev.extant.math.resolution.Lifter;
import dev.extant.math.resolution.Representation;
import dev.extant.math.resolution.Skeleton;
import dev.extant.math.resolution.work.Memo;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The middle term of 0 → N[t] → E → M → 0, for a cocycle φ: P_1 → N and finite modules. Its cells are those of M and
 * then those of N. With a linear section σ of P_0 → M, the part of a·m in N is φ of a preimage of a·σ(m) − σ(a·m).
 */
public final class Extension<E> implements Representation {
    private final Lifter<E> lifter;
    private final Field field;
    private final Skeleton source;
    private final Skeleton target;
    private final IntFunction<ModuleElement> cocycle;
    private final Map<Integer, Integer> letterDegrees = new HashMap<>();
    private final List<Integer> degrees = new ArrayList<>();
    private final Set<Integer> targetDegrees = new HashSet<>();
    private final Memo<Integer, ModuleElement> sections = new Memo<>();

    /**
     * Computes each action when it is asked for.
     *
     * @param lifter into the resolution of M
     * @param operations the only letters that may be asked to act
     */
    public Extension(
            Lifter<E> lifter,
            Skeleton source,
            Skeleton target,
            int t,
            IntFunction<ModuleElement> cocycle,
            List<ModuleView.Operation> operations) {
        this.lifter = lifter;
        this.source = source;
        this.target = target;
        this.cocycle = cocycle;
        field = lifter.field();
        operations.forEach(operation -> letterDegrees.put(operation.letter(), operation.degree()));
        degrees.addAll(source.cells().degrees());
        target.cells().degrees().forEach(degree -> degrees.add(degree + t));
        targetDegrees.addAll(degrees.subList(offset(), degrees.size()));
    }

    private int offset() {
        return source.cells().degrees().size();
    }

    @Override
    public List<Integer> degrees() {
        return Collections.unmodifiableList(degrees);
    }

    @Override
    public Map<Integer, BigFraction> act(int letter, int cell) {
        Map<Integer, BigFraction> image =
                new TreeMap<>(cell < offset() ? source.cells().act(letter, cell) : Map.of());
        (cell < offset() ? twist(letter, cell, image) : target.cells().act(letter, cell - offset()))
                .forEach((other, c) -> image.put(offset() + other, c));
        return image;
    }

    private Map<Integer, BigFraction> twist(int letter, int cell, Map<Integer, BigFraction> product) {
        int t = degrees.get(cell) + Objects.requireNonNull(letterDegrees.get(letter));
        if (!targetDegrees.contains(t)) {
            return Map.of();
        }
        lifter.expect(t);
        ModuleElement cycle = ModuleElement.action(letter, cell, product, field).substitute(this::section, field);
        E preimage =
                lifter.preimages(1, t, List.of(lifter.element(0, t, cycle))).get(0);
        return target.value(lifter.terms(1, t, preimage).substitute(cocycle, field), field);
    }

    private ModuleElement section(int cell) {
        int t = degrees.get(cell);
        return sections.get(
                cell,
                key -> lifter.terms(
                        0,
                        t,
                        lifter.cover(t, List.of(source.element().apply(cell))).get(0)));
    }

    @Override
    public int vertex(int cell) {
        return cell < offset() ? source.cells().vertex(cell) : target.cells().vertex(cell - offset());
    }
}
