package dev.extant.math.algebra;

import java.util.Comparator;

/** The monomial orders. Words of one degree compare by length, then by one of their differing letters. */
public enum WordOrder implements Comparator<Word> {
    /** The left-most differing letter decides. */
    LEFT,
    /** The right-most differing letter decides. */
    RIGHT;

    @Override
    public int compare(Word first, Word second) {
        int length = first.length();
        int result = Integer.compare(length, second.length());
        for (int i = 0; result == 0 && i < length; i++) {
            int position = this == LEFT ? i : length - 1 - i;
            result = Integer.compare(first.letter(position), second.letter(position));
        }
        return result;
    }
}
