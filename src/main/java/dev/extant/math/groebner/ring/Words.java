package dev.extant.math.groebner.ring;

import dev.extant.math.algebra.WordOrder;
import java.util.Arrays;

/** Words as bare arrays of letters, which the inner loops share and never change. */
public final class Words {
    private Words() {}

    public static int[] concat(int[] left, int[] right) {
        int[] word = Arrays.copyOf(left, left.length + right.length);
        System.arraycopy(right, 0, word, left.length, right.length);
        return word;
    }

    /** Compares words of one degree, as {@link WordOrder} does. */
    public static int compare(WordOrder order, int[] first, int[] second) {
        int result = Integer.compare(first.length, second.length);
        for (int i = 0; result == 0 && i < first.length; i++) {
            int position = order == WordOrder.LEFT ? i : first.length - 1 - i;
            result = Integer.compare(first[position], second[position]);
        }
        return result;
    }

    static int degree(int[] word, int[] letterDegrees) {
        int degree = 0;
        for (int letter : word) {
            degree += letterDegrees[letter];
        }
        return degree;
    }
}
