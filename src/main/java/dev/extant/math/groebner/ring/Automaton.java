package dev.extant.math.groebner.ring;

import dev.extant.math.algebra.Quiver;
import dev.extant.math.resolution.work.Account;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The Aho–Corasick automaton of leading words, none of which contains another. It reads words from one end, and its
 * state is the longest run of last-read letters that starts a leading word. Over a quiver
 * it is at least the last letter, and a word that is no path leads to a state that matches and has depth 0.
 */
final class Automaton {
    static final int START = 0;

    final int[] letterDegrees;
    private final boolean fromRight;
    private final int[] transitions;
    private final int[] depth;
    private final boolean[] matches;
    private final Arrows arrows;

    /** By state, the letters that may be read next. */
    private final int[][] choices;

    private int states = 1;

    Automaton(int[] letterDegrees, Quiver quiver, List<int[]> leadingWords, boolean fromRight, Account account) {
        this.letterDegrees = letterDegrees;
        this.fromRight = fromRight;
        arrows = new Arrows(letterDegrees, quiver, fromRight);
        boolean paths = quiver.size() > 1;
        long capacity = 1
                + (paths ? 1 + letterDegrees.length : 0)
                + leadingWords.stream().mapToLong(word -> word.length).sum();
        account.charge(capacity * (4L * letterDegrees.length + 13));
        transitions = new int[Math.toIntExact(capacity * letterDegrees.length)];
        depth = new int[(int) capacity];
        matches = new boolean[(int) capacity];
        choices = new int[(int) capacity][];
        choices[START] = arrows.all;
        int broken = paths ? states++ : START;
        if (paths) {
            matches[broken] = true;
            IntStream.of(arrows.all).forEach(letter -> insert(new int[] {letter}));
        }
        leadingWords.forEach(word -> matches[insert(word)] = true);
        link(broken);
    }

    /** Returns its state. */
    private int insert(int[] word) {
        int state = START;
        for (int i = 0; i < word.length; i++) {
            int slot = state * letterDegrees.length + word[position(i, word.length)];
            if (transitions[slot] == START) {
                depth[states] = i + 1;
                choices[states] = arrows.after[word[position(i, word.length)]];
                transitions[slot] = states++;
            }
            state = transitions[slot];
        }
        return state;
    }

    /** Gives each missing transition the value that it has in the state's longest proper suffix. */
    private void link(int broken) {
        int letters = letterDegrees.length;
        int[] fallback = new int[states];
        IntArrayFIFOQueue queue = new IntArrayFIFOQueue();
        Arrays.stream(transitions, 0, letters).filter(state -> state != START).forEach(queue::enqueue);
        while (!queue.isEmpty()) {
            int state = queue.dequeueInt();
            int[] children = IntStream.of(choices[state])
                    .map(letter -> next(state, letter))
                    .toArray();
            Arrays.fill(transitions, state * letters, (state + 1) * letters, broken);
            for (int i = 0; i < children.length; i++) {
                int letter = choices[state][i];
                transitions[state * letters + letter] =
                        children[i] == START ? next(fallback[state], letter) : children[i];
                if (children[i] != START) {
                    fallback[children[i]] = next(fallback[state], letter);
                    queue.enqueue(children[i]);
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

    /** The letters that may be read next, rising. Callers must not change the array. */
    int[] choices(int state) {
        return choices[state];
    }

    /** The same for the first letter of a word that is read from a vertex. */
    int[] choicesAt(int vertex) {
        return arrows.at[vertex];
    }

    /** The place of a letter among the choices. */
    int place(int state, int letter) {
        return state == START ? letter : arrows.places[letter];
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
