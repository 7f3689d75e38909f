package dev.extant.math.groebner.ring;

import dev.extant.math.linear.rows.Columns;
import dev.extant.math.resolution.work.Account;
import dev.extant.math.resolution.work.PagedCache;
import java.util.Arrays;

/**
 * Numbers the normal words of each degree in the monomial order without listing them: a word's rank is a sum of counts
 * of paths in the automaton. Ranks and counts are {@link Columns}, and so have no bound. Any thread may call any method.
 */
final class WordIndex {
    /** A long list of letters is searched in steps of so many first. */
    private static final int STRIDE = 16;

    private final Automaton automaton;
    private final int[] letterDegrees;
    private final Columns columns;
    private final Account account;
    private final PagedCache<Paths> paths;

    /** The paths of one degree from one state, by length and then by first letter. */
    private static final class Paths {
        final int shortest;
        /** [length − shortest][place of a letter]: how many start with a smaller letter. The last entry counts them all. */
        final long[][] before;

        final long total;

        Paths(int shortest, long[][] before, Columns columns) {
            this.shortest = shortest;
            this.before = before;
            long sum = 0;
            for (long[] counts : before) {
                sum = columns.plus(sum, counts[counts.length - 1]);
            }
            this.total = sum;
        }

        static long bytes(int lengths, int letters) {
            return 56 + lengths * (28 + 8L * letters);
        }

        long count(int length) {
            int row = length - shortest;
            return row < 0 || row >= before.length ? 0 : before[row][before[row].length - 1];
        }
    }

    /** The automaton reads from the end whose letters decide the order. */
    WordIndex(Automaton automaton, int expectedDegree, Columns columns, Account account) {
        this.columns = columns;
        this.automaton = automaton;
        this.letterDegrees = automaton.letterDegrees;
        this.account = account;
        this.paths = new PagedCache<>(automaton.states() * (expectedDegree + 1L), account::charge);
    }

    /** Takes over the counts of an index that lacked only the last leading words, which have this degree or more. */
    void inherit(WordIndex earlier, int fromDegree) {
        if (!Arrays.equals(letterDegrees, earlier.letterDegrees)) {
            return;
        }
        long bytes = 0;
        for (int state = 0; state < earlier.automaton.states(); state++) {
            for (int degree = 0; degree + automaton.degree(state) < fromDegree; degree++) {
                Paths known = earlier.paths.get(earlier.key(state, degree));
                if (known != null) {
                    bytes +=
                            Paths.bytes(known.before.length, known.before.length == 0 ? 0 : known.before[0].length - 1);
                    paths.put(key(state, degree), known);
                }
            }
        }
        account.charge(bytes);
    }

    private long key(int state, int degree) {
        return (long) degree * automaton.states() + state;
    }

    long dimension(int degree) {
        return paths(Automaton.START, degree).total;
    }

    /** The number of smaller normal words of the same degree, or −1 if the word is not normal. */
    long rank(int[] word, int degree) {
        if (automaton.read(word) < 0) {
            return -1;
        }
        Paths all = paths(Automaton.START, degree);
        Columns.Tally rank = columns.tally(0);
        for (int length = all.shortest; length < word.length; length++) {
            rank.add(all.count(length));
        }
        int state = Automaton.START;
        int left = degree;
        for (int i = 0; i < word.length; i++) {
            int letter = word[automaton.position(i, word.length)];
            Paths from = paths(state, left);
            rank.add(from.before[word.length - i - from.shortest][automaton.place(state, letter)]);
            state = automaton.next(state, letter);
            left -= letterDegrees[letter];
        }
        return rank.column();
    }

    int[] word(int degree, long rank) {
        Paths all = paths(Automaton.START, degree);
        Columns.Tally rest = columns.tally(rank);
        int length = all.shortest;
        while (rest.isAtLeast(all.count(length))) {
            rest.subtract(all.count(length++));
            if (length >= all.shortest + all.before.length) {
                throw new IllegalArgumentException("degree " + degree + " has no word of rank " + rank);
            }
        }
        int[] word = new int[length];
        int state = Automaton.START;
        int left = degree;
        for (int i = 0; i < length; i++) {
            Paths from = paths(state, left);
            long[] before = from.before[length - i - from.shortest];
            int place = 0;
            while (place + STRIDE < before.length && rest.isAtLeast(before[place + STRIDE])) {
                place += STRIDE;
            }
            while (rest.isAtLeast(before[place + 1])) {
                place++;
            }
            rest.subtract(before[place]);
            int letter = automaton.choices(state)[place];
            word[automaton.position(i, length)] = letter;
            state = automaton.next(state, letter);
            left -= letterDegrees[letter];
        }
        return word;
    }

    private Paths paths(int state, int degree) {
        long key = key(state, degree);
        Paths known = paths.get(key);
        if (known == null) {
            known = degree == 0 ? new Paths(0, new long[][] {{1}}, columns) : count(state, degree);
            paths.put(key, known);
        }
        return known;
    }

    private Paths count(int state, int degree) {
        int[] choices = automaton.choices(state);
        int letters = choices.length;
        while (letters > 0 && letterDegrees[choices[letters - 1]] > degree) {
            letters--;
        }
        Paths[] onward = new Paths[letters];
        int shortest = Integer.MAX_VALUE;
        int longest = 0;
        for (int place = 0; place < letters; place++) {
            int letter = choices[place];
            int next = automaton.next(state, letter);
            if (letterDegrees[letter] <= degree && !automaton.matches(next)) {
                Paths rest = paths(next, degree - letterDegrees[letter]);
                if (rest.total > 0) {
                    onward[place] = rest;
                    shortest = Math.min(shortest, rest.shortest + 1);
                    longest = Math.max(longest, rest.shortest + rest.before.length);
                }
            }
        }
        int lengths = longest == 0 ? 0 : longest - shortest + 1;
        account.charge(Paths.bytes(lengths, letters));
        long[][] before = new long[lengths][];
        for (int row = 0; row < lengths; row++) {
            long[] sums = new long[letters + 1];
            for (int place = 0; place < letters; place++) {
                Paths rest = onward[place];
                sums[place + 1] =
                        rest == null ? sums[place] : columns.plus(sums[place], rest.count(shortest + row - 1));
            }
            before[row] = sums;
        }
        return new Paths(lengths == 0 ? 0 : shortest, before, columns);
    }
}
