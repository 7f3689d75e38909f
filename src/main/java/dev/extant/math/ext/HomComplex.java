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
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Hom(P, N) for a finite module N, whose cohomology is Ext(M, N). A map of degree t sends a generator of degree n to a cell of degree n − t at its own vertex.
 */
public final class HomComplex {
    /** Stands for the constant term among the unknowns of an equation. */
    public static final int CONSTANT = -1;

    private static final long ACTION_BYTES = 200;

    private record WordOnCell(Word word, int cell) {}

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
        return region.widened(top(target), 1, top(target) + 1);
    }

    /** The non-zero dimensions in a region, by s and then t. */
    public Map<Bidegree, Integer> dimensions(Region region) {
        Map<Bidegree, Integer> dimensions = new LinkedHashMap<>();
        int last = region.lastFiltration(source.stored().frontier().bottom() - top(target));
        Map<Integer, Integer> boundaries = Map.of();
        for (int s = 0; s <= last; s++) {
            SortedMap<Integer, Integer> cochains = new TreeMap<>();
            for (Classes.Group group : source.groups(s).values()) {
                Map<Integer, Integer> counts = new HashMap<>();
                for (int g = group.first(); g < group.first() + group.count(); g++) {
                    counts.merge(source.vertex(s, g), 1, Integer::sum);
                }
                for (int cell = 0; cell < cells; cell++) {
                    cochains.merge(
                            group.t() - target.degrees().get(cell),
                            counts.getOrDefault(target.vertex(cell), 0),
                            Math::addExact);
                }
            }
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
     * Reports the linear equations, in the {@link #unknown}s, that a map φ out of P_s of degree t must meet through a degree
     * of N so that φ·d is a given side. Each comes with the generator of P_{s+1} that asks for it.
     */
    public void conditions(
            int s,
            int t,
            int depth,
            IntFunction<Map<Integer, BigFraction>> side,
            ObjIntConsumer<Map<Integer, BigFraction>> equations) {
        Map<Integer, List<Integer>> byDegree =
                IntStream.range(0, cells).boxed().collect(Collectors.groupingBy(target.degrees()::get));
        Map<WordOnCell, Map<Integer, BigFraction>> images = new HashMap<>();
        for (GeneratorBlock block : source.stored().blocks(s + 1)) {
            List<ModuleElement> differentials = block.t() - t <= depth && byDegree.containsKey(block.t() - t)
                    ? terms.through(block, span)
                    : List.of();
            for (int i = 0; i < differentials.size(); i++) {
                run.checkpoint();
                run.requireMemory(ACTION_BYTES * images.size());
                Map<Integer, Map<Integer, BigFraction>> rows = new TreeMap<>();
                side.apply(block.first() + i)
                        .forEach((cell, c) -> add(rows, CONSTANT, Map.of(cell, c), BigFraction.of(-1)));
                for (ModuleElement.Term term : differentials.get(i).terms()) {
                    for (int cell : byDegree.getOrDefault(source.degree(s, term.generator()) - t, List.of())) {
                        add(
                                rows,
                                unknown(term.generator(), cell),
                                images.computeIfAbsent(
                                        new WordOnCell(term.word(), cell),
                                        key -> target.act(key.word, Map.of(key.cell, BigFraction.ONE), field)),
                                term.coefficient());
                    }
                }
                for (Map<Integer, BigFraction> row : rows.values()) {
                    equations.accept(row, block.first() + i);
                }
            }
        }
    }

    /** Adds an unknown times a multiple of some cells to the rows of those cells. */
    private void add(
            Map<Integer, Map<Integer, BigFraction>> rows,
            int unknown,
            Map<Integer, BigFraction> image,
            BigFraction scalar) {
        image.forEach(
                (to, c) -> field.add(rows.computeIfAbsent(to, key -> new HashMap<>()), unknown, c.multiply(scalar)));
    }

    /** By cell: the coefficient there of φ(dg), as a function of φ's value at each generator and cell. */
    private Map<Integer, Map<Integer, BigFraction>> rows(ModuleElement differential) {
        Map<Integer, Map<Integer, BigFraction>> rows = new HashMap<>();
        for (ModuleElement.Term term : differential.terms()) {
            int first = unknown(term.generator(), 0);
            action(term.word()).forEach((cell, image) -> add(rows, first + cell, image, term.coefficient()));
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
                    actionBytes += ACTION_BYTES * (1 + image.size());
                }
            }
            actionBytes += ACTION_BYTES;
            return action;
        });
    }
}
