package dev.extant.math.ext;

import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.algebra.Word;
import dev.extant.math.linear.Field;
import dev.extant.math.linear.rows.Arithmetic;
import dev.extant.math.linear.rows.Echelon;
import dev.extant.math.resolution.Bidegree;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.Representation;
import dev.extant.math.resolution.Run;
import dev.extant.math.resolution.Terms;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Hom(P, N) for a finite module N, whose cohomology is Ext(M, N). A map of degree t sends a generator of degree n to a
 * cell of degree n − t.
 */
public final class HomComplex {
    private final Classes source;
    private final Terms terms;
    private final Representation target;
    private final Field field;
    private final Run run;
    private final Arithmetic arithmetic;
    private final int cells;
    private final int span;
    private final Map<Word, Map<Integer, Map<Integer, BigFraction>>> actions = new HashMap<>();
    private long actionBytes;

    public HomComplex(Classes source, Terms terms, Representation target, Field field, Run run) {
        this.source = source;
        this.terms = terms;
        this.target = target;
        this.field = field;
        this.run = run;
        arithmetic = Arithmetic.over(field);
        cells = target.degrees().size();
        span = top(target) - target.degrees().stream().min(Integer::compare).orElse(0);
    }

    private static int top(Representation target) {
        return target.degrees().stream().max(Integer::compare).orElse(0);
    }

    /** The region of the resolution that Ext in a region depends on: one more filtration, and N's top degree more. */
    public static Region needed(Region region, Representation target) {
        Integer degree = region.maxDegree();
        Integer filtration = region.maxFiltration();
        Integer stem = region.maxStem();
        int top = top(target);
        return new Region(
                degree == null ? null : degree + top,
                filtration == null ? null : filtration + 1,
                stem == null ? null : stem + top + 1);
    }

    /** The non-zero dimensions in a region, by s and then t. */
    public Map<Bidegree, Integer> dimensions(Region region) {
        Map<Bidegree, Integer> dimensions = new LinkedHashMap<>();
        int last = region.lastFiltration(source.stored().frontier().bottom() - top(target));
        Map<Integer, Integer> boundaries = Map.of();
        for (int s = 0; s <= last; s++) {
            SortedMap<Integer, Integer> cochains = new TreeMap<>();
            source.groups(s)
                    .values()
                    .forEach(group -> target.degrees()
                            .forEach(degree -> cochains.merge(group.t() - degree, group.count(), Math::addExact)));
            Map<Integer, Integer> ranks = cochains.isEmpty() ? Map.of() : ranks(s, region.lastDegree(s + 1));
            for (Map.Entry<Integer, Integer> entry :
                    cochains.headMap(region.lastDegree(s) + 1).entrySet()) {
                int dimension = entry.getValue()
                        - ranks.getOrDefault(entry.getKey(), 0)
                        - boundaries.getOrDefault(entry.getKey(), 0);
                if (dimension > 0) {
                    dimensions.put(new Bidegree(s, entry.getKey()), dimension);
                }
            }
            boundaries = ranks;
            run.progress((s + 1.0) / (last + 1));
        }
        return dimensions;
    }

    /** The rank of the coboundary out of filtration s in each degree. A row is the value of δφ at a generator and a cell. */
    private Map<Integer, Integer> ranks(int s, int lastDegree) {
        Map<Integer, Echelon> echelons = new HashMap<>();
        long bytes = 0;
        for (GeneratorBlock block : source.stored().blocks(s + 1)) {
            for (ModuleElement differential : terms.through(block, span)) {
                run.checkpoint();
                run.requireMemory(bytes + actionBytes);
                for (Map.Entry<Integer, Map<Integer, BigFraction>> row :
                        rows(differential).entrySet()) {
                    int t = block.t() - target.degrees().get(row.getKey());
                    if (t <= lastDegree) {
                        bytes += echelons.computeIfAbsent(t, key -> new Echelon(arithmetic))
                                .add(arithmetic.row(row.getValue()))
                                .bytes();
                    }
                }
            }
        }
        Map<Integer, Integer> ranks = new HashMap<>();
        echelons.forEach((t, echelon) -> ranks.put(t, echelon.rank()));
        return ranks;
    }

    /** Numbers the coefficient on a cell of a map's value at a generator. */
    public int unknown(int generator, int cell) {
        return Math.multiplyExact(generator + 1, cells) - cells + cell;
    }

    /**
     * Reports the linear equations, in the {@link #unknown}s, that make a map out of P_s of degree t a cocycle through a degree of N. Each
     * comes with the generator of P_{s+1} that asks for it.
     */
    public void conditions(int s, int t, int depth, ObjIntConsumer<Map<Integer, BigFraction>> equations) {
        for (GeneratorBlock block : source.stored().blocks(s + 1)) {
            List<ModuleElement> differentials =
                    block.t() - t <= depth && target.degrees().contains(block.t() - t)
                            ? terms.through(block, span)
                            : List.of();
            for (int i = 0; i < differentials.size(); i++) {
                run.checkpoint();
                run.requireMemory(actionBytes);
                int generator = block.first() + i;
                rows(differentials.get(i)).forEach((cell, row) -> {
                    if (target.degrees().get(cell) == block.t() - t) {
                        equations.accept(row, generator);
                    }
                });
            }
        }
    }

    /** By cell: the coefficient there of φ(dg), as a function of φ's value at each generator and cell. */
    private Map<Integer, Map<Integer, BigFraction>> rows(ModuleElement differential) {
        Map<Integer, Map<Integer, BigFraction>> rows = new HashMap<>();
        for (ModuleElement.Term term : differential.terms()) {
            int first = unknown(term.generator(), 0);
            action(term.word())
                    .forEach((cell, image) -> image.forEach((to, c) -> field.add(
                            rows.computeIfAbsent(to, key -> new HashMap<>()),
                            first + cell,
                            c.multiply(term.coefficient()))));
        }
        return rows;
    }

    /** The non-zero images of the cells under a word. */
    private Map<Integer, Map<Integer, BigFraction>> action(Word word) {
        return actions.computeIfAbsent(word, key -> {
            Map<Integer, Map<Integer, BigFraction>> action = new HashMap<>();
            for (int cell = 0; cell < cells; cell++) {
                Map<Integer, BigFraction> image = target.act(word, Map.of(cell, BigFraction.ONE), field);
                if (!image.isEmpty()) {
                    action.put(cell, image);
                    actionBytes += 200L * (1 + image.size());
                }
            }
            actionBytes += 200;
            return action;
        });
    }
}
