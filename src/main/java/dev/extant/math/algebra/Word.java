package dev.extant.math.algebra;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A product of letters, read from left to right. A letter is its index in the algebra's {@link GradedNames}. */
public final class Word {
    public static final Word EMPTY = new Word(new int[0]);

    private final int[] letters;

    private Word(int[] letters) {
        this.letters = letters;
    }

    public static Word of(int... letters) {
        return new Word(letters.clone());
    }

    public int length() {
        return letters.length;
    }

    public int letter(int position) {
        return letters[position];
    }

    public int[] letters() {
        return letters.clone();
    }

    public Word times(Word right) {
        int[] product = Arrays.copyOf(letters, letters.length + right.letters.length);
        System.arraycopy(right.letters, 0, product, letters.length, right.letters.length);
        return new Word(product);
    }

    public int degree(GradedNames alphabet) {
        int sum = 0;
        for (int letter : letters) {
            sum = Math.addExact(sum, alphabet.degree(letter));
        }
        return sum;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Word word && Arrays.equals(letters, word.letters);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(letters);
    }

    @Override
    public String toString() {
        return Arrays.toString(letters);
    }
}
