package dev.extant.math.tuned.step;

import dev.extant.math.linear.packed.PackedField;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.work.Account;
import dev.extant.math.tuned.basis.FreeBasis;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A term P_s of the resolution: its generators, with their differentials as they are stored. */
public final class Term {
    private record Key(int t, int m) {}

    private final FreeBasis module;
    private final FreeBasis written;
    private final Account account;
    private final Map<Integer, List<GeneratorBlock>> blocks = new ConcurrentHashMap<>();
    private final Map<Key, BitSet> cycleEnds = new ConcurrentHashMap<>();
    private final Supplier<List<GeneratorBlock>> stored;
    private boolean loaded;
    private int count;
    private volatile int reached;

    /**
     * Takes what is stored, whose blocks are read when the first is needed.
     *
     * @param written the basis in which the next term's differentials are stored: {@code module} itself, or for a term that
     *     no longer grows, the same over a subalgebra
     */
    public Term(
            FreeBasis module, FreeBasis written, int reached, Supplier<List<GeneratorBlock>> stored, Account account) {
        this.module = module;
        this.written = written;
        this.reached = reached;
        this.stored = stored;
        this.account = account;
        count = module.generatorsBelow(reached + 1);
    }

    public FreeBasis module() {
        return module;
    }

    /** The degree through which all generators are known. */
    public int reached() {
        return reached;
    }

    public int count() {
        return count;
    }

    /** Moves on to degree t, where these are the generators; there are none in between. */
    public void advance(int t, List<GeneratorBlock> fresh) {
        if (!fresh.isEmpty()) {
            keep(fresh);
            int added = fresh.stream().mapToInt(GeneratorBlock::count).sum();
            module.addGenerators(t, added);
            count += added;
        }
        reached = t;
    }

    /** The differentials of the generators of degree t, without padding. */
    public List<long[]> differentials(int t, Term below, PackedField field) {
        return blocks(t).stream()
                .flatMap(block -> BlockFormat.differentials(block, below.written, field).stream())
                .map(element -> below.module.widen(below.written, t, element))
                .toList();
    }

    List<GeneratorBlock> blocks(int t) {
        if (!blocks.containsKey(t)) {
            load();
        }
        return Objects.requireNonNull(blocks.get(t), "a stored generator has no differential");
    }

    private synchronized void load() {
        if (!loaded) {
            keep(stored.get());
            loaded = true;
        }
    }

    private void keep(List<GeneratorBlock> some) {
        account.charge(some.stream()
                .mapToLong(block -> block.differentials().length + 200L)
                .sum());
        blocks.putAll(some.stream().collect(Collectors.groupingBy(GeneratorBlock::t)));
    }

    void rememberCycleEnds(int t, int m, int[] ends) {
        BitSet set = new BitSet(ends.length == 0 ? 0 : ends[ends.length - 1] + 1);
        for (int end : ends) {
            set.set(end);
        }
        if (cycleEnds.put(new Key(t, m), set) == null) {
            account.charge(set.size() / Byte.SIZE + 120);
        }
    }

    /** Decomposables whose entries determine a cycle modulo B_m: the cycle ends if they are known, or else all. */
    int[] cycleColumns(int t, int m) {
        BitSet ends = cycleEnds.get(new Key(t, m));
        return (ends == null ? IntStream.range(0, module.decomposables(t, m)) : ends.stream()).toArray();
    }
}
