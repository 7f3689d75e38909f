package dev.extant.math.linear.rows;

/** A set of small numbers as bits. A second level of bits marks the words in use, so that gaps cost next to nothing. */
final class Marks {
    private final long[] words;
    private final long[] groups;
    /** No group above this is in use. */
    private int top = -1;

    /** For numbers below a multiple of 4096. */
    Marks(int capacity) {
        words = new long[capacity >> 6];
        groups = new long[capacity >> 12];
    }

    void add(int number) {
        addWord(number >> 6, 1L << number);
    }

    /** Adds 64·word + i for each bit i. */
    void addWord(int word, long bits) {
        words[word] |= bits;
        groups[word >> 6] |= 1L << word;
        top = Math.max(top, word >> 6);
    }

    void remove(int number) {
        int word = number >> 6;
        words[word] &= ~(1L << number);
        if (words[word] == 0) {
            groups[word >> 6] &= ~(1L << word);
        }
    }

    /** Removes the numbers of one word, and returns their bits. */
    long removeWord(int word) {
        long bits = words[word];
        words[word] = 0;
        groups[word >> 6] &= ~(1L << word);
        return bits;
    }

    /** The highest word that is in use, or −1. */
    int highestWord() {
        while (top >= 0 && groups[top] == 0) {
            top--;
        }
        return top < 0 ? -1 : (top << 6) + highestBit(groups[top]);
    }

    /** The highest number, or −1. */
    int highest() {
        int word = highestWord();
        return word < 0 ? -1 : (word << 6) + highestBit(words[word]);
    }

    static int highestBit(long bits) {
        return 63 - Long.numberOfLeadingZeros(bits);
    }
}
