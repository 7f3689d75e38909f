package dev.extant.math.tuned.basis;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.extant.math.linear.packed.SparseMap;
import dev.extant.math.linear.packed.SparseSum;
import dev.extant.math.resolution.work.Account;
import dev.extant.math.resolution.work.Sequence;
import dev.extant.math.resolution.work.Workspace;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.IntStream;

/** Left multiplication by each letter on the words of each degree, by collection with the {@link Relations}. */
public final class LetterTables {

    /** A letter's table, and what it is applied to: a constant times the given word, or a further sum. */
    private record Step(SparseMap table, int constant, List<Step> inner) {}

    private record Key(Letters letters, int letter, int n) {}

    /** The tables that any job or kept resolution of this process holds. Each that uses one counts it as its own. */
    private static final Cache<Key, SparseMap> SHARED =
            Caffeine.newBuilder().weakValues().executor(Runnable::run).build();

    private final BasisWords words;
    private final Letters letters;
    private final FreeBasis regular;
    private final Workspace workspace;
    private final Account account;
    private final MilnorForms forms;
    private final Relations relations;
    private final Deque<Horner> idle = new ConcurrentLinkedDeque<>();
    private final Sequence<Sequence<SparseMap>> tables = new Sequence<>(letter -> new Sequence<>(n -> find(letter, n)));

    public LetterTables(Letters letters, Workspace workspace) {
        this.letters = letters;
        this.workspace = workspace;
        account = new Account(workspace);
        words = new BasisWords(letters);
        regular = words.regular();
        forms = new MilnorForms(words, letters.field(), workspace::checkpoint);
        relations = new Relations(words, forms);
    }

    public BasisWords words() {
        return words;
    }

    public MilnorForms forms() {
        return forms;
    }

    /** Multiplication by a letter on the words of degree n. */
    public SparseMap times(int letter, int n) {
        return tables.get(letter).get(n);
    }

    /** The same by degree. */
    Sequence<SparseMap> times(int letter) {
        return tables.get(letter);
    }

    private SparseMap find(int letter, int n) {
        Key key = new Key(letters, letter, n);
        SparseMap table = SHARED.getIfPresent(key);
        if (table == null) {
            table = tabulate(letter, n);
            SHARED.put(key, table);
        }
        account.charge(table.bytes());
        return table;
    }

    private SparseMap tabulate(int letter, int n) {
        int degree = n + letters.degree(letter);
        long scratch = 200L * words.count(degree);
        account.charge(scratch);
        SparseMap.Builder table = new SparseMap.Builder(letters.field(), words.count(n));
        int extended = regular.startingWith(degree, letter);
        if (extended > 0) {
            table.add(regular.size(degree, letter + 1), 1);
            table.endImage();
            table.repeatShifted(extended - 1);
        }

        for (int first = letter; first >= 0; first--) {
            int from = first == letter ? extended : regular.size(n, first + 1);
            int count = regular.size(n, first) - from;
            if (count > 0) {
                int lower = n - relations.power(letter, first) * letters.degree(first);
                List<Step> steps = compile(relations.rewrite(letter, first), degree);
                Horner horner = borrow(degree);
                collect(table, horner, steps, letter, lower, count);
                idle.push(horner);
            }
        }
        account.charge(-scratch);
        return table.build();
    }

    /** Adds the images of the first words of degree n under the right side of a relation. */
    private void collect(SparseMap.Builder table, Horner horner, List<Step> steps, int letter, int n, int count) {
        int[] alike = new int[letters.field().entriesPerWord()];
        for (int index = 0; index < count; ) {
            workspace.checkpoint();
            int lanes = 0;
            // The relation lies in the subalgebra that ends with this letter, so later letters are only carried along.
            for (; lanes < alike.length && index < count; index += alike[lanes++]) {
                horner.words.add(lanes, index);
                alike[lanes] = sharingHead(n, index, letter + 1);
            }
            horner.apply(steps, 0).drain(table, lanes, lane -> table.repeatShifted(alike[lane] - 1));
            horner.words.clear();
        }
    }

    /** How many words have the same letters of B_m as this one. */
    private int sharingHead(int degree, int index, int m) {
        int n = degree;
        for (int rest = index, letter = 0; rest >= regular.size(n, m); ) {
            int later = regular.size(n, letter + 1);
            if (rest < later) {
                letter++;
            } else {
                rest -= later;
                n -= letters.degree(letter);
            }
        }
        return regular.size(n, m);
    }

    /** Fetches the tables for a sum whose value is to have this degree. */
    private List<Step> compile(Relations.Sum sum, int degree) {
        List<Step> steps = new ArrayList<>();
        sum.byFirstLetter.forEach((letter, inner) -> {
            int lower = degree - letters.degree(letter);
            steps.add(new Step(times(letter, lower), inner.constant, compile(inner, lower)));
        });
        return steps;
    }

    /**
     * Evaluates nested sums, with one accumulator for each depth. It is borrowed only while no other table is being made, and
     * is zero when it is given back.
     */
    private final class Horner {
        private final List<SparseSum> sums = new ArrayList<>();
        private final int dimension;

        /** The words to which the sum is applied, one in each lane. */
        final SparseSum words;

        Horner(int dimension) {
            this.dimension = dimension;
            words = new SparseSum(letters.field(), dimension);
        }

        SparseSum apply(List<Step> steps, int depth) {
            if (depth == sums.size()) {
                sums.add(new SparseSum(letters.field(), dimension));
            }
            SparseSum sum = sums.get(depth);
            for (int i = 0; i < steps.size(); i++) {
                Step step = steps.get(i);
                if (step.constant != 0) {
                    sum.addImage(step.table, words, step.constant);
                } else {
                    sum.takeImage(step.table, apply(step.inner, depth + 1));
                }
            }
            return sum;
        }
    }

    /** One with room for the words of every degree up to this. */
    private Horner borrow(int degree) {
        int largest = IntStream.rangeClosed(0, degree).map(words::count).max().orElseThrow();
        Horner horner = idle.poll();
        return horner != null && horner.dimension >= largest ? horner : new Horner(largest * 3 / 2);
    }
}
