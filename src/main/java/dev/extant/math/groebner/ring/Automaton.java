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
    private final int[] degrees;
    private final boolean[] matches;
    private final Arrows arrows;

    /** By state, the letters that may be read next. */
    private final int[][] choices;

    /** By state, where its transitions start: one for each choice, so that a quiver's other arrows take no room. */
    private final int[] rows;

    /** Where words that are no paths lead. Without a quiver there are none. */
    private final int broken;

    private int states;

    Automaton(int[] letterDegrees, Quiver quiver, List<int[]> leadingWords, boolean fromRight, Account account) {
        this.letterDegrees = letterDegrees;
        this.fromRight = fromRight;
        arrows = new Arrows(letterDegrees, quiver, fromRight);
        List<int[]> letters = quiver.size() > 1
                ? IntStream.of(arrows.all)
                        .mapToObj(letter -> new int[] {letter})
                        .toList()
                : List.of();
        long capacity = 2;
        long slots = letterDegrees.length;
        for (List<int[]> words : List.of(letters, leadingWords)) {
            for (int[] word : words) {
                capacity += word.length;
                for (int letter : word) {
                    slots += arrows.after[letter].length;
                }
            }
        }
        account.charge(4 * slots + 21 * capacity);
        transitions = new int[Math.toIntExact(slots)];
        depth = new int[Math.toIntExact(capacity)];
        degrees = new int[depth.length];
        matches = new boolean[depth.length];
        choices = new int[depth.length][];
        rows = new int[depth.length + 1];
        add(0, arrows.all);
        broken = letters.isEmpty() ? START : add(0, new int[0]);
        matches[broken] = broken != START;
        letters.forEach(this::insert);
        leadingWords.forEach(word -> matches[insert(word)] = true);
        link();
    }

    private int add(int length, int[] letters) {
        depth[states] = length;
        choices[states] = letters;
        rows[states + 1] = rows[states] + letters.length;
        return states++;
    }

    /** Returns its state. */
    private int insert(int[] word) {
        int state = START;
        for (int i = 0; i < word.length; i++) {
            int letter = word[position(i, word.length)];
            int slot = rows[state] + place(state, letter);
            if (transitions[slot] == START) {
                transitions[slot] = add(i + 1, arrows.after[letter]);
                degrees[transitions[slot]] = degrees[state] + letterDegrees[letter];
            }
            state = transitions[slot];
        }
        return state;
    }

    /** Gives each missing transition the value that it has in the state's longest proper suffix. */
    private void link() {
        int[] fallback = new int[states];
        IntArrayFIFOQueue queue = new IntArrayFIFOQueue();
        Arrays.stream(transitions, 0, rows[1]).filter(state -> state != START).forEach(queue::enqueue);
        while (!queue.isEmpty()) {
            int state = queue.dequeueInt();
            for (int slot = rows[state]; slot < rows[state + 1]; slot++) {
                int shorter = next(fallback[state], choices[state][slot - rows[state]]);
                if (transitions[slot] == START) {
                    transitions[slot] = shorter;
                } else {
                    fallback[transitions[slot]] = shorter;
                    queue.enqueue(transitions[slot]);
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
        if (broken == START) {
            return transitions[state * letterDegrees.length + letter];
        }
        int place = place(state, letter);
        return place < choices[state].length && choices[state][place] == letter
                ? transitions[rows[state] + place]
                : broken;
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

    /** That of the run of letters that the state stands for. */
    int degree(int state) {
        return degrees[state];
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
