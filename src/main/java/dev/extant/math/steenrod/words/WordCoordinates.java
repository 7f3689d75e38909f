package dev.extant.math.steenrod.words;

import dev.extant.math.groebner.GroebnerEngine;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.Lifter;
import dev.extant.math.resolution.StoredResolution;
import dev.extant.math.resolution.work.RecentFiltrations;
import dev.extant.math.steenrod.BinaryAlgebra;
import dev.extant.math.steenrod.MilnorCoordinates;
import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.math.steenrod.SteenrodVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The general engine's elements in the Milnor basis, term by term. */
final class WordCoordinates<E> implements MilnorCoordinates<E> {
    private final SteenrodWords words = new SteenrodWords(SteenrodAlgebra.whole(2));
    private final GroebnerEngine engine;
    private final Lifter<E> lifter;
    private final StoredResolution stored;
    private final BinaryAlgebra algebra;
    private final RecentFiltrations<List<GeneratorBlock>> blocks;

    WordCoordinates(GroebnerEngine engine, Lifter<E> lifter, StoredResolution stored, BinaryAlgebra algebra) {
        this.engine = engine;
        this.lifter = lifter;
        this.stored = stored;
        this.algebra = algebra;
        blocks = new RecentFiltrations<>(stored::blocks, dropped -> {});
    }

    @Override
    public synchronized List<long[][]> differentials(int s, int t) {
        int[] degrees =
                IntStream.of(stored.degrees(s - 1)).filter(born -> born < t).toArray();
        return blocks.get(s).stream()
                .filter(block -> block.t() == t)
                .flatMap(block -> engine.decode(block).stream())
                .map(element -> entries(words.multiplyOut(element), t, degrees))
                .toList();
    }

    private long[][] entries(SteenrodVector vector, int t, int[] degrees) {
        long[][] entries = new long[degrees.length][];
        Arrays.fill(entries, BinaryAlgebra.ZERO);
        for (SteenrodVector.Term term : vector.terms()) {
            int generator = term.generator();
            if (entries[generator].length == 0) {
                entries[generator] = BinaryAlgebra.BITS.zero(algebra.dimension(t - degrees[generator]));
            }
            BinaryAlgebra.BITS.add(entries[generator], algebra.index(term.operation()), 1);
        }
        return entries;
    }

    @Override
    public synchronized E element(int s, int t, long[][] entries) {
        int[] degrees = stored.degrees(s);
        List<SteenrodVector.Term> terms = new ArrayList<>();
        for (int generator = 0; generator < entries.length; generator++) {
            int n = t - degrees[generator];
            for (int i = 0; entries[generator].length > 0 && i < algebra.dimension(n); i++) {
                if (BinaryAlgebra.BITS.get(entries[generator], i) != 0) {
                    terms.add(new SteenrodVector.Term(1, algebra.monomial(n, i), generator));
                }
            }
        }
        return lifter.element(s, t, words.inWords(new SteenrodVector(terms)));
    }
}
