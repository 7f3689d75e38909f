package dev.extant.math.groebner.ring;

import dev.extant.math.resolution.work.Account;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.util.Arrays;
import java.util.List;

/**
 * The Aho–Corasick automaton of leading words, none of which contains another. It reads words from one end, and its
 * state is the longest run of last-read letters that starts a leading word.
 */
final class Automaton {
    static final int START = 0;

    final int[] letterDegrees;
    private final boolean fromRight;
    private final int[] transitions;
    private final int[] depth;
    private final boolean[] matches;
    private int states = 1;

    Automaton(int[] letterDegrees, List<int[]> leadingWords, boolean fromRight, Account account) {
        this.letterDegrees = letterDegrees;
        this.fromRight = fromRight;
        long capacity = 1 + leadingWords.stream().mapToLong(word -> word.length).sum();
        account.charge(capacity * (4L * letterDegrees.length + 9));
        transitions = new int[Math.toIntExact(capacity * letterDegrees.length)];
        depth = new int[(int) capacity];
        matches = new boolean[(int) capacity];
        leadingWords.forEach(this::insert);
        link();
    }

    private void insert(int[] word) {
        int state = START;
        for (int i = 0; i < word.length; i++) {
            int slot = state * letterDegrees.length + word[position(i, word.length)];
            if (transitions[slot] == START) {
                depth[states] = i + 1;
                transitions[slot] = states++;
            }
            state = transitions[slot];
        }
        matches[state] = true;
    }

    /** Gives each missing transition the value that it has in the state's longest proper suffix. */
    private void link() {
        int letters = letterDegrees.length;
        int[] fallback = new int[states];
        IntArrayFIFOQueue queue = new IntArrayFIFOQueue();
        Arrays.stream(transitions, 0, letters).filter(state -> state != START).forEach(queue::enqueue);
        while (!queue.isEmpty()) {
            int state = queue.dequeueInt();
            for (int letter = 0; letter < letters; letter++) {
                int child = next(state, letter);
                if (child == START) {
                    transitions[state * letters + letter] = next(fallback[state], letter);
                } else {
                    fallback[child] = next(fallback[state], letter);
                    queue.enqueue(child);
                }
            }
        }
    }

    int states() {
        return states;
    }

    /** Where the letter that is read at this step stands in a word. */
    int position(int step, int length) {
        return fromRight ? length - 1 - step : step;
    }

    int next(int state, int letter) {
        return transitions[state * letterDegrees.length + letter];
    }

    int depth(int state) {
        return depth[state];
    }

    /** Whether a leading word has just been read. */
    boolean matches(int state) {
        return matches[state];
    }

    /** The state after a normal word, or −1 if the word is not normal. */
    int read(int[] word) {
        int state = START;
        for (int i = 0; i < word.length; i++) {
            state = next(state, word[position(i, word.length)]);
            if (matches[state]) {
                return -1;
            }
        }
        return state;
    }
}
