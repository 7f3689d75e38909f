package dev.extant.math.secondary;

import dev.extant.math.resolution.work.Sequence;
import dev.extant.math.steenrod.BinaryAlgebra;
import dev.extant.math.steenrod.MilnorMonomial;
import java.util.Arrays;
import java.util.List;

/**
 * Splits each word into a <em>prefix</em> and an <em>ending</em>, which has the last few letters. The prefixes of a degree are
 * listed by their last letters. So those before a letter ℓ come first, and those that end in ℓ are, in the same order,
 * the ones before ℓ of the degree |ℓ| lower. Any thread may use it.
 */
final class Prefixes {
    /** With more, the sums have fewer prefixes, but each term is longer. */
    private static final int ENDING_LETTERS = 2;

    private final BinaryAlgebra algebra;
    private final List<MilnorMonomial> letters;
    private final int[] degrees;

    /** Those of the prefixes. The others make the endings. */
    private final int prefixLetters;

    /** By letter and degree, the number of prefixes before it. */
    private final int[][] counts;

    private final int[] endingDegrees;
    private final Sequence<int[][]> indices = new Sequence<>(this::list);

    Prefixes(BinaryAlgebra algebra, List<MilnorMonomial> letters) {
        this.algebra = algebra;
        this.letters = letters;
        degrees = letters.stream().mapToInt(letter -> letter.degree(2)).toArray();
        prefixLetters = Math.max(0, degrees.length - ENDING_LETTERS);
        counts = new int[prefixLetters + 1][algebra.top() + 1];
        counts[0][0] = 1;
        for (int letter = 0; letter < prefixLetters; letter++) {
            for (int m = 0; m <= algebra.top(); m++) {
                counts[letter + 1][m] = before(letter, m) + before(letter, m - degrees[letter]);
            }
        }
        endingDegrees = new int[1 << (degrees.length - prefixLetters)];
        for (int ending = 1; ending < endingDegrees.length; ending++) {
            endingDegrees[ending] = degrees[firstLetter(ending)] + endingDegrees[rest(ending)];
        }
    }

    int letters() {
        return prefixLetters;
    }

    int degree(int letter) {
        return degrees[letter];
    }

    /** How many prefixes of degree m have only letters before this one. */
    int before(int letter, int m) {
        return m < 0 ? 0 : counts[letter][m];
    }

    int count(int m) {
        return before(prefixLetters, m);
    }

    /** An ending is a set of bits below this number. The last has all their letters. */
    int endings() {
        return endingDegrees.length;
    }

    int endingDegree(int ending) {
        return endingDegrees[ending];
    }

    int firstLetter(int ending) {
        return prefixLetters + Integer.numberOfTrailingZeros(ending);
    }

    /** The ending without its first letter. */
    static int rest(int ending) {
        return ending & (ending - 1);
    }

    /** By ending and prefix of degree m, the number of their product among the words of its degree. */
    int[][] indices(int m) {
        return indices.get(m);
    }

    private int[][] list(int m) {
        int[][] result = new int[endings()][];
        for (int ending = 0; ending < result.length; ending++) {
            int own = ending;
            result[ending] = new int[m + endingDegrees[ending] <= algebra.top() ? count(m) : 0];
            Arrays.setAll(result[ending], prefix -> algebra.index(m + endingDegrees[own], spell(m, prefix, own)));
        }
        return result;
    }

    /** The exponents that have the word's letters as binary digits. */
    private int[] spell(int m, int prefix, int ending) {
        int[] word = algebra.unit();
        for (int rest = ending; rest != 0; rest = rest(rest)) {
            append(word, firstLetter(rest));
        }
        for (int letter = prefixLetters - 1, left = m, index = prefix; letter >= 0; letter--) {
            if (index >= before(letter, left)) {
                index -= before(letter, left);
                left -= degrees[letter];
                append(word, letter);
            }
        }
        return word;
    }

    private void append(int[] word, int letter) {
        int place = letters.get(letter).length();
        word[place] += letters.get(letter).exponent(place);
    }
}
