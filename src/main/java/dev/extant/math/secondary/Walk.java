package dev.extant.math.secondary;

import static dev.extant.math.linear.packed.SliceMemory.LAYERS;

import dev.extant.math.linear.packed.PackedField;
import dev.extant.math.linear.packed.SliceMemory;
import dev.extant.math.steenrod.BinaryAlgebra;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Up to 64 sums Σ σ(a_i)·v_i of one degree n in B_0, one in each lane. The section σ takes a word to the product of its
 * letters, so the sum is Σ w·v_w over the words, and Horner's rule finds it. For a prefix w,
 *
 * <pre>X(w) = Σ q·v_{wq} + Σ ℓ·X(wℓ)</pre>
 *
 * over the endings q and the letters ℓ that may follow w, and the sum is X(1). The walk goes down through the degrees of the
 * prefixes, and takes eight of one degree at a time, as the layers of a stack: they all go through the same tables.
 */
final class Walk {
    private static final int UNKNOWN = -1;

    /** So few prefixes are quicker one by one, as slices, than in a stack that is mostly empty. */
    private static final int FEW = 3;

    /** σ(a)·v, for an a of this degree in words, and a v in planes. */
    @SuppressWarnings("ArrayRecordComponent")
    record Summand(int degree, long[] a, long[] v) {}

    /** At most one summand of each lane, all of one degree, sliced. Its v is multiplied by endings as they are needed. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Round(int a, int[] multiples) {}

    /** X of the prefixes of a degree. The first few may have been taken out of their stack, and gone on as slices. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Sums(int[] stacks, IntArrayList slices) {}

    private final BinaryAlgebra algebra;
    private final Planes planes;
    private final Prefixes prefixes;
    private final SliceMemory memory;
    private final int n;
    private final boolean kernel;

    /** By the degree of a, while its words are being reached. */
    private final Round[][] rounds;

    /** By the degree of w and a letter ℓ, the X(wℓ): as slices if they are few, and otherwise in stacks. */
    private final int[][][] waiting;

    private final long[] masks = new long[LAYERS];

    /** @param kernel whether the v lie in I, and Σ A(a_i, v_i) is wanted in place of the sum */
    Walk(BinaryAlgebra algebra, Planes planes, Prefixes prefixes, SliceMemory memory, int n, boolean kernel) {
        this.algebra = algebra;
        this.planes = planes;
        this.prefixes = prefixes;
        this.memory = memory;
        this.n = n;
        this.kernel = kernel;
        rounds = new Round[n + 1][0];
        waiting = new int[n + 1][prefixes.letters()][];
        Arrays.stream(waiting).forEach(byLetter -> Arrays.fill(byLetter, new int[0]));
    }

    /** The value in each lane, which is empty if it is zero. */
    long[][] sum(List<List<Summand>> lanes, Runnable checkpoint) {
        List<List<Summand[]>> summands = byDegree(lanes);
        memory.clear();
        for (int m = summands.size() - 1; m > 0; m--) {
            checkpoint.run();
            load(m, summands.get(m));
            passDown(m, evaluate(m));
            unload(m + prefixes.endingDegree(prefixes.endings() - 1));
        }
        load(0, summands.get(0));
        int sum = takeSlice(0, evaluate(0), 0);
        long[][] values = kernel
                ? memory.unslice(sum, planes.size(n), algebra.dimension(n - 1), lanes.size())
                : memory.unslice(sum, 0, planes.size(n), lanes.size());
        Arrays.setAll(values, i -> PackedField.isZero(values[i], 0, values[i].length) ? BinaryAlgebra.ZERO : values[i]);
        return values;
    }

    /** Deals the summands of each degree into rounds. */
    private List<List<Summand[]>> byDegree(List<List<Summand>> lanes) {
        List<List<Summand[]>> byDegree = new ArrayList<>();
        int[] taken = new int[n + 1];
        for (int lane = 0; lane < lanes.size(); lane++) {
            Arrays.fill(taken, 0);
            for (Summand summand : lanes.get(lane)) {
                while (byDegree.size() <= summand.degree) {
                    byDegree.add(new ArrayList<>());
                }
                List<Summand[]> own = byDegree.get(summand.degree);
                if (taken[summand.degree] == own.size()) {
                    own.add(new Summand[lanes.size()]);
                }
                own.get(taken[summand.degree]++)[lane] = summand;
            }
        }
        return byDegree;
    }

    private void load(int m, List<Summand[]> summands) {
        rounds[m] = new Round[summands.size()];
        for (int k = 0; k < summands.size(); k++) {
            Summand[] round = summands.get(k);
            long[][] a = new long[round.length][];
            long[][] v = new long[round.length][];
            for (int lane = 0; lane < round.length; lane++) {
                a[lane] = round[lane] == null ? BinaryAlgebra.ZERO : round[lane].a;
                v[lane] = round[lane] == null ? BinaryAlgebra.ZERO : round[lane].v;
            }
            int[] multiples = new int[prefixes.endings()];
            Arrays.fill(multiples, UNKNOWN);
            multiples[0] = memory.slice(v, planes.size(n - m), entries(m));
            rounds[m][k] = new Round(memory.slice(a, algebra.dimension(m), algebra.dimension(m)), multiples);
        }
    }

    private void unload(int m) {
        for (int k = 0; m <= n && k < rounds[m].length; k++) {
            Round round = rounds[m][k];
            memory.give(round.a, algebra.dimension(m));
            for (int ending = 0; ending < round.multiples.length; ending++) {
                if (round.multiples[ending] != UNKNOWN) {
                    memory.give(round.multiples[ending], entries(m - prefixes.endingDegree(ending)));
                }
            }
        }
    }

    /** Those of X(w), for a w of degree m. */
    private int entries(int m) {
        return kernel ? planes.sizeWithTau(n - m) : planes.size(n - m);
    }

    private Sums evaluate(int m) {
        int[] stacks = new int[stacks(prefixes.count(m))];
        SliceMemory.MaskedSum endings = memory.new MaskedSum(algebra.dimension(n - m), entries(m), !kernel);
        for (int i = 0; i < stacks.length; i++) {
            stacks[i] = memory.take(LAYERS * entries(m));
            addEndings(m, i * LAYERS, stacks[i], endings);
            addLetters(m, i, stacks[i], LAYERS);
        }
        IntArrayList slices = new IntArrayList();
        for (int letter = 0; letter < prefixes.letters() && prefixes.before(letter, m) <= FEW; letter++) {
            while (slices.size() < waiting[m][letter].length) {
                slices.add(memory.getLayer(stacks[0], slices.size(), entries(m)));
                addLetters(m, slices.size() - 1, slices.topInt(), 1);
            }
        }
        return new Sums(stacks, slices);
    }

    /** Adds the ℓ·X(wℓ) that wait with so many layers to the stack or the slice of this number. */
    private void addLetters(int m, int number, int sum, int layers) {
        for (int letter = 0; letter < prefixes.letters(); letter++) {
            if (number < waiting[m][letter].length && layers == (prefixes.before(letter, m) <= FEW ? 1 : LAYERS)) {
                int longer = m + prefixes.degree(letter);
                planes.addProduct(memory, sum, letter, n - longer, waiting[m][letter][number], layers, kernel);
                memory.give(waiting[m][letter][number], layers * entries(longer));
            }
        }
    }

    private static int stacks(int layers) {
        return (layers + LAYERS - 1) / LAYERS;
    }

    /** Adds Σ q·v_{wq} to a stack, for the prefixes w from some one on. */
    private void addEndings(int m, int first, int stack, SliceMemory.MaskedSum sum) {
        int[][] indices = prefixes.indices(m);
        for (int ending = 0; ending < indices.length; ending++) {
            int longer = m + prefixes.endingDegree(ending);
            for (int k = 0; longer <= n && k < rounds[longer].length; k++) {
                Round round = rounds[longer][k];
                if (gather(round.a, indices[ending], first)) {
                    sum.add(stack, multiple(round, ending, m), masks);
                }
            }
        }
        sum.finish(stack);
    }

    /** Finds the lanes in which a slice has each of eight words. Returns false if there are none. */
    private boolean gather(int a, int[] words, int first) {
        long any = 0;
        for (int layer = 0; layer < LAYERS; layer++) {
            masks[layer] = first + layer < words.length ? memory.word(a + words[first + layer]) : 0;
            any |= masks[layer];
        }
        return any != 0;
    }

    /** The ending times the round's v, which serves the prefixes of degree m. */
    private int multiple(Round round, int ending, int m) {
        if (round.multiples[ending] == UNKNOWN) {
            int letter = prefixes.firstLetter(ending);
            int longer = m + prefixes.degree(letter);
            int inner = multiple(round, Prefixes.rest(ending), longer);
            round.multiples[ending] = memory.take(entries(m));
            planes.addProduct(memory, round.multiples[ending], letter, n - longer, inner, 1, kernel);
        }
        return round.multiples[ending];
    }

    /** Hands the X(wℓ) of each last letter ℓ to the degree of the w. */
    private void passDown(int m, Sums sums) {
        for (int letter = 0; letter < prefixes.letters(); letter++) {
            int first = prefixes.before(letter, m);
            int count = prefixes.before(letter + 1, m) - first;
            if (count > 0) {
                int[] own = new int[count <= FEW ? count : stacks(count)];
                for (int i = 0; i < own.length; i++) {
                    own[i] = count <= FEW
                            ? takeSlice(m, sums, first + i)
                            : takeStack(m, sums, first + i * LAYERS, Math.min(LAYERS, count - i * LAYERS));
                }
                waiting[m - prefixes.degree(letter)][letter] = own;
            }
        }
        for (int stack : sums.stacks) {
            memory.give(stack, LAYERS * entries(m));
        }
    }

    private int takeSlice(int m, Sums sums, int prefix) {
        return prefix < sums.slices.size()
                ? sums.slices.getInt(prefix)
                : memory.getLayer(sums.stacks[prefix / LAYERS], prefix % LAYERS, entries(m));
    }

    private int takeStack(int m, Sums sums, int first, int layers) {
        for (int prefix = first; prefix < Math.min(first + layers, sums.slices.size()); prefix++) {
            memory.setLayer(sums.stacks[0], prefix, sums.slices.getInt(prefix), entries(m));
            memory.give(sums.slices.getInt(prefix), entries(m));
        }
        int last = first + layers - 1;
        return memory.splice(
                sums.stacks[first / LAYERS], sums.stacks[last / LAYERS], first % LAYERS, layers, entries(m));
    }
}
